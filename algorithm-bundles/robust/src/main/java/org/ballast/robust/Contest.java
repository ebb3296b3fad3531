package org.ballast.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ballast.api.surrogate.Surrogate;

/**
 * Finds the recipe that fits one output best, again and again as the subregion moves. It remembers who lost clearly, and
 * lets such a surrogate sit out twice as many rounds each time. For one thread at a time.
 */
final class Contest {
    /** A surrogate that weighs every call in every prediction must have a clearly smaller squared error to win. */
    private static final double COSTLY_HANDICAP = 1.4;

    private static final double CLEAR_DEFEAT = 1.3;
    private static final double NEW_SHARE = 0.3;

    /** A way to fit the output by any recipe; it gives nothing if the data do not suit the recipe. */
    interface Fitting extends Function<Recipe, Optional<WarpedFit>> {}

    private final List<Recipe> entrants;
    private final int output;
    private final int[] defeats;
    private final int[] nextRounds;
    private int[] lastRows = new int[0];
    private int round;

    /** Takes the entrants with the cheapest first. */
    Contest(List<Recipe> entrants, int output) {
        this.entrants = entrants;
        this.output = output;
        defeats = new int[entrants.size()];
        nextRounds = new int[entrants.size()];
    }

    Contest copy() {
        Contest copy = new Contest(entrants, output);
        System.arraycopy(defeats, 0, copy.defeats, 0, defeats.length);
        System.arraycopy(nextRounds, 0, copy.nextRounds, 0, nextRounds.length);
        copy.lastRows = lastRows;
        copy.round = round;
        return copy;
    }

    /** Says whether the data have changed enough since the last round. */
    boolean isDue(int[] rows) {
        long kept = Arrays.stream(rows)
                .filter(row -> Arrays.binarySearch(lastRows, row) >= 0)
                .count();
        return kept <= (1 - NEW_SHARE) * Math.max(rows.length, lastRows.length);
    }

    /** Returns the best of the cheapest entrant's fits under each warp. */
    WarpedFit amongWarps(LocalModel model, Fitting fitting) {
        List<WarpedFit> fits = new ArrayList<>();
        for (Recipe.Warp warp : Recipe.Warp.values()) {
            enter(entrants.get(0).on(warp), model, fitting, fits);
        }
        return fits.stream()
                .min(Comparator.comparingDouble(fit -> apparentError(model, fit)))
                .orElse(model.fits().get(output));
    }

    /** The cheapest entrant picks the warp, on which the others then run. */
    WarpedFit amongSurrogates(LocalModel model, Fitting fitting) {
        lastRows = model.rows();
        round++;
        WarpedFit first = amongWarps(model, fitting);
        List<WarpedFit> fits = new ArrayList<>(List.of(first));
        for (int index = 1; index < entrants.size(); index++) {
            Recipe recipe = entrants.get(index);
            if (nextRounds[index] <= round) {
                enter(recipe.on(first.recipe().warp()), model, fitting, fits);
                // A warp that helps a smooth fit may hide the sums and products that splines would find.
                if (!Entrants.isCostly(recipe.surrogate()) && first.recipe().warp() != Recipe.Warp.PLAIN) {
                    enter(recipe, model, fitting, fits);
                }
            }
        }
        fits.add(model.fits().get(output));
        return judge(
                model,
                fits.stream()
                        .distinct()
                        .sorted(Comparator.comparingDouble(fit -> apparentError(model, fit)))
                        .toList());
    }

    private void enter(Recipe recipe, LocalModel model, Fitting fitting, List<WarpedFit> fits) {
        WarpedFit holder = model.fits().get(output);
        if (fits.stream().noneMatch(WarpedFit::isExact)) {
            (recipe.equals(holder.recipe()) ? Optional.of(holder) : fitting.apply(recipe)).ifPresent(fits::add);
        }
    }

    /** Holding calls out is slow and can only raise an error, so it is spared for fits that look worse even without. */
    private WarpedFit judge(LocalModel model, List<WarpedFit> ranked) {
        WarpedFit best = ranked.get(0);
        double least = Double.POSITIVE_INFINITY;
        Map<Surrogate, Double> errors = new HashMap<>();
        for (WarpedFit fit : ranked) {
            double error = apparentError(model, fit);
            error *= error < least ? Math.pow(fit.optimism().rough(), 2) : 1;
            errors.merge(fit.recipe().surrogate(), error, Math::min);
            best = error < least ? fit : best;
            least = Math.min(least, error);
        }
        for (int index = 0; index < entrants.size(); index++) {
            Double error = errors.get(entrants.get(index).surrogate());
            if (error != null) {
                defeats[index] = error > CLEAR_DEFEAT * least ? defeats[index] + 1 : 0;
                nextRounds[index] = round + (1 << Math.max(0, Math.min(4, defeats[index] - 1)));
            }
        }
        return best;
    }

    private static double apparentError(LocalModel model, WarpedFit fit) {
        return model.localError(fit) * (Entrants.isCostly(fit.recipe().surrogate()) ? COSTLY_HANDICAP : 1);
    }
}

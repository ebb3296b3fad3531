package org.ballast.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.InputException;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.search.Search;

/**
 * Fits the outputs, each by the recipe that last won a {@link Contest} for it. A contest takes time, so it is held only
 * for an output whose error matters, and only once its data have changed.
 */
final class Fitter {
    private static final int CONTESTS_AT_A_TIME = 2;

    private static final double PRESUMED_OPTIMISM = 1.5;
    private static final double KNOWN_SHARE = 0.8;
    private static final double LEAST_INSIDE_SHARE = 0.25;

    /** What the contests of one run found, which spares the next run most of its own. */
    record Experience(List<Recipe> entrants, List<Contest> contests, LocalModel latest) implements Hint {}

    private final Search search;
    private final boolean experienced;
    private final List<Recipe> entrants;
    private final List<Contest> contests;
    private Optional<LocalModel> latest = Optional.empty();

    Fitter(Search search) {
        this.search = search;
        experienced = false;
        entrants = Entrants.of(search);
        contests = IntStream.range(0, search.problem().model().outputs().size())
                .mapToObj(output -> new Contest(entrants, output))
                .toList();
    }

    /** Goes on with the winners and losers of an earlier run on the same model. */
    Fitter(Search search, Experience earlier) {
        this.search = search;
        experienced = true;
        entrants = earlier.entrants();
        contests = earlier.contests().stream().map(Contest::copy).toList();
        latest = Optional.of(earlier.latest());
    }

    /** Returns what it has learned; it must have made a fit. */
    Experience experience() {
        return new Experience(entrants, contests, latest.orElseThrow());
    }

    /**
     * Returns the last fits again, if no call has been made since and they know nearly all those of the subregion. A run
     * that inherits hundreds of calls would else spend its time on fitting much the same ones again and again.
     */
    Optional<LocalModel> reuse(Neighbourhood around) {
        return latest.filter(last -> experienced && serves(last, around))
                .map(last ->
                        keep(new LocalModel(search.problem(), around, last.rows(), last.fits(), last.optimisms())));
    }

    private static boolean serves(LocalModel model, Neighbourhood around) {
        int[] inside = around.inside();
        long known = Arrays.stream(inside)
                .filter(row -> Arrays.binarySearch(model.rows(), row) >= 0)
                .count();
        return model.neighbourhood().calls().inputs().size()
                        == around.calls().inputs().size()
                && known >= KNOWN_SHARE * inside.length
                && inside.length >= LEAST_INSIDE_SHARE * model.rows().length
                && isFittedTo(model, Archive.select(around.calls(), model.rows()));
    }

    LocalModel fit(Neighbourhood around, int[] rows) {
        Hint.KnownCalls data = Archive.select(around.calls(), rows);
        int outputs = data.outputs().width();
        if (latest.isEmpty()) {
            List<WarpedFit> plain = search.workers().map(outputs, output -> fitBy(entrants.get(0), data, output));
            double[] optimisms = DoubleStream.generate(() -> PRESUMED_OPTIMISM)
                    .limit(outputs)
                    .toArray();
            LocalModel first = new LocalModel(search.problem(), around, rows, plain, optimisms);
            List<WarpedFit> warped = search.workers()
                    .map(outputs, output -> contests.get(output).amongWarps(first, fitting(first, output)));
            return keep(new LocalModel(search.problem(), around, rows, warped, optimisms));
        }
        LocalModel last = latest.get();
        List<WarpedFit> fits = isFittedTo(last, data)
                ? last.fits()
                : search.workers()
                        .map(outputs, output -> refit(last.fits().get(output).recipe(), data, output));
        return keep(new LocalModel(search.problem(), around, rows, fits, last.optimisms()));
    }

    /** The rows of another run's model number other calls, so the values are compared. */
    private static boolean isFittedTo(LocalModel model, Hint.KnownCalls data) {
        Columns own = model.neighbourhood().calls().inputs().select(model.rows());
        return IntStream.range(0, own.width())
                .allMatch(
                        input -> Arrays.equals(own.column(input), data.inputs().column(input)));
    }

    private WarpedFit refit(Recipe recipe, Hint.KnownCalls data, int output) {
        return attempt(recipe, data, output)
                .or(() -> attempt(recipe.on(Recipe.Warp.PLAIN), data, output))
                .orElseGet(() -> fitBy(entrants.get(0), data, output));
    }

    /** Holds contests for the first of the suspect outputs that are due one; empty if none is. */
    Optional<LocalModel> improve(LocalModel model, List<Integer> suspects) {
        List<Integer> due = suspects.stream()
                .filter(output -> contests.get(output).isDue(model.rows()))
                .limit(CONTESTS_AT_A_TIME)
                .toList();
        if (due.isEmpty()) {
            return Optional.empty();
        }
        List<WarpedFit> winners = search.workers()
                .map(
                        due.size(),
                        index -> contests.get(due.get(index)).amongSurrogates(model, fitting(model, due.get(index))));
        List<WarpedFit> fits = new ArrayList<>(model.fits());
        for (int index = 0; index < due.size(); index++) {
            fits.set(due.get(index), winners.get(index));
        }
        return Optional.of(validate(
                new LocalModel(model.problem(), model.neighbourhood(), model.rows(), fits, model.optimisms()),
                due,
                Optimism::rough));
    }

    /** Measures anew how optimistic the residuals of some outputs are. */
    LocalModel validate(LocalModel model, List<Integer> outputs, ToDoubleFunction<Optimism> measure) {
        List<Double> measured = search.workers()
                .map(
                        outputs.size(),
                        index -> measure.applyAsDouble(
                                model.fits().get(outputs.get(index)).optimism()));
        double[] optimisms = model.optimisms().clone();
        for (int index = 0; index < outputs.size(); index++) {
            optimisms[outputs.get(index)] = measured.get(index);
        }
        return keep(new LocalModel(model.problem(), model.neighbourhood(), model.rows(), model.fits(), optimisms));
    }

    private LocalModel keep(LocalModel model) {
        latest = Optional.of(model);
        return model;
    }

    private Contest.Fitting fitting(LocalModel model, int output) {
        Hint.KnownCalls data = Archive.select(model.neighbourhood().calls(), model.rows());
        return recipe -> attempt(recipe, data, output);
    }

    private Optional<WarpedFit> attempt(Recipe recipe, Hint.KnownCalls data, int output) {
        try {
            boolean suits = recipe.suits(data.inputs(), data.outputs().column(output));
            return suits ? Optional.of(fitBy(recipe, data, output)) : Optional.empty();
        } catch (InputException beyondItsLimits) {
            return Optional.empty();
        }
    }

    private WarpedFit fitBy(Recipe recipe, Hint.KnownCalls data, int output) {
        RandomStream random =
                search.random().split("fit").split(output).split(data.inputs().size());
        return new WarpedFit(recipe, data.inputs(), data.outputs().column(output), random);
    }
}

package org.ballast.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.numerics.Vectors;

/** Keeps the fits of a {@link FacetedDescent} up to date. Each new call first tests them, and then trains them. */
final class FacetedFitter {
    private static final int SMOOTH_CALLS_PER_INPUT = 10;
    private static final int MOST_SMOOTH_CALLS = 400;
    private static final int FACET_CALLS_PER_INPUT = 22;

    /** Calls count fully up to this squared remoteness, and less beyond. */
    private static final double FULL_WEIGHT = 1.5;

    private final Workshop shop;
    private final Fitter smoothFitter;
    private final List<Optional<FacetFit>> inherited;
    private List<OutputFits> outputs = List.of();
    private int callsSeen;

    /** Takes the facets that an earlier run left for each output, or an empty list. */
    FacetedFitter(Workshop shop, List<Optional<FacetFit>> inherited) {
        this.shop = shop;
        this.inherited = inherited;
        smoothFitter = new Fitter(shop.search());
    }

    /** Fits a subregion. A rough output gets facets if it is among the suspects, whose errors matter to the goals. */
    FacetedModel fit(Subregion region, List<Integer> suspects) {
        Neighbourhood around = shop.sampling().neighbourhood(region);
        int perInput = around.calls().inputs().width() + 1;
        int[] smoothRows = around.nearestRows(Math.min(SMOOTH_CALLS_PER_INPUT * perInput, MOST_SMOOTH_CALLS));
        Arrays.sort(smoothRows);
        List<OutputFits> refitted = judged(smoothFitter.fit(around, smoothRows), around.calls());
        int[] rows = around.nearestRows(FACET_CALLS_PER_INPUT * perInput);
        Hint.KnownCalls near = Archive.select(around.calls(), rows);
        double[] weights = weights(around, rows);
        outputs = shop.search().workers().map(refitted.size(), output -> {
            FacetFit.Lesson lesson = new FacetFit.Lesson(
                    around.typicalInputs(), near.inputs(), near.outputs().column(output), weights);
            OutputFits fits = refitted.get(output);
            boolean wanted = fits.servingFacets().isPresent() || (suspects.contains(output) && fits.isRough(lesson));
            return wanted ? fits.trained(lesson, minimum -> anew(around.calls(), output, minimum, lesson)) : fits;
        });
        return new FacetedModel(shop.search().problem(), outputs, rows.length);
    }

    private List<OutputFits> judged(LocalModel model, Hint.KnownCalls calls) {
        List<WarpedFit> smooth = model.fits();
        int size = calls.inputs().size();
        Hint.KnownCalls fresh =
                Archive.select(calls, IntStream.range(callsSeen, size).toArray());
        callsSeen = size;
        List<OutputFits> judged = new ArrayList<>();
        for (int output = 0; output < smooth.size(); output++) {
            if (outputs.isEmpty()) {
                double error = Math.sqrt(model.localError(smooth.get(output)));
                judged.add(OutputFits.of(
                        smooth.get(output), error, inherited.isEmpty() ? Optional.empty() : inherited.get(output)));
            } else if (fresh.inputs().size() == 0) {
                judged.add(outputs.get(output).with(smooth.get(output)));
            } else {
                judged.add(outputs.get(output)
                        .judged(fresh.inputs(), fresh.outputs().column(output))
                        .with(smooth.get(output)));
            }
        }
        return judged;
    }

    private static double[] weights(Neighbourhood around, int[] rows) {
        double[] weights = Arrays.stream(rows)
                .mapToDouble(row -> Math.min(1, FULL_WEIGHT / Math.pow(around.remoteness(row), 2)))
                .toArray();
        return Vectors.times(1 / Arrays.stream(weights).sum(), weights);
    }

    private FacetFit anew(Hint.KnownCalls known, int output, boolean minimum, FacetFit.Lesson lesson) {
        RandomStream random =
                shop.search().random().split("facets").split(output).split(callsSeen);
        return FacetFit.of(known, output, minimum, lesson, random);
    }
}

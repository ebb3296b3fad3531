package org.ballast.estimators.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Results;
import org.ballast.estimators.core.ModelAtDesign;
import org.ballast.estimators.core.Tail;
import org.ballast.estimators.core.TailTally;
import org.ballast.numerics.reliability.SamplingDensity;

/** One sample from a mixture. It goes into a tally, and a bounded selection of its hits is kept to learn from. */
final class Round {
    private final Tail tail;
    private final SamplingDensity mixture;
    private final TailTally tally;
    private final List<double[]> keptPoints = new ArrayList<>();
    private final List<Double> keptWeights = new ArrayList<>();

    private record Summary(TailTally.Batch batch, List<double[]> points, List<Double> weights) {}

    Round(Tail tail, SamplingDensity mixture, TailTally tally) {
        this.tail = tail;
        this.mixture = mixture;
        this.tally = tally;
    }

    /**
     * Samples, and returns the selection.
     *
     * @param spacing the sum of weights that one selected point stands for; a heavier point is always selected
     */
    WeightedPoints run(long size, double spacing, ModelAtDesign model, RandomStream random) {
        model.sample(size, mixture::draw, random, results -> summarize(results, spacing), summary -> {
            tally.add(summary.batch());
            keptPoints.addAll(summary.points());
            keptWeights.addAll(summary.weights());
        });
        tally.narrow();
        return WeightedPoints.weighted(
                keptPoints,
                keptWeights.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Summary summarize(Results results, double spacing) {
        Columns points = results.points().normals();
        double[] scores = tail.scores(results.responses());
        double[] weights = weigh(points, scores);
        List<double[]> selected = new ArrayList<>();
        List<Double> selectedWeights = new ArrayList<>();
        double passed = spacing / 2;
        for (int row = 0; row < scores.length; row++) {
            passed += tail.holds(scores[row]) ? Math.min(weights[row], spacing) : 0;
            if (passed >= spacing) {
                passed -= spacing;
                selected.add(points.row(row));
                selectedWeights.add(Math.max(weights[row], spacing));
            }
        }
        return new Summary(tally.read(scores, weights, scores.length, row -> row), selected, selectedWeights);
    }

    /** Only a quantile has use for the weights of points outside the tail. */
    private double[] weigh(Columns points, double[] scores) {
        if (tail.isQuantile()) {
            return mixture.weights(points);
        }
        int[] hits = IntStream.range(0, scores.length)
                .filter(row -> tail.holds(scores[row]))
                .toArray();
        double[] ofHits = mixture.weights(points.select(hits));
        double[] weights = new double[scores.length];
        for (int index = 0; index < hits.length; index++) {
            weights[hits[index]] = ofHits[index];
        }
        return weights;
    }
}

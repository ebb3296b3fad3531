package org.ballast.numerics.averaging;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.problem.Statistic;

/**
 * Weighted points of normal space, from which statistics are computed.
 *
 * @param weights which sum to about 1
 * @param mass what a mean is multiplied by: 1, or for importance sampling the sum of the weights, which is too noisy to
 *     divide by
 * @param groups for each point a number below {@link #GROUPS}; points that depend on each other share one
 */
record SamplePart(Columns normals, double[] weights, double mass, int[] groups, FailureTerms failures) {
    static final int GROUPS = 8;
    private static final double LEAST_PROBABILITY = 1e-300;

    /** Gives equal weights, and groups runs of adjacent pairs, as each run of an even sequence is itself even. */
    static SamplePart evenlyWeighted(Columns normals, FailureTerms failures) {
        double[] weights = new double[normals.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        int pairs = (weights.length + 1) / 2;
        int[] groups = IntStream.range(0, weights.length)
                .map(row -> row / 2 * GROUPS / pairs)
                .toArray();
        return new SamplePart(normals, weights, 1, groups, failures);
    }

    int size() {
        return weights.length;
    }

    /** Returns the part with one group's weight given to the others. */
    SamplePart without(int group) {
        double[] others = new double[size()];
        Arrays.setAll(others, row -> groups[row] == group ? 0 : weights[row] * GROUPS / (GROUPS - 1));
        return new SamplePart(normals, others, mass, groups, failures);
    }

    /** Returns a statistic of this part's responses: NaN for a moment if most calls failed. */
    double statistic(Statistic statistic, Columns responses) {
        if (statistic instanceof Statistic.Probability probability) {
            double[] terms = failures.of(probability.event(), responses);
            double sum = IntStream.range(0, size())
                    .mapToDouble(row -> weights[row] * terms[row])
                    .sum();
            // A reliability index needs a probability strictly between 0 and 1.
            return Math.max(LEAST_PROBABILITY, Math.min(Math.nextDown(1.0), sum));
        }
        double[] values = responses.column(statistic.responses().get(0).index());
        if (statistic instanceof Statistic.Value) {
            return Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(Double.NaN);
        }
        double mean = average(values, value -> value);
        return statistic instanceof Statistic.Variance
                ? average(values, value -> (value - mean) * (value - mean))
                : mass * mean;
    }

    /** Returns how many equal terms would make a probability, or a mean's departure from its median, as precise. */
    double effectiveCount(Statistic statistic, Columns responses) {
        double[] terms = statistic instanceof Statistic.Probability probability
                ? failures.of(probability.event(), responses)
                : departures(responses.column(statistic.responses().get(0).index()));
        return size()
                * TailStrata.participation(IntStream.range(0, size())
                        .mapToDouble(row -> -weights[row] * Math.abs(terms[row]))
                        .toArray());
    }

    /** The median is weighted, since under a good importance density most samples lie in the tail. */
    private double[] departures(double[] values) {
        List<Integer> rising = IntStream.range(0, size())
                .filter(row -> Double.isFinite(values[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .toList();
        double weightLeft = rising.stream().mapToDouble(row -> weights[row]).sum() / 2;
        int rank = 0;
        while (rank + 1 < rising.size() && weightLeft > weights[rising.get(rank)]) {
            weightLeft -= weights[rising.get(rank++)];
        }
        double median = rising.isEmpty() ? 0 : values[rising.get(rank)];
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value - median : 0)
                .toArray();
    }

    private double average(double[] values, DoubleUnaryOperator term) {
        double sum = 0;
        double weight = 0;
        int failed = 0;
        for (int row = 0; row < values.length; row++) {
            if (Double.isFinite(values[row])) {
                sum += weights[row] * term.applyAsDouble(values[row]);
                weight += weights[row];
            } else {
                failed++;
            }
        }
        return 2 * failed >= values.length ? Double.NaN : sum / weight;
    }
}

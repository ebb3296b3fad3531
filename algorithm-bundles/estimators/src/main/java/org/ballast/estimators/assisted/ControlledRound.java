package org.ballast.estimators.assisted;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.Vectors;

/**
 * One response in one round of plain calls, beside its predictions.
 *
 * @param observed NaN where a call failed
 * @param predicted at the same points
 * @param free predictions at many more points, which give their moments
 */
record ControlledRound(double[] observed, double[] predicted, double[] free) {
    /** Fewer calls would fit the coefficient of the control to their own noise. */
    private static final int FEWEST_CALLS = 8;

    /**
     * The terms of the expectation of one function of the response.
     *
     * @param values the function at each call; NaN where that failed
     * @param controls what the predictions take from each value, which is zero on average
     * @param freeVariance what the free points leave in that average
     * @param unexplained the share of the values' variance that the controls leave
     */
    record Terms(double[] values, double[] controls, double freeVariance, double unexplained) {}

    static ControlledRound plain(double[] observed) {
        return new ControlledRound(observed, new double[observed.length], new double[1]);
    }

    /** The control counts as far as the calls bear it out, so that a poor surrogate adds no scatter. */
    Terms terms(DoubleUnaryOperator function) {
        double[] values = Arrays.stream(observed).map(function).toArray();
        double[] ofFree = Arrays.stream(free).map(function).toArray();
        double expected = Arrays.stream(ofFree).average().orElseThrow();
        double[] deviations = Arrays.stream(predicted)
                .map(function)
                .map(value -> value - expected)
                .toArray();

        double variance = SampleStatistics.variance(values);
        double ofControl = SampleStatistics.variance(deviations);
        double covariance =
                (variance + ofControl - SampleStatistics.variance(Vectors.plus(values, -1, deviations))) / 2;
        boolean helps = values.length >= FEWEST_CALLS && covariance > 0 && ofControl > 0;
        if (!helps || !Arrays.stream(deviations).allMatch(Double::isFinite)) {
            return new Terms(values, new double[values.length], 0, 1);
        }
        double coefficient = Math.min(1, covariance / ofControl);
        double[] controls = Vectors.times(coefficient, deviations);
        return new Terms(
                values,
                controls,
                coefficient * coefficient * SampleStatistics.variance(ofFree) / free.length,
                SampleStatistics.variance(Vectors.plus(values, -1, controls)) / variance);
    }
}

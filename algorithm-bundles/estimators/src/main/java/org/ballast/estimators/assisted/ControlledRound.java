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
    /** Falls back on the plain calls if the predictions would add more scatter than they take away. */
    static ControlledRound of(double[] observed, double[] predicted, double[] free) {
        ControlledRound round = new ControlledRound(observed, predicted, free);
        boolean finite = Arrays.stream(predicted).allMatch(Double::isFinite)
                && Arrays.stream(free).allMatch(Double::isFinite);
        return finite && round.scatter() < SampleStatistics.variance(observed) ? round : plain(observed);
    }

    static ControlledRound plain(double[] observed) {
        return new ControlledRound(observed, new double[observed.length], new double[1]);
    }

    /** Returns the variance of what the predictions leave unexplained. */
    double scatter() {
        return SampleStatistics.variance(Vectors.plus(observed, -1, predicted));
    }

    /** Returns by how much a function of each prediction lies above its expectation. */
    double[] controls(DoubleUnaryOperator function) {
        double expected =
                SampleStatistics.mean(Arrays.stream(free).map(function).toArray());
        return Arrays.stream(predicted)
                .map(function)
                .map(value -> value - expected)
                .toArray();
    }

    /** Returns the variance that the free points leave in that expectation. */
    double freeVariance(DoubleUnaryOperator function) {
        return SampleStatistics.variance(Arrays.stream(free).map(function).toArray()) / free.length;
    }
}

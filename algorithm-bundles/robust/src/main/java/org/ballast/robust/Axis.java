package org.ballast.robust;

import java.util.Arrays;
import java.util.Optional;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.Vectors;

/** How an input or an output is standardized for a {@link FacetFit}: by its logarithm if it has one, then linearly. */
record Axis(double sign, Optional<SoftLog> log, double centre, double spread) {
    /** Takes the logarithm if all the values have one sign. */
    static Axis covering(double[] values) {
        double sign = values[0] < 0 ? -1 : 1;
        return new Axis(sign, SoftLog.covering(Vectors.times(sign, values)), 0, sign);
    }

    /** Returns this axis with its origin and its unit at the mean and the deviation of some values. */
    Axis centredOn(double[] values) {
        double[] warped = warp(values);
        double mean = SampleStatistics.mean(warped);
        double deviation = Math.sqrt(SampleStatistics.variance(warped));
        double unit = deviation > 1e-12 * Math.abs(mean) ? Math.copySign(deviation, spread) : spread;
        return new Axis(sign, log, mean, unit);
    }

    /** Returns the axis that points the other way, on which a minimum is a maximum. */
    Axis reversed() {
        return new Axis(sign, log, centre, -spread);
    }

    boolean isReversed() {
        return sign * spread < 0;
    }

    private double[] warp(double[] values) {
        double[] signed = Vectors.times(sign, values);
        return log.map(soft -> soft.apply(signed)).orElse(signed);
    }

    double[] standardize(double[] values) {
        double[] warped = warp(values);
        Arrays.setAll(warped, row -> (warped[row] - centre) / spread);
        return warped;
    }

    double restore(double standardized) {
        double warped = centre + spread * standardized;
        return sign * (log.isPresent() ? log.get().invert(warped) : warped);
    }

    /** Returns the derivative of the standardized value. */
    double slope(double value) {
        return sign * (log.isPresent() ? log.get().slope(sign * value) : 1) / spread;
    }
}

package org.ballast.numerics.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * The scale on which an output is fitted: asinh((output - centre) / width), which is straight within the width and
 * logarithmic beyond. Unlike a logarithm it can reach every value. An infinite width leaves the output as it is.
 */
record OutputScale(double centre, double width) {
    static final OutputScale PLAIN = new OutputScale(0, Double.POSITIVE_INFINITY);

    /** Far beyond any data, and still far from overflow when squared. */
    private static final double LARGEST_SCALED = 60;

    /** A width of this share of the distance to the nearest value makes the scale a logarithm to 1e-4. */
    private static final double LOGARITHMIC_WIDTH = 0.02;

    private static final int OFFSETS = 10;

    /** Returns logarithms of the distance from zero, or from a bound just outside the values on either side. */
    static List<OutputScale> logarithms(double[] values) {
        double least = StatUtils.min(values);
        double most = StatUtils.max(values);
        double median = StatUtils.percentile(values, 50);
        List<OutputScale> scales = new ArrayList<>();
        if (least > 0 || most < 0) {
            scales.add(new OutputScale(0, LOGARITHMIC_WIDTH * Math.min(Math.abs(least), Math.abs(most))));
        }
        for (int step = 0; step < OFFSETS; step++) {
            double factor = Math.scalb(4.0, -step);
            for (double end : new double[] {least, most}) {
                double offset = factor * (end - median);
                if (offset != 0) {
                    scales.add(new OutputScale(end + offset, LOGARITHMIC_WIDTH * Math.abs(offset)));
                }
            }
        }
        return scales;
    }

    /** Returns scales that compress both sides of zero, where a margin has its limit, or else of the median. */
    static List<OutputScale> twoSided(double[] values) {
        boolean changesSign = StatUtils.min(values) < 0 && StatUtils.max(values) > 0;
        double centre = changesSign ? 0 : StatUtils.percentile(values, 50);
        double typical = StatUtils.percentile(
                Arrays.stream(values).map(value -> Math.abs(value - centre)).toArray(), 50);
        return typical > 0
                ? List.of(new OutputScale(centre, typical), new OutputScale(centre, typical / 5))
                : List.of();
    }

    double[] of(double[] outputs) {
        return equals(PLAIN)
                ? outputs
                : Arrays.stream(outputs)
                        .map(output -> FastMath.asinh((output - centre) / width))
                        .toArray();
    }

    double[] outputsOf(double[] scaled) {
        if (width == Double.POSITIVE_INFINITY) {
            return scaled;
        }
        double[] outputs = new double[scaled.length];
        for (int row = 0; row < outputs.length; row++) {
            double growth = Math.exp(Math.max(-LARGEST_SCALED, Math.min(LARGEST_SCALED, scaled[row])));
            outputs[row] = centre + width * (growth - 1 / growth) / 2;
        }
        return outputs;
    }

    /** Returns the mean logarithm of the scale's derivative, which makes errors on different scales comparable. */
    double meanLogSlope(double[] outputs) {
        if (equals(PLAIN)) {
            return 0;
        }
        return Arrays.stream(outputs)
                .map(output -> -Math.log(Math.hypot(width, output - centre)))
                .average()
                .orElse(0);
    }
}

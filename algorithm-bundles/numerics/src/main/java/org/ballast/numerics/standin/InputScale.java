package org.ballast.numerics.standin;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.api.Columns;

/**
 * Picks the inputs of one surrogate and takes the logarithm of some, which turns products and powers into sums.
 *
 * @param knees for each chosen input, the value below which its logarithm goes on as a straight line, so that it is defined
 *     everywhere; 0 for an input that stays as it is
 */
record InputScale(int[] inputs, double[] knees) {
    static InputScale plain(int[] inputs) {
        return new InputScale(inputs, new double[inputs.length]);
    }

    /** Takes the logarithm of each input that is positive in all the data. */
    static InputScale logarithmic(int[] inputs, Columns data) {
        double[] knees = new double[inputs.length];
        Arrays.setAll(knees, index -> Math.max(0, StatUtils.min(data.column(inputs[index])) / 2));
        return new InputScale(inputs, knees);
    }

    boolean takesLogarithms() {
        return Arrays.stream(knees).anyMatch(knee -> knee > 0);
    }

    Columns of(Columns all) {
        double[][] scaled = new double[inputs.length][];
        Arrays.setAll(scaled, index -> scale(all.column(inputs[index]), knees[index]));
        return Columns.of(all.size(), scaled);
    }

    private static double[] scale(double[] values, double knee) {
        if (knee == 0) {
            return values;
        }
        double[] scaled = new double[values.length];
        for (int row = 0; row < scaled.length; row++) {
            double ratio = values[row] / knee;
            scaled[row] = ratio > 1 ? Math.log(ratio) : ratio - 1;
        }
        return scaled;
    }
}

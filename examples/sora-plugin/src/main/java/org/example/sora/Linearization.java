package org.example.sora;

import java.util.Arrays;

/** The scaled cost (at index 0) and rules about a point of the unit cube. */
record Linearization(double[] point, double[] values, double[][] gradients) {
    static Linearization of(double[] point, double[] values, double[][] gradients, double[] scales) {
        double[] scaledValues = new double[values.length];
        double[][] scaledGradients = new double[values.length][];
        Arrays.setAll(scaledValues, index -> values[index] / scales[index]);
        Arrays.setAll(scaledGradients, index -> Vectors.times(gradients[index], 1 / scales[index]));
        return new Linearization(point, scaledValues, scaledGradients);
    }

    /** Says whether every call behind it succeeded. */
    boolean isFinite() {
        return Arrays.stream(gradients).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }

    /** Returns the gradient of the Lagrangian that has these weights. */
    double[] weightedGradient(double[] weights) {
        double[] sum = new double[point.length];
        for (int index = 0; index < gradients.length; index++) {
            sum = Vectors.plus(sum, weights[index], gradients[index]);
        }
        return sum;
    }
}

package org.example.sora;

import java.util.ArrayList;
import java.util.List;

/** A function from vectors to vectors. It takes many points at once, so that the kernel can spread them over threads. */
@FunctionalInterface
interface BatchFunction {
    /** Returns the values at each point, which are NaN where a model call failed. */
    List<double[]> at(List<double[]> points);

    default double[] at(double[] point) {
        return at(List.of(point)).get(0);
    }

    /** Returns the gradient of each value by one-sided differences, which step back where forward would pass 1. */
    default double[][] gradients(double[] point, double[] values, double step) {
        List<double[]> neighbours = new ArrayList<>();
        for (int axis = 0; axis < point.length; axis++) {
            double[] neighbour = point.clone();
            neighbour[axis] += point[axis] + step > 1 ? -step : step;
            neighbours.add(neighbour);
        }
        List<double[]> nearby = at(neighbours);

        double[][] gradients = new double[values.length][point.length];
        for (int value = 0; value < values.length; value++) {
            for (int axis = 0; axis < point.length; axis++) {
                double rise = nearby.get(axis)[value] - values[value];
                gradients[value][axis] = rise / (neighbours.get(axis)[axis] - point[axis]);
            }
        }
        return gradients;
    }
}

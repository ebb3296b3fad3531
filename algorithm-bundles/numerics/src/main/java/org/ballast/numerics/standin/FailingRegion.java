package org.ballast.numerics.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ballast.api.Columns;

/**
 * Where the model fails, as far as its calls tell: one side of a quadric that is fitted to which calls failed. Its clearance is
 * negative inside, and near the boundary is about the distance from it in the unit cube of the inputs.
 */
final class FailingRegion {
    /** The boundary is located to this distance and no closer. */
    static final double RESOLUTION = 1e-3;

    private static final int MOST_INPUTS_WITH_PRODUCTS = 12;
    private static final double CURVATURE_PLAUSIBILITY = 0.2;

    private final InputBox box;

    /** The two factors of each feature; the place after the last input holds the constant 1. */
    private final List<int[]> features = new ArrayList<>();

    private final RealVector weights;
    private final RealMatrix covariance;
    private final double noise;

    /** Takes calls of which some failed and some succeeded. */
    FailingRegion(Calls calls) {
        box = InputBox.around(calls.inputs());
        int inputs = calls.inputs().width();
        for (int first = 0; first <= inputs; first++) {
            for (int second = first; second <= inputs; second++) {
                if (inputs <= MOST_INPUTS_WITH_PRODUCTS || second == first || second == inputs) {
                    features.add(new int[] {first, second});
                }
            }
        }
        double[][] rows = Stream.concat(
                        Arrays.stream(featuresOf(calls.successes().inputs()).getData()),
                        Arrays.stream(featuresOf(calls.failures().inputs())
                                .scalarMultiply(-1)
                                .getData()))
                .toArray(double[][]::new);
        ProbitPosterior posterior = new ProbitPosterior(
                rows,
                features.stream()
                        .mapToDouble(feature -> feature[1] == inputs ? 1 : CURVATURE_PLAUSIBILITY)
                        .toArray());
        RealVector mean = new ArrayRealVector(posterior.mean());
        // The constant is the last feature. Without any slope the calls fail at random, at a rate that is its concern.
        double steepness =
                Math.max(2 * mean.getSubVector(0, features.size() - 1).getNorm(), 0.1 * mean.getNorm());
        weights = mean.mapDivide(steepness);
        covariance = withoutScale(MatrixUtils.createRealMatrix(posterior.covariance()), mean)
                .scalarMultiply(1 / (steepness * steepness));
        noise = 1 / steepness;
    }

    double[] clearances(Columns inputs, double berth) {
        return featuresOf(inputs).operate(weights).mapSubtract(berth).toArray();
    }

    /** Returns the standard deviation of each clearance, as far as it passes the resolution. */
    double[] deviations(Columns inputs) {
        return Arrays.stream(fullDeviations(featuresOf(inputs)))
                .map(deviation -> Math.max(0, deviation - RESOLUTION))
                .toArray();
    }

    Columns covariance(Columns inputs) {
        RealMatrix values = featuresOf(inputs);
        double[] deviations = fullDeviations(values);
        for (int row = 0; row < deviations.length; row++) {
            double kept = deviations[row] > RESOLUTION ? 1 - RESOLUTION / deviations[row] : 0;
            values.setRowVector(row, values.getRowVector(row).mapMultiply(kept));
        }
        return Columns.of(
                inputs.size(),
                values.multiply(covariance).multiply(values.transpose()).getData());
    }

    /** Returns how blurred the boundary is: about 0 unless failed and successful calls mingle. */
    double noise() {
        return noise;
    }

    private double[] fullDeviations(RealMatrix values) {
        RealMatrix levers = values.multiply(covariance);
        double[] deviations = new double[values.getRowDimension()];
        Arrays.setAll(
                deviations,
                row -> Math.sqrt(Math.max(0, levers.getRowVector(row).dotProduct(values.getRowVector(row)))));
        return deviations;
    }

    /** Scaling all the weights moves no boundary, so that part of their uncertainty is conditioned away. */
    private static RealMatrix withoutScale(RealMatrix covariance, RealVector mean) {
        RealVector lever = covariance.operate(mean);
        return covariance.subtract(lever.outerProduct(lever).scalarMultiply(1 / lever.dotProduct(mean)));
    }

    private RealMatrix featuresOf(Columns inputs) {
        double[][] values = new double[inputs.size()][features.size()];
        double[] factors = new double[inputs.width() + 1];
        factors[inputs.width()] = 1;
        List<double[]> points = box.rowsOf(inputs);
        for (int row = 0; row < values.length; row++) {
            for (int input = 0; input < inputs.width(); input++) {
                factors[input] = 2 * points.get(row)[input] - 1;
            }
            for (int feature = 0; feature < features.size(); feature++) {
                values[row][feature] = factors[features.get(feature)[0]] * factors[features.get(feature)[1]];
            }
        }
        return new Array2DRowRealMatrix(values, false);
    }
}

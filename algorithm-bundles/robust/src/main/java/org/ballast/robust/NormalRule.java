package org.ballast.robust;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ballast.api.Columns;
import org.ballast.numerics.StandardNormal;

/**
 * Weighted points of normal space, for the moments of a surrogate. They come in opposite pairs and have exactly the
 * unit covariance, so the mean and variance of a linear response and the mean of a quadratic one have no error.
 *
 * @param weights adding up to 1
 */
record NormalRule(Columns normals, double[] weights) {
    private static final int LEAST_POINTS_PER_DIMENSION = 8;

    static NormalRule of(int size, int dimension, UnitPoints source) {
        if (dimension == 0) {
            return new NormalRule(Columns.of(1), new double[] {1});
        }
        int pairs = Math.max(size, LEAST_POINTS_PER_DIMENSION * dimension) / 2;
        Columns half = StandardNormal.fromUnit(source.draw(pairs, dimension));
        double widening = widening(dimension);
        double[][] points = new double[dimension][2 * pairs];
        double[] weights = new double[2 * pairs];
        for (int pair = 0; pair < pairs; pair++) {
            double squaredLength = 0;
            for (int axis = 0; axis < dimension; axis++) {
                double normal = half.column(axis)[pair];
                points[axis][pair] = widening * normal;
                points[axis][pairs + pair] = -widening * normal;
                squaredLength += normal * normal;
            }
            weights[pair] = Math.exp(-0.5 * squaredLength * (widening * widening - 1));
            weights[pairs + pair] = weights[pair];
        }
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, row -> weights[row] / total);
        return new NormalRule(Columns.of(2 * pairs, whitened(points, weights)), weights);
    }

    /** Variances come largely from the tails. In many dimensions a wider spread would leave few points with weight. */
    static double widening(int dimension) {
        return 1 + Math.min(0.4, 1.0 / dimension);
    }

    private static double[][] whitened(double[][] points, double[] weights) {
        RealMatrix plain = MatrixUtils.createRealMatrix(points);
        double[][] weighted = plain.getData();
        for (double[] axis : weighted) {
            Arrays.setAll(axis, row -> axis[row] * weights[row]);
        }
        RealMatrix covariance = MatrixUtils.createRealMatrix(weighted).multiply(plain.transpose());
        RealMatrix factor = new CholeskyDecomposition(covariance, 1, 0).getL();
        return MatrixUtils.inverse(factor).multiply(plain).getData();
    }
}

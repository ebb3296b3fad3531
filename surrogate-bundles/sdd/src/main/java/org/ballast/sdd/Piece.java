package org.ballast.sdd;

import java.util.Arrays;
import org.ballast.numerics.Vectors;

/**
 * One building block of a spline on the interval from -1 to 1, with its weight: a Legendre polynomial, or a power that
 * begins at a knot. The latter is a knot of multiplicity p + 1 - {@code order} in a spline of degree p.
 *
 * @param knot NaN for a polynomial
 */
record Piece(int order, double knot, double weight) {
    static Piece polynomial(int order, double weight) {
        return new Piece(order, Double.NaN, weight);
    }

    boolean hasKnot() {
        return !Double.isNaN(knot);
    }

    /** Returns its values without the weight. */
    double[] values(double[] points) {
        return hasKnot() ? truncatedPower(points, order) : legendre(points);
    }

    /** Returns the derivative of its weighted values by the place of its knot. */
    double[] slopeByKnot(double[] points) {
        return Vectors.times(-order * weight, truncatedPower(points, order - 1));
    }

    private double[] truncatedPower(double[] points, int power) {
        double[] values = new double[points.length];
        if (power == 0) {
            Arrays.setAll(values, row -> points[row] > knot ? 1 : 0);
            return values;
        }
        for (int row = 0; row < values.length; row++) {
            values[row] = Math.max(points[row] - knot, 0);
        }
        double[] raised = values;
        for (int step = 1; step < power; step++) {
            raised = ColumnMath.product(raised, values);
        }
        return raised;
    }

    private double[] legendre(double[] points) {
        double[] previous = ColumnMath.constant(points.length, 1);
        double[] current = points.clone();
        for (int degree = 2; degree <= order; degree++) {
            double rising = (2.0 * degree - 1) / degree;
            double falling = (degree - 1.0) / degree;
            for (int row = 0; row < points.length; row++) {
                previous[row] = rising * points[row] * current[row] - falling * previous[row];
            }
            double[] next = previous;
            previous = current;
            current = next;
        }
        return current;
    }
}

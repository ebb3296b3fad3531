package org.ballast.numerics.regression;

import java.util.Arrays;
import org.ballast.numerics.Vectors;

/**
 * A least-squares fit that grows a column at a time, by Gram-Schmidt with a second pass where the first cancels. The
 * residuals and leverages follow each column, so every leading set of columns can be judged on the way. For one thread
 * while it grows.
 */
public final class LeastSquares {
    private static final double DEPENDENT_SHARE = 1e-7;
    private static final double CANCELLED_SHARE = 0.2;
    private static final double LEAST_FREEDOM = 1e-10;

    private final double[] residuals;
    private final double[] leverages;
    private final double[] projections;
    private final double[][] directions;
    private final double[][] triangle;
    private int size;
    private double inverseGramTrace;

    /** Starts with no column. */
    public LeastSquares(double[] outputs) {
        residuals = outputs.clone();
        leverages = new double[outputs.length];
        projections = new double[outputs.length];
        directions = new double[outputs.length][];
        triangle = new double[outputs.length][];
    }

    /** Adds a column and returns true, unless the earlier columns already span it. */
    public boolean add(double[] column) {
        return add(column, DEPENDENT_SHARE);
    }

    /** Does the same, but takes a column as spanned if no more than the given share of its length is new. */
    public boolean add(double[] column, double dependentShare) {
        double[] direction = column.clone();
        double[] coordinates = Arrays.copyOf(removeSpanned(direction), size + 1);
        double before = Math.sqrt(Vectors.dot(column, column));
        if (Math.sqrt(Vectors.dot(direction, direction)) < CANCELLED_SHARE * before) {
            Vectors.add(coordinates, 1, removeSpanned(direction), 0, size);
        }
        double length = Math.sqrt(Vectors.dot(direction, direction));
        if (size == residuals.length || !(length > dependentShare * before)) {
            return false;
        }
        double[] inEarlierColumns = gramFactor().solveTransposed(coordinates);
        inverseGramTrace += (1 + Vectors.dot(inEarlierColumns, inEarlierColumns)) / (length * length);
        coordinates[size] = length;
        Vectors.scale(direction, 1 / length);
        append(direction, coordinates);
        return true;
    }

    private void append(double[] direction, double[] coordinates) {
        directions[size] = direction;
        triangle[size] = coordinates;
        projections[size] = Vectors.dot(direction, residuals);
        Vectors.add(residuals, -projections[size], direction);
        for (int row = 0; row < leverages.length; row++) {
            leverages[row] += direction[row] * direction[row];
        }
        size++;
    }

    /** Takes from a vector, in place, what the columns span, and returns that part's coordinates along the directions. */
    public double[] removeSpanned(double[] vector) {
        double[] coordinates = new double[size];
        for (int index = 0; index < size; index++) {
            coordinates[index] = Vectors.dot(directions[index], vector);
        }
        Vectors.combine(vector, -1, coordinates, directions);
        return coordinates;
    }

    /** Returns the number of columns taken. */
    public int size() {
        return size;
    }

    /** Returns the shared unit vector that a column added to the span, to be read only. */
    public double[] direction(int column) {
        return directions[column];
    }

    /** Returns the outputs' coordinates along the directions. */
    public double[] projections() {
        return Arrays.copyOf(projections, size);
    }

    /** Returns the factor of the matrix of the columns' inner products. */
    public Cholesky gramFactor() {
        return new Cholesky(Arrays.copyOf(triangle, size));
    }

    /** Returns a coefficient for each column taken. */
    public double[] coefficients() {
        return gramFactor().solveTransposed(projections);
    }

    public double[] residuals() {
        return residuals.clone();
    }

    /** Returns each output less what the fit without its row predicts; huge where a row alone fixes a coefficient. */
    public double[] leaveOneOutResiduals() {
        double[] left = new double[residuals.length];
        for (int row = 0; row < left.length; row++) {
            double freedom = 1 - leverages[row];
            left[row] = freedom > LEAST_FREEDOM ? residuals[row] / freedom : 1 / LEAST_FREEDOM;
        }
        return left;
    }

    /** Returns the mean square of the leave-one-out residuals, times {@link #correction}. */
    public double correctedError() {
        return Vectors.meanSquare(leaveOneOutResiduals()) * correction();
    }

    /**
     * Returns the small-sample factor of Chapelle, Vapnik and Bengio (2002). It supposes that the columns are values of
     * functions that are orthonormal under the law of the points at which the fit will be used.
     */
    public double correction() {
        return residuals.length / (double) (residuals.length - size) * (1 + inverseGramTrace);
    }
}

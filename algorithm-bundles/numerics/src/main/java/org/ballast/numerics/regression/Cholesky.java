package org.ballast.numerics.regression;

import java.util.Arrays;
import java.util.Optional;
import org.ballast.numerics.Vectors;

/**
 * The lower triangular factor L of a matrix L L'. Unlike a library's, it can grow by a row, and it solves for many right
 * sides in loops that run across them. Immutable.
 */
public final class Cholesky {
    private static final int BAND = 16;

    private final double[][] rows;

    /** Wraps the rows of L, each of which ends on the diagonal. */
    Cholesky(double[][] rows) {
        this.rows = rows;
    }

    /** Factorizes the matrix in the upper triangle, which it overwrites; empty if that is not positive definite. */
    public static Optional<Cholesky> of(double[][] upper) {
        int size = upper.length;
        double[][] rows = new double[size][];
        for (int row = 0; row < size; row++) {
            rows[row] = new double[row + 1];
            gather(upper, row, 0, row, rows[row]);
            Vectors.combine(upper[row], -1, rows[row], upper, 0, row, row, size);
            double pivot = Math.sqrt(upper[row][row]);
            if (!(pivot > 0)) {
                return Optional.empty();
            }
            rows[row][row] = pivot;
            Vectors.scale(upper[row], 1 / pivot);
        }
        return Optional.of(new Cholesky(rows));
    }

    private static void gather(double[][] matrix, int column, int firstRow, int endRow, double[] target) {
        for (int row = firstRow; row < endRow; row++) {
            target[row] = matrix[row][column];
        }
    }

    /**
     * Returns the factor of the matrix with one more row and column.
     *
     * @param leastSquaredPivot a positive bound that the caller knows to hold but for rounding
     */
    public Cholesky extended(double[] offDiagonal, double diagonal, double leastSquaredPivot) {
        double[] solved = solve(offDiagonal);
        double[] last = Arrays.copyOf(solved, rows.length + 1);
        last[rows.length] = Math.sqrt(Math.max(diagonal - Vectors.dot(solved, solved), leastSquaredPivot));
        double[][] longer = Arrays.copyOf(rows, rows.length + 1);
        longer[rows.length] = last;
        return new Cholesky(longer);
    }

    /** Returns the factor of the first rows and columns. */
    Cholesky leading(int size) {
        return new Cholesky(Arrays.copyOf(rows, size));
    }

    /** Returns the logarithm of the determinant of L L'. */
    public double logDeterminant() {
        double sum = 0;
        for (int row = 0; row < rows.length; row++) {
            sum += 2 * Math.log(rows[row][row]);
        }
        return sum;
    }

    /** Returns x with L x = right. */
    public double[] solve(double[] right) {
        double[] solution = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            solution[row] = (right[row] - Vectors.dot(rows[row], solution, row)) / rows[row][row];
        }
        return solution;
    }

    /** Returns x with L' x = right. */
    public double[] solveTransposed(double[] right) {
        double[] solution = Arrays.copyOf(right, rows.length);
        for (int row = rows.length - 1; row >= 0; row--) {
            solution[row] /= rows[row][row];
            Vectors.add(solution, -solution[row], rows[row], 0, row);
        }
        return solution;
    }

    /** Overwrites a matrix, given by its rows, with the inverse of L times it. */
    public void solveInPlace(double[][] right) {
        for (int row = 0; row < rows.length; row++) {
            Vectors.combine(right[row], -1, rows[row], right, 0, row, 0, right[row].length);
            Vectors.scale(right[row], 1 / rows[row][row]);
        }
    }

    /** Returns L' L. */
    public double[][] transposeTimesSelf() {
        double[][] product = new double[rows.length][rows.length];
        for (double[] row : rows) {
            for (int column = 0; column < row.length; column++) {
                Vectors.add(product[column], row[column], row, 0, row.length);
            }
        }
        return product;
    }

    /** Returns the diagonal of the inverse of L L'. */
    public double[] inverseDiagonal() {
        double[] diagonal = new double[rows.length];
        for (double[] row : inverseFactor()) {
            for (int column = 0; column < row.length; column++) {
                diagonal[column] += row[column] * row[column];
            }
        }
        return diagonal;
    }

    /** Returns the inverse of L L', of which only the upper triangle is filled. */
    public double[][] inverse() {
        int size = rows.length;
        double[][] factor = inverseFactor();
        double[][] inverse = new double[size][size];
        double[] weights = new double[size];
        double[] leading = new double[size];
        for (int column = 0; column < size; column++) {
            Arrays.fill(leading, 0);
            gather(factor, column, column, size, weights);
            Vectors.combine(leading, 1, weights, factor, column, size, 0, column + 1);
            scatter(leading, inverse, column);
        }
        return inverse;
    }

    private static void scatter(double[] values, double[][] upper, int column) {
        for (int row = 0; row <= column; row++) {
            upper[row][column] = values[row];
        }
    }

    /** Rows are padded with zeros to the end of their band, so that a band's rows can be combined in one pass. */
    private double[][] inverseFactor() {
        double[][] inverse = new double[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            inverse[row] = new double[Math.min(rows.length, (row / BAND + 1) * BAND)];
            inverse[row][row] = 1;
            for (int first = 0; first < row; first += BAND) {
                int end = Math.min(row, first + BAND);
                Vectors.combine(inverse[row], -1, rows[row], inverse, first, end, 0, end);
            }
            Vectors.scale(inverse[row], 1 / rows[row][row]);
        }
        return inverse;
    }
}

package org.ballast.numerics;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on points and directions. What has a target changes it in place; any other result is a new array. */
public final class Vectors {
    private static final int ROWS_PER_PASS = 4;

    private Vectors() {}

    /** Returns the inner product over the length of the first vector. */
    public static double dot(double[] first, double[] second) {
        return dot(first, second, first.length);
    }

    /** Returns the inner product of the leading entries. Four sums run side by side, since the JIT will not split one. */
    public static double dot(double[] first, double[] second, int length) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int index = 0;
        for (; index < length - 3; index += 4) {
            sum0 += first[index] * second[index];
            sum1 += first[index + 1] * second[index + 1];
            sum2 += first[index + 2] * second[index + 2];
            sum3 += first[index + 3] * second[index + 3];
        }
        for (; index < length; index++) {
            sum0 += first[index] * second[index];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    public static double meanSquare(double[] values) {
        return dot(values, values) / values.length;
    }

    /** Multiplies a vector in place. */
    public static void scale(double[] target, double factor) {
        for (int index = 0; index < target.length; index++) {
            target[index] *= factor;
        }
    }

    /** Adds a multiple of the source to the target. */
    public static void add(double[] target, double factor, double[] source) {
        add(target, factor, source, 0, target.length);
    }

    /** Adds a multiple of the source to the target, from entry {@code from} up to but not including {@code to}. */
    public static void add(double[] target, double factor, double[] source, int from, int to) {
        for (int index = from; index < to; index++) {
            target[index] += factor * source[index];
        }
    }

    /** Adds to the target {@code sign} times the weighted sum of as many leading rows as there are weights. */
    public static void combine(double[] target, double sign, double[] weights, double[][] rows) {
        combine(target, sign, weights, rows, 0, weights.length, 0, target.length);
    }

    /** Does the same for a range of rows and a range of entries, each without its end. */
    public static void combine(
            double[] target,
            double sign,
            double[] weights,
            double[][] rows,
            int firstRow,
            int endRow,
            int from,
            int to) {
        int row = firstRow;
        for (; row + ROWS_PER_PASS <= endRow; row += ROWS_PER_PASS) {
            addFour(target, sign, weights, rows, row, from, to);
        }
        for (; row < endRow; row++) {
            add(target, sign * weights[row], rows[row], from, to);
        }
    }

    private static void addFour(
            double[] target, double sign, double[] weights, double[][] rows, int row, int from, int to) {
        double weight0 = sign * weights[row];
        double weight1 = sign * weights[row + 1];
        double weight2 = sign * weights[row + 2];
        double weight3 = sign * weights[row + 3];
        double[] row0 = rows[row];
        double[] row1 = rows[row + 1];
        double[] row2 = rows[row + 2];
        double[] row3 = rows[row + 3];
        for (int index = from; index < to; index++) {
            target[index] +=
                    weight0 * row0[index] + weight1 * row1[index] + weight2 * row2[index] + weight3 * row3[index];
        }
    }

    /** Returns the entries at the given places. */
    public static double[] select(double[] values, int[] places) {
        double[] selected = new double[places.length];
        for (int index = 0; index < places.length; index++) {
            selected[index] = values[places[index]];
        }
        return selected;
    }

    public static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public static double distance(double[] first, double[] second) {
        return length(plus(first, -1, second));
    }

    public static double[] times(double factor, double[] vector) {
        double[] product = new double[vector.length];
        for (int index = 0; index < product.length; index++) {
            product[index] = factor * vector[index];
        }
        return product;
    }

    /** Returns {@code start + factor * step}. */
    public static double[] plus(double[] start, double factor, double[] step) {
        double[] sum = new double[start.length];
        for (int index = 0; index < sum.length; index++) {
            sum[index] = start[index] + factor * step[index];
        }
        return sum;
    }

    /** Returns the mean of one or more vectors. */
    public static double[] mean(List<double[]> vectors) {
        double[] sum = new double[vectors.get(0).length];
        for (double[] vector : vectors) {
            sum = plus(sum, 1.0 / vectors.size(), vector);
        }
        return sum;
    }

    /** Returns the direction of a vector that is not zero. */
    public static double[] unit(double[] vector) {
        return times(1 / length(vector), vector);
    }

    /** Returns the product of a matrix, given by its rows, and a vector. */
    public static double[] product(double[][] rows, double[] vector) {
        return Arrays.stream(rows).mapToDouble(row -> dot(row, vector)).toArray();
    }

    /** Returns the vector that is zero but for one coordinate. */
    public static double[] axis(int dimension, int index, double value) {
        double[] vector = new double[dimension];
        vector[index] = value;
        return vector;
    }
}

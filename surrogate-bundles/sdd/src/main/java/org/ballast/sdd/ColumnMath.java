package org.ballast.sdd;

import java.util.Arrays;
import org.ballast.numerics.Vectors;

/** Short loops over columns. */
final class ColumnMath {
    private ColumnMath() {}

    static double[] product(double[] first, double[] second) {
        double[] product = new double[first.length];
        for (int row = 0; row < product.length; row++) {
            product[row] = first[row] * second[row];
        }
        return product;
    }

    static double[] scaled(double[] column, double factor) {
        double[] scaled = new double[column.length];
        Vectors.add(scaled, factor, column);
        return scaled;
    }

    static double[] constant(int size, double value) {
        double[] column = new double[size];
        Arrays.fill(column, value);
        return column;
    }

    static double mean(double[] column) {
        double sum = 0;
        for (double value : column) {
            sum += value;
        }
        return sum / column.length;
    }

    /** Subtracts the mean in place, and returns the column. */
    static double[] centre(double[] column) {
        double mean = mean(column);
        for (int row = 0; row < column.length; row++) {
            column[row] -= mean;
        }
        return column;
    }
}

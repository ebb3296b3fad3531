package org.ballast.sdd;

import java.util.Arrays;
import org.ballast.numerics.SampleStatistics;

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

    static double[] constant(int size, double value) {
        double[] column = new double[size];
        Arrays.fill(column, value);
        return column;
    }

    /** Subtracts the mean in place, and returns the column. */
    static double[] centre(double[] column) {
        double mean = SampleStatistics.mean(column);
        for (int row = 0; row < column.length; row++) {
            column[row] -= mean;
        }
        return column;
    }
}

package org.ballast.seismic.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The columns of one block of histories. Not thread-safe.
 *
 * <p>Loops over lanes are written for OpenJDK 17's compiler, which turns a loop into vector instructions only if it has
 * no branch and indexes every array alike. It mostly gives up on a loop that multiplies one value by more than two
 * others, and needs the launcher's {@code -XX:LoopUnrollLimit} for one with more than seven arrays.
 */
public final class Lanes {
    /** The compiler keeps narrow vectors for good in a loop whose first runs were shorter than this. */
    private static final int FEWEST = 86;

    private static final int VALUES_IN_CACHE_LINE = 8;
    private static final int VALUES_IN_ARRAY_HEADER = 2;
    private static final int COLUMNS_AT_ONCE = 384;

    private final int count;
    private double[][] unused = new double[0][];
    private int taken;
    private final double[] zeros;

    private Lanes(int count) {
        this.count = count;
        this.zeros = column();
    }

    /** Has at least so many lanes, and so many that columns made together start alike within a cache line. */
    public static Lanes forRows(int rows) {
        int values = Math.max(rows, FEWEST) + VALUES_IN_ARRAY_HEADER;
        int cacheLines = (values + VALUES_IN_CACHE_LINE - 1) / VALUES_IN_CACHE_LINE;
        return new Lanes(cacheLines * VALUES_IN_CACHE_LINE - VALUES_IN_ARRAY_HEADER);
    }

    public int count() {
        return count;
    }

    /** Returns the block's one column of zeros, to be read only. */
    double[] zeros() {
        return zeros;
    }

    /** Returns a new column of zeros. */
    public double[] column() {
        if (taken == unused.length) {
            unused = new double[COLUMNS_AT_ONCE][count];
            taken = 0;
        }
        return unused[taken++];
    }

    /** Returns a new column with a property of each item. The lanes to spare repeat the last item. */
    public <T> double[] column(List<T> items, ToDoubleFunction<T> property) {
        double[] column = column();
        for (int lane = 0; lane < count; lane++) {
            column[lane] = property.applyAsDouble(items.get(Math.min(lane, items.size() - 1)));
        }
        return column;
    }

    /** Returns new columns of zeros. */
    public double[][] columns(int number) {
        double[][] columns = new double[number][];
        Arrays.setAll(columns, index -> column());
        return columns;
    }

    /** Raises each peak to the size of the value. A value that is not a number spoils its peak for good. */
    public static void raisePeaks(double[] peaks, double[] values) {
        for (int lane = 0; lane < peaks.length; lane++) {
            peaks[lane] = Math.max(peaks[lane], Math.abs(values[lane]));
        }
    }

    public static void scale(double[] target, double[] values, double factor) {
        for (int lane = 0; lane < target.length; lane++) {
            target[lane] = factor * values[lane];
        }
    }

    /** Sets the target to the point that lies a share of the way from one column to another. */
    public static void interpolate(double[] target, double[] from, double[] to, double share) {
        double rest = 1 - share;
        for (int lane = 0; lane < target.length; lane++) {
            target[lane] = rest * from[lane] + share * to[lane];
        }
    }
}

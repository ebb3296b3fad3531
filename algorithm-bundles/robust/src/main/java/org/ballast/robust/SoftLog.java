package org.ballast.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.Columns;

/** The logarithm, continued as a straight line below a floor, so that it is finite wherever a fit is asked. */
record SoftLog(double floor) {
    /** Returns one that is exact on these values, if they are all positive. */
    static Optional<SoftLog> covering(double[] values) {
        double least = Arrays.stream(values).min().orElse(0);
        return least > 0 ? Optional.of(new SoftLog(least / 2)) : Optional.empty();
    }

    /** Returns one for each column that is positive. */
    static List<Optional<SoftLog>> covering(Columns columns) {
        return IntStream.range(0, columns.width())
                .mapToObj(index -> covering(columns.column(index)))
                .toList();
    }

    static Columns apply(List<Optional<SoftLog>> logs, Columns columns) {
        double[][] mapped = new double[columns.width()][];
        for (int index = 0; index < mapped.length; index++) {
            double[] column = columns.column(index);
            mapped[index] = logs.get(index).map(log -> log.apply(column)).orElse(column);
        }
        return Columns.of(columns.size(), mapped);
    }

    double[] apply(double[] values) {
        double[] logs = new double[values.length];
        for (int row = 0; row < logs.length; row++) {
            double ratio = values[row] / floor;
            logs[row] = ratio >= 1 ? Math.log(ratio) : ratio - 1;
        }
        return logs;
    }

    double invert(double log) {
        return floor * (log >= 0 ? Math.exp(log) : log + 1);
    }

    double slope(double value) {
        return 1 / Math.max(value, floor);
    }
}

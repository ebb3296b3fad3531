package org.ballast.numerics.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;

/** Maps inputs onto the unit cube of some data, so that distances do not depend on the user's units. */
record InputBox(double[] lower, double[] width) {
    static InputBox around(Columns inputs) {
        double[] lower = new double[inputs.width()];
        double[] width = new double[inputs.width()];
        for (int input = 0; input < lower.length; input++) {
            lower[input] = Arrays.stream(inputs.column(input)).min().orElse(0);
            double range = Arrays.stream(inputs.column(input)).max().orElse(0) - lower[input];
            width[input] = range > 0 ? range : Double.POSITIVE_INFINITY;
        }
        return new InputBox(lower, width);
    }

    List<double[]> rowsOf(Columns inputs) {
        List<double[]> rows = new ArrayList<>(inputs.size());
        for (int row = 0; row < inputs.size(); row++) {
            double[] point = inputs.row(row);
            Arrays.setAll(point, input -> (point[input] - lower[input]) / width[input]);
            rows.add(point);
        }
        return rows;
    }
}

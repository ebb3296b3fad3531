package org.ballast.seismic.motion;

import org.ballast.api.Columns;
import org.ballast.seismic.history.Excitation;

/** Reads a vector among a model's inputs as records, for some rows in rising order. */
final class InputRecords implements Excitation.Records {
    private final Columns inputs;
    private final int[] rows;
    private final boolean consecutive;
    private int column;

    InputRecords(Columns inputs, int firstColumn, int[] rows) {
        this.inputs = inputs;
        this.rows = rows;
        this.consecutive = rows[rows.length - 1] - rows[0] == rows.length - 1;
        this.column = firstColumn;
    }

    @Override
    public void next(double[] target) {
        double[] values = inputs.column(column++);
        if (consecutive) {
            System.arraycopy(values, rows[0], target, 0, rows.length);
            return;
        }
        for (int lane = 0; lane < rows.length; lane++) {
            target[lane] = values[rows[lane]];
        }
    }
}

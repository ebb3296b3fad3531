package org.ballast.numerics.regression;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.InputException;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.Vectors;

/**
 * Training data made fit for regression, and the way back to the user's rows, columns and units. Columns that do not vary
 * or that repeat another are set aside, rows with equal inputs become one point, and outputs are standardized. Immutable.
 */
public final class PreparedData {
    private static final int FEWEST_POINTS = 3;
    private static final double SAME_INPUT = 1e-10;
    private static final double SAME_OUTPUT = 1e-8;

    private final TrainingData source;
    private final InputScreening screening;
    private final OutputScale scale;
    private final double[] standardOutputs;
    private final RowGroups groups;
    private final TrainingPoints points;

    private record OutputScale(double mean, double deviation) {
        /** Works in units of the largest value, so that no square overflows or vanishes. */
        static OutputScale of(double[] outputs) {
            double largest = Double.MIN_NORMAL;
            for (double output : outputs) {
                largest = Math.max(largest, Math.abs(output));
            }
            double[] shares = new double[outputs.length];
            Vectors.add(shares, 1 / largest, outputs);
            double mean = Arrays.stream(shares).sum() / shares.length;
            Arrays.setAll(shares, row -> shares[row] - mean);
            double deviation = largest * Math.sqrt(Vectors.meanSquare(shares));
            return InputScreening.isRounding(deviation, largest)
                    ? new OutputScale(outputs[0], 0)
                    : new OutputScale(largest * mean, deviation);
        }

        double standardize(double output) {
            return deviation > 0 ? output / deviation - mean / deviation : 0;
        }
    }

    private PreparedData(TrainingData data) {
        source = data;
        screening = InputScreening.of(data);
        scale = OutputScale.of(data.outputs());
        standardOutputs = Arrays.stream(data.outputs()).map(scale::standardize).toArray();
        Columns usable = usableColumns(data.inputs());
        groups = RowGroups.within(SAME_INPUT, TrainingPoints.scale(screening.usable(), usable));
        points = mergeRepeats(usable);
    }

    /**
     * Prepares the data.
     *
     * @throws InputException if a value is not finite, or there are fewer than three distinct points
     */
    public static PreparedData of(TrainingData data) {
        requireEnough(data.outputs().length, "rows");
        requireFinite(data.outputs(), "the output");
        for (int column = 0; column < data.inputs().width(); column++) {
            requireFinite(data.inputs().column(column), data.label(column));
        }
        PreparedData prepared = new PreparedData(data);
        if (prepared.points.width() == 0) {
            throw new InputException("", "no input varies in the data", "Give runs at different values of the inputs.");
        }
        requireEnough(prepared.points.size(), "rows with different inputs");
        return prepared;
    }

    private static void requireEnough(int count, String what) {
        if (count < FEWEST_POINTS) {
            String problem = "a fit needs at least " + FEWEST_POINTS + " " + what + ", and the data have " + count;
            throw new InputException("", problem, "Add runs; ten for each input is a good start.");
        }
    }

    private static void requireFinite(double[] values, String label) {
        for (int row = 0; row < values.length; row++) {
            if (!Double.isFinite(values[row])) {
                String problem = label + " is " + values[row] + " in row " + (row + 1) + " of the data";
                throw new InputException("", problem, "Give a finite number, or leave the row out.");
            }
        }
    }

    private TrainingPoints mergeRepeats(Columns usable) {
        int[] groupOfRow = groups.groupOfRow();
        double[] counts = new double[groups.count()];
        double[] means = new double[groups.count()];
        double[] scatter = new double[groups.count()];
        for (int row = 0; row < groupOfRow.length; row++) {
            int point = groupOfRow[row];
            double gap = standardOutputs[row] - means[point];
            counts[point]++;
            means[point] += gap / counts[point];
            scatter[point] += gap * (standardOutputs[row] - means[point]);
        }
        for (int point = 0; point < counts.length; point++) {
            // A row that was only copied says nothing about noise.
            if (scatter[point] <= SAME_OUTPUT * SAME_OUTPUT * counts[point]) {
                counts[point] = 1;
                scatter[point] = 0;
            }
        }
        return new TrainingPoints(screening.usable(), usable.select(groups.firstRows()), means, counts, scatter);
    }

    public TrainingData source() {
        return source;
    }

    public TrainingPoints points() {
        return points;
    }

    /** Returns the unit of the points' outputs: 0 if the output does not vary. */
    public double outputDeviation() {
        return scale.deviation();
    }

    /** Picks the usable columns from inputs that have all of them. */
    public Columns usableColumns(Columns inputs) {
        if (inputs.width() != source.inputs().width()) {
            throw new IllegalArgumentException(
                    "the fit has " + source.inputs().width() + " inputs, not " + inputs.width());
        }
        double[][] usable = new double[screening.usable().size()][];
        Arrays.setAll(usable, axis -> inputs.column(screening.usable().get(axis).column()));
        return Columns.of(inputs.size(), usable);
    }

    /** Turns standardized outputs into the user's units, in place, and returns them. */
    public double[] restoreOutputs(double[] standard) {
        double mean = scale.mean();
        double deviation = scale.deviation();
        for (int row = 0; row < standard.length; row++) {
            standard[row] = mean + deviation * standard[row];
        }
        return standard;
    }

    /** Turns derivatives of the standardized output by the usable inputs into the output's by all inputs. */
    public Columns restoreGradient(double[][] standard) {
        double[][] gradient = new double[source.inputs().width()][standard[0].length];
        for (int axis = 0; axis < standard.length; axis++) {
            Vectors.add(gradient[screening.usable().get(axis).column()], scale.deviation(), standard[axis]);
        }
        return Columns.of(standard[0].length, gradient);
    }

    /** Turns a value for each usable input into one for each input, with 0 for the others. */
    public double[] restoreInputs(double[] byUsableInput) {
        double[] all = new double[source.inputs().width()];
        for (int axis = 0; axis < byUsableInput.length; axis++) {
            all[screening.usable().get(axis).column()] = byUsableInput[axis];
        }
        return all;
    }

    /** Turns a standardized residual for each point into one in the user's units for each row. */
    public double[] restoreResiduals(double[] byPoint) {
        double[] byRow = new double[standardOutputs.length];
        for (int row = 0; row < byRow.length; row++) {
            int point = groups.groupOfRow()[row];
            byRow[row] = scale.deviation() * (standardOutputs[row] - points.outputs()[point] + byPoint[point]);
        }
        return byRow;
    }

    List<String> columnWarnings() {
        return screening.warnings();
    }
}

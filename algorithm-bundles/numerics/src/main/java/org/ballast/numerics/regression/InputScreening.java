package org.ballast.numerics.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.Vectors;

/** The input columns that a fit can use, and a warning for each kind that it cannot. */
record InputScreening(List<UsableInput> usable, List<String> warnings) {
    private static final double ROUNDING = 1e-14;
    /** A copy in other units, rounded to five digits, still counts as a copy. */
    private static final double COPY_MISMATCH = 1e-9;

    private static final int MOST_NAMED = 5;

    static InputScreening of(TrainingData data) {
        List<UsableInput> usable = new ArrayList<>();
        List<double[]> shapes = new ArrayList<>();
        List<String> constant = new ArrayList<>();
        List<String> copies = new ArrayList<>();
        for (int column = 0; column < data.inputs().width(); column++) {
            UsableInput input = UsableInput.of(data, column);
            if (isRounding(input.halfRange(), input.centre())) {
                constant.add(data.label(column));
                continue;
            }
            double[] shape = shape(input.scale(data.inputs().column(column)));
            int original = indexOfCopy(shapes, shape);
            if (original >= 0) {
                copies.add(data.label(column) + " repeats "
                        + data.label(usable.get(original).column()));
            } else {
                usable.add(input);
                shapes.add(shape);
            }
        }
        return new InputScreening(List.copyOf(usable), warnings(constant, copies));
    }

    /** Says whether a spread is no more than the rounding of values of some size. */
    static boolean isRounding(double spread, double size) {
        return spread <= Math.max(ROUNDING * Math.abs(size), Double.MIN_NORMAL);
    }

    /** Centres a column in place and gives it length 1. */
    static double[] shape(double[] column) {
        double mean = Arrays.stream(column).sum() / column.length;
        Arrays.setAll(column, row -> column[row] - mean);
        Vectors.scale(column, 1 / Math.sqrt(Vectors.dot(column, column)));
        return column;
    }

    private static int indexOfCopy(List<double[]> shapes, double[] shape) {
        for (int index = 0; index < shapes.size(); index++) {
            double[] other = shapes.get(index);
            boolean startsAlike = Math.abs(Math.abs(other[0]) - Math.abs(shape[0])) < Math.sqrt(2 * COPY_MISMATCH);
            if (startsAlike && 1 - Math.abs(Vectors.dot(other, shape)) < COPY_MISMATCH) {
                return index;
            }
        }
        return -1;
    }

    private static List<String> warnings(List<String> constant, List<String> copies) {
        List<String> warnings = new ArrayList<>();
        if (!constant.isEmpty()) {
            warnings.add("The fit ignores what does not vary in the data, and cannot know its effect: " + list(constant)
                    + ".");
        }
        if (!copies.isEmpty()) {
            warnings.add("Up to scale and offset, " + list(copies)
                    + ". The fit ignores a repeat and credits its effect to the original.");
        }
        return List.copyOf(warnings);
    }

    /** Joins the first few items and counts the rest. */
    static String list(List<String> items) {
        String named = String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())));
        return items.size() > MOST_NAMED ? named + " and " + (items.size() - MOST_NAMED) + " more" : named;
    }
}

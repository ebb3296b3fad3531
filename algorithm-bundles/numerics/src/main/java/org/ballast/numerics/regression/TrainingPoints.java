package org.ballast.numerics.regression;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.Vectors;

/**
 * Distinct points to fit, or some of them.
 *
 * @param axes what is known of each column of the inputs, from all the data
 * @param inputs the usable columns, in the user's units
 * @param outputs the mean output at each point, in deviations of all outputs from their mean
 * @param observations the number of rows behind each mean; 1 if they all agree
 * @param scatter the sum of those rows' squared distances from their mean
 */
public record TrainingPoints(
        List<UsableInput> axes, Columns inputs, double[] outputs, double[] observations, double[] scatter) {
    public int size() {
        return outputs.length;
    }

    public int width() {
        return axes.size();
    }

    public TrainingPoints select(int[] points) {
        return new TrainingPoints(
                axes,
                inputs.select(points),
                Vectors.select(outputs, points),
                Vectors.select(observations, points),
                Vectors.select(scatter, points));
    }

    /** Returns at most so many of the points, at random. Under equal streams a larger choice holds a smaller. */
    public TrainingPoints atMost(int count, RandomStream random) {
        return size() <= count ? this : select(Arrays.copyOf(Ordering.shuffled(size(), random), count));
    }

    /** Returns the polynomials that are orthonormal under each input's law. */
    public List<OrthonormalPolynomials> polynomials() {
        return axes.stream().map(UsableInput::polynomials).toList();
    }

    /** Returns the sum of the scatter: above 0 if equal inputs had different outputs. */
    public double totalScatter() {
        return Arrays.stream(scatter).sum();
    }

    /** Returns new columns of the inputs, each running from -1 to 1 over all the data. */
    public Columns scaledInputs() {
        return scale(axes, inputs);
    }

    static Columns scale(List<UsableInput> axes, Columns inputs) {
        double[][] scaled = new double[axes.size()][];
        Arrays.setAll(scaled, axis -> axes.get(axis).scale(inputs.column(axis)));
        return Columns.of(inputs.size(), scaled);
    }
}

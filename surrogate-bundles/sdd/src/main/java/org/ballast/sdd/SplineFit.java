package org.ballast.sdd;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.surrogate.FitWithGradient;
import org.ballast.api.surrogate.FitWithMoments;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.Once;
import org.ballast.numerics.regression.PreparedData;
import org.ballast.numerics.regression.UsableInput;
import org.ballast.numerics.regression.Validation;

/** A decomposition in the user's units. Its moments and its error are worked out on first use. */
final class SplineFit implements FitWithMoments, FitWithGradient {
    /** Inputs are cut off so many half ranges from the data, so that products of powers stay finite. */
    private static final double FARTHEST = 1e3;

    private static final double SUSPECT_VARIANCE = 4;

    private final PreparedData data;
    private final Decomposition decomposition;
    private final Once<Moments> moments;
    private final Once<Validation> validation;

    SplineFit(PreparedData data, Decomposition decomposition, Once<Validation> validation) {
        this.data = data;
        this.decomposition = decomposition;
        moments = new Once<>(decomposition::moments);
        this.validation = validation;
    }

    static Columns scaled(List<UsableInput> axes, Columns usable) {
        double[][] columns = new double[axes.size()][];
        for (int axis = 0; axis < columns.length; axis++) {
            double[] column = axes.get(axis).scale(usable.column(axis));
            for (int row = 0; row < column.length; row++) {
                column[row] = Math.max(-FARTHEST, Math.min(FARTHEST, column[row]));
            }
            columns[axis] = column;
        }
        return Columns.of(usable.size(), columns);
    }

    @Override
    public double[] predict(Columns inputs) {
        return data.restoreOutputs(decomposition.predict(scaled(data.points().axes(), data.usableColumns(inputs))));
    }

    @Override
    public Columns gradient(Columns inputs) {
        List<UsableInput> axes = data.points().axes();
        double[][] gradient = decomposition.gradient(scaled(axes, data.usableColumns(inputs)));
        for (int axis = 0; axis < gradient.length; axis++) {
            Vectors.scale(gradient[axis], 1 / axes.get(axis).halfRange());
        }
        return data.restoreGradient(gradient);
    }

    @Override
    public double mean() {
        return data.restoreOutputs(new double[] {moments.get().mean()})[0];
    }

    @Override
    public double variance() {
        return moments.get().variance() * data.outputDeviation() * data.outputDeviation();
    }

    @Override
    public double[] firstOrderIndices() {
        return data.restoreInputs(moments.get().firstOrder());
    }

    @Override
    public double[] totalIndices() {
        return data.restoreInputs(moments.get().total());
    }

    @Override
    public double[] leaveOneOutResiduals() {
        return data.restoreResiduals(decomposition.leaveOneOutResiduals());
    }

    @Override
    public double leaveOneOutError() {
        return validation.get().error();
    }

    @Override
    public String description() {
        return decomposition.description();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(validation.get().warnings());
        warnings.addAll(decomposition.warnings());
        if (moments.get().variance() > SUSPECT_VARIANCE) {
            warnings.add(
                    "The fit varies far more under the inputs' laws than the data do, so its moments are extrapolated.");
        }
        return List.copyOf(warnings);
    }
}

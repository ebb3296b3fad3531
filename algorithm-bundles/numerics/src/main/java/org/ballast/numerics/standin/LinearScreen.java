package org.ballast.numerics.standin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;

/** Ranks output scales by how well a plane fits on each, so that only the promising ones cost a fit of the surrogate. */
final class LinearScreen {
    private final RealMatrix basis;
    private final double[] outputs;

    LinearScreen(Columns inputs, double[] outputs) {
        double[][] rows = InputBox.around(inputs).rowsOf(inputs).stream()
                .map(row -> MathArrays.concatenate(row, new double[] {1}))
                .toArray(double[][]::new);
        SingularValueDecomposition decomposition = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows));
        this.basis = decomposition.getU().getSubMatrix(0, rows.length - 1, 0, decomposition.getRank() - 1);
        this.outputs = outputs;
    }

    Optional<OutputScale> best(List<OutputScale> scales) {
        return scales.stream().min(Comparator.comparingDouble(this::logError));
    }

    /** Returns the logarithm of the plane's residual in the output's own units, as Box and Cox (1964) compare scales. */
    double logError(OutputScale scale) {
        double[] scaled = scale.of(outputs);
        return Math.log(MathArrays.distance(scaled, basis.operate(basis.preMultiply(scaled))))
                - scale.meanLogSlope(outputs);
    }
}

package org.ballast.sdd;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.Cholesky;

/**
 * Adjusts coefficients, shapes and knots together, by Levenberg-Marquardt steps. The damping is a multiple of the mean
 * squared error, so it holds back what the data do not determine and vanishes as the fit becomes exact.
 */
final class JointLeastSquares {
    /** A mean squared error, of outputs with unit variance, that is rounding. */
    static final double EXACT = 1e-24;

    private static final int DAMPING_TRIALS = 4;
    private static final double LEAST_PROGRESS = 0.02;

    private JointLeastSquares() {}

    static ModelOnSample adjust(ModelOnSample start, int mostSteps) {
        ModelOnSample current = start;
        for (int step = 0; step < mostSteps && current.meanSquaredError() > EXACT; step++) {
            double before = current.meanSquaredError();
            current = improve(current);
            if (current.meanSquaredError() > (1 - LEAST_PROGRESS) * before) {
                break;
            }
        }
        return current;
    }

    private static ModelOnSample improve(ModelOnSample current) {
        List<ModelOnSample.Parameter> parameters = current.parameters();
        int count = parameters.size();
        double[][] gram = new double[count][count];
        double[] descent = new double[count];
        for (int row = 0; row < count; row++) {
            double[] slope = parameters.get(row).slope();
            descent[row] = Vectors.dot(slope, current.residuals());
            for (int column = 0; column <= row; column++) {
                gram[column][row] = Vectors.dot(slope, parameters.get(column).slope());
            }
        }
        double damping = current.meanSquaredError();
        for (int trial = 0; trial < DAMPING_TRIALS; trial++) {
            for (int index = 0; index < count; index++) {
                gram[index][index] += damping * parameters.get(index).stiffness();
                gram[index][index] += 1e-13 * gram[index][index] + Double.MIN_NORMAL;
            }
            Optional<ModelOnSample> better = solve(gram, descent)
                    .map(steps -> current.moved(parameters, steps))
                    .filter(moved -> moved.meanSquaredError() < current.meanSquaredError());
            if (better.isPresent()) {
                return better.get();
            }
            damping *= 30;
        }
        return current;
    }

    private static Optional<double[]> solve(double[][] gram, double[] descent) {
        double[][] copy = Arrays.stream(gram).map(double[]::clone).toArray(double[][]::new);
        return Cholesky.of(copy).map(factor -> factor.solveTransposed(factor.solve(descent)));
    }
}

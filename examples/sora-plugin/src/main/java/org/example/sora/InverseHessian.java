package org.example.sora;

import java.util.Arrays;

/** The BFGS estimate of an inverse Hessian, damped so that it stays positive definite. */
final class InverseHessian {
    /** With gradients of length 1, the first step crosses this share of the cube. */
    private static final double FIRST_STEP = 0.2;

    private static final double LEAST_SHARE_OF_CURVATURE = 0.2;

    private final double[][] rows;

    InverseHessian(int size) {
        rows = new double[size][size];
        for (int axis = 0; axis < size; axis++) {
            rows[axis][axis] = FIRST_STEP;
        }
    }

    double[] times(double[] vector) {
        return Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
    }

    /** Learns that the gradient changed by {@code turn} over {@code move}. */
    void update(double[] move, double[] turn) {
        double[] expectedMove = times(turn);
        double expected = Vectors.dot(turn, expectedMove);
        if (!Double.isFinite(expected) || expected <= 0) {
            return;
        }
        double[] damped = move;
        double found = Vectors.dot(turn, move);
        if (found < LEAST_SHARE_OF_CURVATURE * expected) {
            double share = (1 - LEAST_SHARE_OF_CURVATURE) * expected / (expected - found);
            damped = Vectors.plus(Vectors.times(move, share), 1 - share, expectedMove);
            found = LEAST_SHARE_OF_CURVATURE * expected;
        }
        for (int axis = 0; axis < rows.length; axis++) {
            double alongMove = ((1 + expected / found) * damped[axis] - expectedMove[axis]) / found;
            rows[axis] = Vectors.plus(Vectors.plus(rows[axis], alongMove, damped), -damped[axis] / found, expectedMove);
        }
    }
}

package org.ballast.numerics.regression;

import java.util.Arrays;
import java.util.OptionalInt;
import org.ballast.api.Columns;
import org.ballast.numerics.Vectors;

/**
 * Ranks candidate columns by least-angle regression (Efron, Hastie, Johnstone and Tibshirani 2004, Eqs. 2.4 to 2.13), and
 * keeps the least-squares fit of a constant and the columns so far, as in Blatman and Sudret (2011).
 *
 * <p>The equiangular vector grows by one orthogonal direction a step, so a step costs one pass over the candidates. For
 * one thread.
 */
public final class LeastAngleRegression {
    private static final double CONSTANT_SHARE = 1e-9;

    private final Columns candidates;
    private final LeastSquares fit;
    /** The candidates by rows, centred and scaled to the length of their preference. */
    private final double[][] rows;

    private final double[] correlations;
    private final double[] alongEquiangular;
    private final boolean[] closed;
    private double activeCorrelation;

    /**
     * Starts from the constant alone.
     *
     * @param preferences a positive weight for each candidate's correlation; all equal in the published method
     */
    public LeastAngleRegression(Columns candidates, double[] preferences, double[] outputs) {
        this.candidates = candidates;
        rows = new double[outputs.length][candidates.width()];
        closed = new boolean[candidates.width()];
        for (int candidate = 0; candidate < closed.length; candidate++) {
            standardize(candidate, preferences[candidate]);
        }
        double[] ones = new double[outputs.length];
        Arrays.fill(ones, 1);
        fit = new LeastSquares(outputs);
        fit.add(ones);
        correlations = innerProducts(fit.residuals());
        alongEquiangular = new double[closed.length];
    }

    private void standardize(int candidate, double length) {
        double[] column = candidates.column(candidate);
        double sum = 0;
        for (double value : column) {
            sum += value;
        }
        double mean = sum / column.length;
        double squares = 0;
        for (double value : column) {
            squares += (value - mean) * (value - mean);
        }
        closed[candidate] = !(Math.sqrt(squares / column.length) > CONSTANT_SHARE * Math.abs(mean));
        double factor = closed[candidate] ? 0 : length / Math.sqrt(squares);
        for (int row = 0; row < column.length; row++) {
            rows[row][candidate] = factor * (column[row] - mean);
        }
    }

    /** Returns the live fit: the constant, then the candidates in the order in which they entered. */
    public LeastSquares fit() {
        return fit;
    }

    /** Lets the next candidate enter and returns its index; empty when none is left that adds anything. */
    public OptionalInt next() {
        while (true) {
            int entering = fit.size() == 1 ? mostCorrelated() : advanceToNextTie();
            if (entering < 0) {
                return OptionalInt.empty();
            }
            closed[entering] = true;
            if (fit.add(candidates.column(entering))) {
                turnEquiangular(entering);
                return OptionalInt.of(entering);
            }
        }
    }

    private int mostCorrelated() {
        int best = -1;
        activeCorrelation = -1;
        for (int candidate = 0; candidate < closed.length; candidate++) {
            if (!closed[candidate] && Math.abs(correlations[candidate]) > activeCorrelation) {
                activeCorrelation = Math.abs(correlations[candidate]);
                best = candidate;
            }
        }
        return best;
    }

    private int advanceToNextTie() {
        int best = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < closed.length; candidate++) {
            if (!closed[candidate]) {
                double tie = Math.min(stepToTie(candidate, 1), stepToTie(candidate, -1));
                if (tie < step) {
                    step = tie;
                    best = candidate;
                }
            }
        }
        if (best >= 0) {
            Vectors.add(correlations, -step, alongEquiangular);
            activeCorrelation -= step;
        }
        return best;
    }

    /** A gap below zero is a tie that rounding has passed, as on a symmetric grid. */
    private double stepToTie(int candidate, double sign) {
        double closing = 1 - sign * alongEquiangular[candidate];
        double gap = Math.max(0, activeCorrelation - sign * correlations[candidate]);
        return closing > 0 ? gap / closing : Double.POSITIVE_INFINITY;
    }

    /** Adds so much of the new direction that the entering correlation falls at the same unit rate as the active ones. */
    private void turnEquiangular(int entering) {
        double[] alongNew = innerProducts(fit.direction(fit.size() - 1));
        double missing = Math.copySign(1, correlations[entering]) - alongEquiangular[entering];
        Vectors.add(alongEquiangular, missing / alongNew[entering], alongNew);
    }

    private double[] innerProducts(double[] vector) {
        double[] products = new double[closed.length];
        Vectors.combine(products, 1, vector, rows);
        return products;
    }
}

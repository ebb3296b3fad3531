package org.ballast.numerics.standin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;

/**
 * The normal approximation, by expectation propagation, to the weights of a probit regression (Minka 2001, "A family of algorithms
 * for approximate Bayesian inference", chapter 5). Each weight's prior variance is learned, after Tipping (2001), so that idle
 * features drop out.
 */
final class ProbitPosterior {
    private static final int ROUNDS = 12;
    private static final int SWEEPS = 3;

    /** So large against the probit's unit noise that separable points are separated sharply. */
    private static final double FIRST_DEVIATION = 1e5;

    /** How many observations' worth of pull keeps an idle feature from vanishing for good, and toward what share of the largest. */
    private static final double PULL = 0.1;

    private static final double IDLE_SHARE = 0.03;

    private final double[][] rows;
    private final double[] sitePrecisions;
    private final double[] siteShifts;
    private final double[] priorVariances;
    private double[] mean;
    private double[][] covariance;

    /**
     * Fits the weights.
     *
     * @param rows the features of each point, negated for those of the negative class
     * @param plausibilities how large each weight is expected to be against the others
     */
    ProbitPosterior(double[][] rows, double[] plausibilities) {
        this.rows = rows;
        sitePrecisions = new double[rows.length];
        siteShifts = new double[rows.length];
        priorVariances = Arrays.stream(plausibilities)
                .map(share -> Math.pow(share * FIRST_DEVIATION, 2))
                .toArray();
        mean = new double[plausibilities.length];
        covariance = MatrixUtils.createRealDiagonalMatrix(priorVariances).getData();
        propagate();
        for (int round = 0; round < ROUNDS; round++) {
            learnPriors(plausibilities);
            propagate();
        }
    }

    double[] mean() {
        return mean;
    }

    double[][] covariance() {
        return covariance;
    }

    private void propagate() {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int point = 0; point < rows.length; point++) {
                matchMoments(point);
            }
        }
    }

    /** Replaces one point's normal factor by the one that gives the same moments as its probit. */
    private void matchMoments(int point) {
        double[] lever = times(rows[point]);
        double variance = Vectors.dot(rows[point], lever);
        double value = Vectors.dot(rows[point], mean);
        double cavityVariance = 1 / (1 / variance - sitePrecisions[point]);
        if (!(cavityVariance > 0 && variance > 0)) {
            return;
        }
        double cavityMean = cavityVariance * (value / variance - siteShifts[point]);
        double spread = Math.sqrt(1 + cavityVariance);
        double score = cavityMean / spread;
        double hazard = Math.exp(StandardNormal.logDensity(score) - StandardNormal.logCdf(score));
        double narrowing = Math.max(0, Math.min(1, hazard * (score + hazard))) / (spread * spread);
        double precision = narrowing / (1 - cavityVariance * narrowing);
        double shift = precision * (cavityMean + cavityVariance * hazard / spread) + hazard / spread;
        update(lever, variance, value, precision - sitePrecisions[point], shift - siteShifts[point]);
        sitePrecisions[point] = precision;
        siteShifts[point] = shift;
    }

    private void learnPriors(double[] plausibilities) {
        double largest = IntStream.range(0, mean.length)
                .mapToDouble(feature -> Math.abs(mean[feature]))
                .max()
                .orElseThrow();
        double[] learned = new double[mean.length];
        for (int feature = 0; feature < mean.length; feature++) {
            double determined = Math.max(0, 1 - covariance[feature][feature] / priorVariances[feature]);
            double idle = IDLE_SHARE * plausibilities[feature] * Math.max(1, largest);
            learned[feature] = (mean[feature] * mean[feature] + PULL * idle * idle) / (determined + PULL);
        }
        for (int feature = 0; feature < mean.length; feature++) {
            double change = 1 / learned[feature] - 1 / priorVariances[feature];
            update(covariance[feature].clone(), covariance[feature][feature], mean[feature], change, 0);
            priorVariances[feature] = learned[feature];
        }
    }

    /** Adds a normal factor in one linear function of the weights, whose covariance with them is the lever. */
    private void update(double[] lever, double variance, double value, double precision, double shift) {
        double damping = 1 / (1 + precision * variance);
        for (int row = 0; row < mean.length; row++) {
            mean[row] += damping * (shift - precision * value) * lever[row];
            double factor = damping * precision * lever[row];
            for (int column = 0; column < mean.length; column++) {
                covariance[row][column] -= factor * lever[column];
            }
        }
    }

    private double[] times(double[] row) {
        return Arrays.stream(covariance)
                .mapToDouble(entries -> Vectors.dot(entries, row))
                .toArray();
    }
}

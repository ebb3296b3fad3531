package org.ballast.kriging;

import java.util.Arrays;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;

/**
 * The variance of the process, in the user's units, made to agree with its leave-one-out residuals.
 *
 * <p>The likelihood's own estimate is too small in two ways. It takes the fitted length scales as known, so it is widened
 * by the share of the degrees of freedom that they used. And it is the same everywhere, though an output with a kink or a
 * step is far rougher in some places: if any residual is too large to be chance, the variance near large residuals is
 * raised to match them.
 */
final class Calibration {
    private static final double FALSE_ALARM = 0.01;

    private final double[][] coordinates;
    private final double variance;
    private final double nugget;
    /** Each point's squared residual over its predicted variance; empty if all are plausible. */
    private final double[] surprises;

    Calibration(GaussianProcess process, double outputDeviation, double optimism) {
        coordinates = process.coordinates();
        nugget = process.correlation().nugget();
        double[] scores = new double[process.points().size()];
        double[] weights = process.weights();
        Arrays.setAll(
                scores, point -> weights[point] * weights[point] / (process.precisions()[point] * process.variance()));
        double level = Math.max(1, Arrays.stream(scores).sum() / scores.length);
        double widening = Math.max(optimism, wideningForLengthScales(process));
        variance = process.variance() * level * widening * outputDeviation * outputDeviation;
        Vectors.scale(scores, 1 / level);
        double plausible = Math.pow(StandardNormal.quantile(FALSE_ALARM / (2 * scores.length)), 2);
        surprises = Arrays.stream(scores).anyMatch(score -> score > plausible) ? scores : new double[0];
    }

    private static double wideningForLengthScales(GaussianProcess process) {
        double freedom = process.degreesOfFreedom();
        return 1 + (process.points().width() + 2) / freedom;
    }

    /**
     * Returns the factor that turns each share of the process variance into a variance.
     *
     * @param at the coordinates of some new points
     */
    double[] factors(double[][] at, double[] shares) {
        double[] factors = new double[shares.length];
        Arrays.fill(factors, variance);
        if (surprises.length > 0) {
            double[] local = localSurprise(at);
            for (int row = 0; row < factors.length; row++) {
                // Residuals hold the noise too, so what they have in excess is measured on both.
                factors[row] *= 1 + Math.max(0, local[row] - 1) * (1 + nugget / shares[row]);
            }
        }
        return factors;
    }

    /** Averages the surprises with weights that fall as the fourth power of distance. */
    private double[] localSurprise(double[][] at) {
        int count = at[0].length;
        double[] sums = new double[count];
        double[] totals = new double[count];
        for (int point = 0; point < surprises.length; point++) {
            double[] weights = Correlation.squaredDistances(coordinates, point, at);
            for (int row = 0; row < count; row++) {
                weights[row] = 1 / (weights[row] * weights[row] + 1e-100);
            }
            Vectors.add(totals, 1, weights);
            Vectors.add(sums, surprises[point], weights);
        }
        Arrays.setAll(sums, row -> sums[row] / totals[row]);
        return sums;
    }
}

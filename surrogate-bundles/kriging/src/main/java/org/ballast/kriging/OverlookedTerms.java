package org.ballast.kriging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.PolynomialBasis;
import org.ballast.numerics.regression.Term;

/**
 * Finds the polynomials of one input that a trend lacks. The expansion ranks terms by ordinary least squares, where a rough
 * part of the output drowns the small terms of a smooth part; the process then takes those for noise. Here they are tested
 * by generalized least squares, in which the process has taken the rough part away.
 */
final class OverlookedTerms {
    /** Five standard errors, which chance does not give among some hundred candidates. */
    private static final double LEAST_SQUARED_SCORE = 25;

    /** An odd or an even function skips every other degree. */
    private static final int DEGREES_AHEAD = 2;

    private static final double DEPENDENT_SHARE = 1e-16;

    private OverlookedTerms() {}

    /** Returns the process with those terms added, or nothing if there are none. */
    static Optional<GaussianProcess> addedTo(GaussianProcess process, int highestDegree) {
        PolynomialBasis trend = process.trend();
        if (process.isExplainedByTrend() || 2 * trend.size() > process.points().size()) {
            return Optional.empty();
        }
        List<Term> candidates = candidates(trend, highestDegree);
        double[][] columns = new PolynomialBasis(trend.families(), candidates)
                .values(process.points().inputs());
        List<Term> terms = new ArrayList<>(trend.terms());
        for (int index = 0; index < columns.length; index++) {
            if (squaredScore(process, columns[index]) > LEAST_SQUARED_SCORE) {
                terms.add(candidates.get(index));
            }
        }
        return terms.size() == trend.size()
                ? Optional.empty()
                : Optional.of(process.withTrend(new PolynomialBasis(trend.families(), terms)));
    }

    private static List<Term> candidates(PolynomialBasis trend, int highestDegree) {
        List<Term> candidates = new ArrayList<>();
        for (int input = 0; input < trend.families().size(); input++) {
            int allowed = Math.min(highestDegree, trend.families().get(input).highestDegree());
            int highest = Math.min(allowed, degreeIn(trend, input) + DEGREES_AHEAD);
            for (int degree = 1; degree <= highest; degree++) {
                candidates.add(Term.CONSTANT.with(input, degree));
            }
        }
        candidates.removeAll(trend.terms());
        return candidates;
    }

    private static int degreeIn(PolynomialBasis trend, int input) {
        return trend.terms().stream()
                .mapToInt(term -> term.degreeIn(input))
                .max()
                .orElse(0);
    }

    /** Returns the square of a term's coefficient over its standard error. */
    private static double squaredScore(GaussianProcess process, double[] column) {
        double[] whitened = process.factor().solve(column);
        double whole = Vectors.dot(whitened, whitened);
        process.trendFit().removeSpanned(whitened);
        double left = Vectors.dot(whitened, whitened);
        double projection = Vectors.dot(whitened, process.trendFit().residuals());
        return left > DEPENDENT_SHARE * whole ? projection * projection / (left * process.variance()) : 0;
    }
}

package org.ballast.kriging;

import java.util.Arrays;
import java.util.Optional;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.Cholesky;
import org.ballast.numerics.regression.PolynomialBasis;
import org.ballast.numerics.regression.SparseExpansion;
import org.ballast.numerics.regression.TrainingPoints;

/**
 * Lets ranked polynomials enter the trend one by one, and keeps the trend with the least leave-one-out error.
 *
 * <p>Schöbi, Sudret and Wiart fit the length scales anew for every size of the trend. Here they are fitted for the constant
 * and for the whole expansion, every size is judged under both in a single pass, and the winner is fitted again. The error
 * carries the small-sample correction of the expansion, or the terms would win on the very points that picked them.
 * Where there are points to spare and noise is learned, {@link OverlookedTerms} follow.
 */
record PolynomialTrendTraining(LikelihoodTraining ordinary, int highestDegree) implements Training {
    private static final double NEARLY_ALL = 0.9;
    private static final int MOST_COMPLETIONS = 4;

    private record Size(GaussianProcess process, int terms, double error) {}

    @Override
    public GaussianProcess train(TrainingPoints points) {
        return completed(around(ordinary.train(points)));
    }

    @Override
    public GaussianProcess retrain(TrainingPoints points, GaussianProcess earlier) {
        LikelihoodClimb climb = new LikelihoodClimb(points, ordinary.allowsNoise());
        return completed(around(climb.from(earlier.correlation(), LikelihoodTraining.trend(points, 0))));
    }

    @Override
    public GaussianProcess trainPart(TrainingPoints part, GaussianProcess whole) {
        if (!LikelihoodTraining.hasPointsToSpare(part)) {
            return train(part);
        }
        PolynomialBasis ranked = rank(part);
        GaussianProcess plain =
                new LikelihoodClimb(part, ordinary.allowsNoise()).condition(whole.correlation(), ranked);
        GaussianProcess sized = plain.withTrend(ranked.leading(bestSize(plain).terms()));
        return ordinary.allowsNoise()
                ? OverlookedTerms.addedTo(sized, highestDegree).orElse(sized)
                : sized;
    }

    /** Adds the terms that the process shows to be missing, which changes the length scales, which may show further ones. */
    private GaussianProcess completed(GaussianProcess start) {
        if (!ordinary.allowsNoise() || !LikelihoodTraining.hasPointsToSpare(start.points())) {
            return start;
        }
        LikelihoodClimb climb = new LikelihoodClimb(start.points(), true);
        GaussianProcess process = start;
        for (int round = 0; round < MOST_COMPLETIONS; round++) {
            Optional<GaussianProcess> fuller = OverlookedTerms.addedTo(process, highestDegree);
            if (fuller.isEmpty()) {
                break;
            }
            process = climb.from(process.correlation(), fuller.get().trend());
        }
        return process;
    }

    @Override
    public boolean selectsTerms() {
        return true;
    }

    private PolynomialBasis rank(TrainingPoints points) {
        PolynomialBasis ranked = SparseExpansion.select(
                points, points.polynomials(), highestDegree, ordinary.random().split("terms"));
        return ranked.leading(Math.max(1, Math.min(ranked.size(), points.size() - 2)));
    }

    private GaussianProcess around(GaussianProcess plain) {
        PolynomialBasis ranked = rank(plain.points());
        LikelihoodClimb climb = new LikelihoodClimb(plain.points(), ordinary.allowsNoise());
        GaussianProcess full = climb.from(
                climb.space()
                        .start(
                                plain.correlation().kernel(),
                                1,
                                ordinary.random().split(1)),
                ranked);
        Size underPlain = bestSize(plain.withTrend(ranked));
        Size underFull = bestSize(full);
        Size best = underPlain.error() <= underFull.error() ? underPlain : underFull;
        PolynomialBasis trend = best.process().trend().leading(best.terms());
        if (best.terms() == 1 && best.equals(underPlain)) {
            return plain;
        }
        boolean isNearlyFull = best.equals(underFull) && best.terms() > NEARLY_ALL * ranked.size();
        return isNearlyFull ? full.withTrend(trend) : climb.from(best.process().correlation(), trend);
    }

    /** Judges every leading part of a process's trend: each term takes one direction from the weights and precisions. */
    private static Size bestSize(GaussianProcess process) {
        TrainingPoints points = process.points();
        Cholesky factor = process.factor();
        double[] weights = factor.solveTransposed(factor.solve(points.outputs()));
        double[] precisions = factor.inverseDiagonal();
        double[] projections = process.trendFit().projections();
        double[][] directions = process.trendDirections();
        double[] residuals = new double[points.size()];
        Size best = new Size(process, 1, Double.POSITIVE_INFINITY);
        for (int term = 0; term < directions.length; term++) {
            Vectors.add(weights, -projections[term], directions[term]);
            GaussianProcess.removeDirection(precisions, directions[term]);
            Arrays.setAll(residuals, point -> weights[point] / precisions[point]);
            double freedom = 1 - (term + 1.0) / points.size();
            // The expansion's correction comes to about this for well-spread points.
            double error = Vectors.meanSquare(residuals) / (freedom * freedom);
            if (error < best.error()) {
                best = new Size(process, term + 1, error);
            }
        }
        return best;
    }
}

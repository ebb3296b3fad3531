package org.ballast.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.Cholesky;
import org.ballast.numerics.regression.LeastSquares;
import org.ballast.numerics.regression.Once;
import org.ballast.numerics.regression.PolynomialBasis;
import org.ballast.numerics.regression.Term;
import org.ballast.numerics.regression.TrainingPoints;

/**
 * A Gaussian process with a polynomial trend, conditioned on some points (Santner, Williams and Notz 2003). With the
 * correlation matrix factorized as L L', the trend is an ordinary least-squares fit to everything whitened by L. Outputs
 * are standardized. Immutable.
 */
final class GaussianProcess {
    /** Outputs are known no better than this, so an exact fit has a finite likelihood. */
    private static final double ROUNDING_VARIANCE = 1e-26;

    /** Whitening stretches columns very unevenly, so only a term that is lost in rounding is left out. */
    private static final double DEPENDENT_SHARE = 1e-11;

    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    private final TrainingPoints points;
    private final Correlation correlation;
    private final double[][] coordinates;
    private final Cholesky factor;
    private final PolynomialBasis trend;
    private final LeastSquares trendFit;
    private final double[] weights;
    private final double repeats;
    private final double misfit;
    private final Once<double[]> precisions = new Once<>(this::computePrecisions);

    private GaussianProcess(
            TrainingPoints points,
            Correlation correlation,
            double[][] coordinates,
            Cholesky factor,
            PolynomialBasis basis) {
        this.points = points;
        this.correlation = correlation;
        this.coordinates = coordinates;
        this.factor = factor;
        trendFit = new LeastSquares(factor.solve(points.outputs()));
        List<Term> taken = new ArrayList<>();
        double[][] columns = basis.values(points.inputs());
        for (int term = 0; term < columns.length; term++) {
            if (trendFit.add(factor.solve(columns[term]), DEPENDENT_SHARE)) {
                taken.add(basis.terms().get(term));
            }
        }
        trend = new PolynomialBasis(basis.families(), taken);
        double[] residuals = trendFit.residuals();
        weights = factor.solveTransposed(residuals);
        repeats = Arrays.stream(points.observations()).sum() - points.size();
        misfit = Vectors.dot(residuals, residuals) + points.totalScatter() / correlation.nugget();
    }

    /** Conditions on the points; empty if rounding has made their correlation matrix indefinite. */
    static Optional<GaussianProcess> of(TrainingPoints points, Correlation correlation, PolynomialBasis trend) {
        double[][] coordinates = correlation.coordinates(points.inputs());
        return Cholesky.of(correlation.upperMatrix(coordinates, points.observations()))
                .map(factor -> new GaussianProcess(points, correlation, coordinates, factor, trend));
    }

    /** Conditions on these points and one more at their end, by adding a row to the factor. */
    GaussianProcess extendedTo(TrainingPoints more) {
        double[][] added = correlation.coordinates(more.inputs().slice(points.size(), more.size()));
        double nugget = correlation.nugget();
        Cholesky longer = factor.extended(correlation.between(added, coordinates)[0], 1 + nugget, nugget);
        return new GaussianProcess(more, correlation, correlation.coordinates(more.inputs()), longer, trend);
    }

    GaussianProcess withTrend(PolynomialBasis other) {
        return new GaussianProcess(points, correlation, coordinates, factor, other);
    }

    TrainingPoints points() {
        return points;
    }

    Correlation correlation() {
        return correlation;
    }

    double[][] coordinates() {
        return coordinates;
    }

    Cholesky factor() {
        return factor;
    }

    PolynomialBasis trend() {
        return trend;
    }

    /** Returns the whitened fit of the trend, to be read only. */
    LeastSquares trendFit() {
        return trendFit;
    }

    /** Returns each point's weight on its correlation in the prediction. */
    double[] weights() {
        return weights;
    }

    /** Returns the number of observations beyond the first at each point. */
    double repeats() {
        return repeats;
    }

    double degreesOfFreedom() {
        return points.size() + repeats - trend.size();
    }

    /** Returns the variance of the process that is most likely given the other hyperparameters. */
    double variance() {
        return misfit / degreesOfFreedom() + ROUNDING_VARIANCE;
    }

    /** Says whether the trend alone reproduces the outputs, so that they say nothing about the correlation. */
    boolean isExplainedByTrend() {
        return misfit * correlation.nugget() < ROUNDING_VARIANCE * points.size();
    }

    /** Returns the restricted log-likelihood (Patterson and Thompson 1971) at the best variance, up to a constant. */
    double restrictedLikelihood() {
        return -0.5 * (residualDeviance() + trendFit.gramFactor().logDeterminant());
    }

    /**
     * Returns the log density of the outputs if the trend's coefficients are normal and together have the outputs'
     * variance. Unlike the restricted likelihood, it can be compared between trends.
     */
    double evidence() {
        double[][] covariance = trendFit.gramFactor().transposeTimesSelf();
        for (int term = 0; term < covariance.length; term++) {
            Vectors.scale(covariance[term], 1.0 / covariance.length);
            // The margin keeps the matrix definite in spite of rounding.
            covariance[term][term] = covariance[term][term] * (1 + 1e-12) + variance();
        }
        Cholesky spread = Cholesky.of(covariance).orElseThrow();
        double[] whitened = spread.solve(trendFit.projections());
        double trendDeviance = spread.logDeterminant() + Vectors.dot(whitened, whitened);
        return -0.5 * (residualDeviance() + trendDeviance + (points.size() + repeats) * LOG_TWO_PI);
    }

    private double residualDeviance() {
        return degreesOfFreedom() * (1 + Math.log(variance()))
                + factor.logDeterminant()
                + repeats * Math.log(correlation.nugget());
    }

    /** Returns the vectors whose outer products the trend takes from the inverse of the correlation matrix. */
    double[][] trendDirections() {
        double[][] directions = new double[trend.size()][];
        Arrays.setAll(directions, term -> factor.solveTransposed(trendFit.direction(term)));
        return directions;
    }

    /** Returns for each point the process variance over the variance of its leave-one-out residual (Dubrule 1983). */
    double[] precisions() {
        return precisions.get();
    }

    private double[] computePrecisions() {
        double[] diagonal = factor.inverseDiagonal();
        for (double[] direction : trendDirections()) {
            removeDirection(diagonal, direction);
        }
        return diagonal;
    }

    /** Lowers precisions by a direction of the trend. A point that alone fixes a term keeps a trace, not 0. */
    static void removeDirection(double[] precisions, double[] direction) {
        for (int point = 0; point < precisions.length; point++) {
            precisions[point] =
                    Math.max(precisions[point] - direction[point] * direction[point], 1e-14 * precisions[point]);
        }
    }

    double[] leaveOneOutResiduals() {
        double[] residuals = precisions().clone();
        Arrays.setAll(residuals, point -> weights[point] / residuals[point]);
        return residuals;
    }
}

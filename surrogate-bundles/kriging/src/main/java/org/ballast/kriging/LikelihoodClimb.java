package org.ballast.kriging;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.Cholesky;
import org.ballast.numerics.regression.PolynomialBasis;
import org.ballast.numerics.regression.TrainingPoints;

/** Climbs to a peak of the restricted likelihood and its prior by Newton steps, which are damped to stay in a trust region. */
final class LikelihoodClimb {
    private static final int MOST_STEPS = 40;
    private static final double FIRST_RADIUS = 1;
    private static final double LARGEST_RADIUS = 2;
    private static final double SMALLEST_RADIUS = 0.01;
    /** The nugget ranges over many more decades than a length scale, so it may move this many times as far. */
    private static final double NUGGET_STRIDE = 4;

    private static final double AT_BOUND = 1e-9;
    private static final double LEAST_DAMPING = 1e-3;

    private final TrainingPoints points;
    private final HyperparameterSpace space;
    private final double negligibleGain;

    LikelihoodClimb(TrainingPoints points, boolean allowsNoise) {
        this.points = points;
        space = new HyperparameterSpace(points, allowsNoise);
        negligibleGain = 0.02 + 0.001 * points.size();
    }

    HyperparameterSpace space() {
        return space;
    }

    GaussianProcess from(Correlation start, PolynomialBasis trend) {
        GaussianProcess current = condition(space.correlation(start.kernel(), space.position(start)), trend);
        if (current.isExplainedByTrend()) {
            return current;
        }
        double radius = FIRST_RADIUS;
        LikelihoodSlope slope = space.posteriorSlope(current);
        for (int count = 0; count < MOST_STEPS && radius > SMALLEST_RADIUS; count++) {
            double[] position = space.position(current.correlation());
            double[] step = step(position, slope, radius);
            double promised = promisedGain(slope, step);
            if (promised < negligibleGain) {
                break;
            }
            Vectors.add(position, 1, step);
            GaussianProcess trial = condition(space.correlation(start.kernel(), position), trend);
            double gain = height(trial) - height(current);
            if (gain > 0) {
                current = trial;
                if (Math.max(gain, promised) < 3 * negligibleGain) {
                    break;
                }
                slope = space.posteriorSlope(current);
            }
            radius = gain > 0.25 * promised ? Math.min(LARGEST_RADIUS, 1.5 * radius) : 0.4 * length(step);
        }
        return current;
    }

    /** Conditions on the points, with a larger nugget if rounding demands it. */
    GaussianProcess condition(Correlation correlation, PolynomialBasis trend) {
        for (double nugget = correlation.nugget(); Double.isFinite(nugget); nugget *= 10) {
            Correlation safer =
                    new Correlation(correlation.kernel(), correlation.centres(), correlation.lengths(), nugget);
            Optional<GaussianProcess> process = GaussianProcess.of(points, safer, trend);
            if (process.isPresent()) {
                return process.get();
            }
        }
        throw new IllegalStateException("no nugget makes the correlation matrix definite");
    }

    private double height(GaussianProcess process) {
        return process.restrictedLikelihood() + space.logPrior(process.correlation());
    }

    /** Damps the Newton step until it is within the radius. */
    private double[] step(double[] position, LikelihoodSlope slope, double radius) {
        for (double damping = LEAST_DAMPING; Double.isFinite(damping); damping *= 3) {
            Optional<double[]> step = boundedStep(position, slope, damping);
            if (step.isPresent() && length(step.get()) <= radius) {
                return step.get();
            }
        }
        return new double[position.length];
    }

    /** Solves for the step; a coordinate that would cross a bound is held there, and the others are solved for again. */
    private Optional<double[]> boundedStep(double[] position, LikelihoodSlope slope, double damping) {
        double[] step = new double[position.length];
        int[] free = IntStream.range(0, position.length).toArray();
        while (true) {
            double[][] matrix = new double[free.length][];
            double[] right = new double[free.length];
            for (int row = 0; row < free.length; row++) {
                matrix[row] = Vectors.select(slope.information()[free[row]], free);
                matrix[row][row] += damping / (stride(free[row]) * stride(free[row]));
                right[row] = slope.gradient()[free[row]] - Vectors.dot(slope.information()[free[row]], step);
            }
            Optional<double[]> solved = Cholesky.of(matrix).map(factor -> factor.solveTransposed(factor.solve(right)));
            if (solved.isEmpty()) {
                return solved;
            }
            int[] inside = holdAtBounds(position, free, solved.get(), step);
            if (inside.length == free.length) {
                for (int row = 0; row < free.length; row++) {
                    step[free[row]] = solved.get()[row];
                }
                return Optional.of(step);
            }
            free = inside;
        }
    }

    /** Writes into the step the moves that end on a bound, and returns the other coordinates. */
    private int[] holdAtBounds(double[] position, int[] free, double[] moves, double[] step) {
        int[] inside = new int[free.length];
        int count = 0;
        for (int row = 0; row < free.length; row++) {
            int index = free[row];
            double target = position[index] + moves[row];
            double bounded = Math.max(space.lower(index), Math.min(space.upper(index), target));
            if (Math.abs(bounded - target) > AT_BOUND) {
                step[index] = bounded - position[index];
            } else {
                inside[count++] = index;
            }
        }
        return Arrays.copyOf(inside, count);
    }

    private double stride(int index) {
        return index == space.nuggetIndex() ? NUGGET_STRIDE : 1;
    }

    private double length(double[] step) {
        double longest = 0;
        for (int index = 0; index < step.length; index++) {
            longest = Math.max(longest, Math.abs(step[index]) / stride(index));
        }
        return longest;
    }

    private static double promisedGain(LikelihoodSlope slope, double[] step) {
        double[] meanGradient = slope.gradient().clone();
        Vectors.combine(meanGradient, -0.5, step, slope.information());
        return Vectors.dot(meanGradient, step);
    }
}

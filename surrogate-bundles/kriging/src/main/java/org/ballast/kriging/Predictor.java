package org.ballast.kriging;

import java.util.Arrays;
import java.util.function.Function;
import org.ballast.api.Columns;
import org.ballast.numerics.Vectors;

/** The mean, gradient and covariance of a conditioned process at new points, in blocks that stay in the cache. Immutable. */
final class Predictor {
    private static final int BLOCK = 512;
    private static final int FEW_ROWS = 40;

    private final GaussianProcess process;
    private final Correlation correlation;
    private final double[] coefficients;
    private final double[][] pointRows;
    private final double[] pointNorms;

    /**
     * What the data explain of the process at some new points, and what estimating the trend adds back. Each has a column
     * for each new point, whose inner products are covariances.
     */
    record Conditioning(double[][] coordinates, double[][] explained, double[][] trendDoubt) {}

    Predictor(GaussianProcess process) {
        this.process = process;
        correlation = process.correlation();
        coefficients = process.trendFit().coefficients();
        Columns points = Columns.of(process.points().size(), process.coordinates());
        pointRows = new double[points.size()][];
        Arrays.setAll(pointRows, points::row);
        pointNorms = sumsOfSquares(process.coordinates());
    }

    double[] mean(Columns inputs) {
        return inBlocks(inputs, this::blockMean);
    }

    /** Applies a function to the rows a block at a time, and joins its results. */
    static double[] inBlocks(Columns inputs, Function<Columns, double[]> function) {
        double[] results = new double[inputs.size()];
        for (int from = 0; from < results.length; from += BLOCK) {
            double[] part = function.apply(inputs.slice(from, Math.min(results.length, from + BLOCK)));
            System.arraycopy(part, 0, results, from, part.length);
        }
        return results;
    }

    private double[] blockMean(Columns block) {
        double[] mean = process.trend().sum(coefficients, block);
        double[][] coordinates = correlation.coordinates(block);
        if (block.size() < FEW_ROWS) {
            addRowByRow(mean, Columns.of(block.size(), coordinates));
        } else {
            addPointByPoint(mean, coordinates);
        }
        return mean;
    }

    private void addPointByPoint(double[] mean, double[][] coordinates) {
        double[] squaredNorms = sumsOfSquares(coordinates);
        double[] values = new double[mean.length];
        double[] scratch = new double[mean.length];
        for (int point = 0; point < pointRows.length; point++) {
            squaredDistances(pointRows[point], pointNorms[point], coordinates, squaredNorms, values);
            correlation.kernel().correlate(values, scratch);
            Vectors.add(mean, process.weights()[point], values);
        }
    }

    /** Does the same arithmetic in the same order, in loops across the training points, which are the longer ones here. */
    private void addRowByRow(double[] mean, Columns coordinates) {
        double[] weights = process.weights();
        double[] values = new double[weights.length];
        double[] scratch = new double[weights.length];
        for (int row = 0; row < mean.length; row++) {
            double[] at = coordinates.row(row);
            double sum = mean[row];
            squaredDistances(at, squaredNorm(at), process.coordinates(), pointNorms, values);
            correlation.kernel().correlate(values, scratch);
            for (int point = 0; point < weights.length; point++) {
                sum += weights[point] * values[point];
            }
            mean[row] = sum;
        }
    }

    private static double squaredNorm(double[] point) {
        double sum = 0;
        for (double coordinate : point) {
            sum += coordinate * coordinate;
        }
        return sum;
    }

    /** Expands the square, which leaves one multiplication for each input. */
    private static void squaredDistances(
            double[] point, double pointNorm, double[][] coordinates, double[] squaredNorms, double[] distances) {

        for (int row = 0; row < distances.length; row++) {
            distances[row] = squaredNorms[row] + pointNorm;
        }
        Vectors.combine(distances, -2, point, coordinates);
    }

    /** Returns a new column for each input. */
    double[][] gradient(Columns inputs) {
        double[][] gradient = process.trend().gradient(coefficients, inputs);
        for (int from = 0; from < inputs.size(); from += BLOCK) {
            double[][] part = processGradient(inputs.slice(from, Math.min(inputs.size(), from + BLOCK)));
            for (int axis = 0; axis < part.length; axis++) {
                for (int row = 0; row < part[axis].length; row++) {
                    gradient[axis][from + row] += part[axis][row] / correlation.lengths()[axis];
                }
            }
        }
        return gradient;
    }

    private double[][] processGradient(Columns block) {
        double[][] coordinates = correlation.coordinates(block);
        double[] squaredNorms = sumsOfSquares(coordinates);
        double[][] gradient = new double[coordinates.length][block.size()];
        double[] steepness = new double[block.size()];
        double[] scratch = new double[block.size()];
        for (int point = 0; point < pointRows.length; point++) {
            squaredDistances(pointRows[point], pointNorms[point], coordinates, squaredNorms, steepness);
            correlation.kernel().steepness(steepness, scratch);
            Vectors.scale(steepness, process.weights()[point]);
            for (int axis = 0; axis < coordinates.length; axis++) {
                addPull(gradient[axis], pointRows[point][axis], coordinates[axis], steepness);
            }
        }
        return gradient;
    }

    private static void addPull(double[] sums, double toward, double[] coordinate, double[] strengths) {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += strengths[row] * (toward - coordinate[row]);
        }
    }

    Conditioning condition(Columns inputs) {
        double[][] coordinates = correlation.coordinates(inputs);
        double[][] explained = correlation.between(process.coordinates(), coordinates);
        process.factor().solveInPlace(explained);
        double[][] trendDoubt = process.trend().values(inputs);
        process.trendFit().gramFactor().solveInPlace(trendDoubt);
        for (int term = 0; term < trendDoubt.length; term++) {
            Vectors.combine(trendDoubt[term], -1, process.trendFit().direction(term), explained);
        }
        return new Conditioning(coordinates, explained, trendDoubt);
    }

    /** Returns the variances as shares of the process variance; no less than the rounding of their own sums. */
    static double[] variance(Conditioning at) {
        double[] variance = sumsOfSquares(at.trendDoubt());
        double[] explained = sumsOfSquares(at.explained());
        for (int row = 0; row < variance.length; row++) {
            variance[row] += Math.max(1 - explained[row], 1e-15);
        }
        return variance;
    }

    /** Returns the covariances as shares of the process variance, with a column for each of the second points. */
    double[][] covariance(Conditioning first, Conditioning second) {
        double[][] columns = correlation.between(second.coordinates(), first.coordinates());
        addInnerProducts(columns, -1, first.explained(), second.explained());
        addInnerProducts(columns, 1, first.trendDoubt(), second.trendDoubt());
        return columns;
    }

    private static void addInnerProducts(double[][] columns, double sign, double[][] first, double[][] second) {
        Columns others = Columns.of(columns.length, second);
        for (int column = 0; column < columns.length; column++) {
            Vectors.combine(columns[column], sign, others.row(column), first);
        }
    }

    private static double[] sumsOfSquares(double[][] vectors) {
        double[] sums = new double[vectors[0].length];
        for (double[] vector : vectors) {
            for (int row = 0; row < sums.length; row++) {
                sums[row] += vector[row] * vector[row];
            }
        }
        return sums;
    }
}

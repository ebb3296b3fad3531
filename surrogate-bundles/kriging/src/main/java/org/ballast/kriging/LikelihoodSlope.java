package org.ballast.kriging;

import java.util.Arrays;
import org.ballast.numerics.Vectors;

/**
 * The gradient of the restricted log-likelihood by the logarithms of the length scales and, last, of the nugget, with the
 * average information matrix of Gilmour, Thompson and Cullis (1995) as its curvature. The variance is profiled out.
 */
record LikelihoodSlope(double[] gradient, double[][] information) {
    static LikelihoodSlope of(GaussianProcess process) {
        int count = process.points().width() + 1;
        // For each hyperparameter: the correlation matrix's derivative times the weights, and its trace under the
        // projection.
        double[][] pulls = new double[count][process.points().size()];
        double[] traces = new double[count];
        differentiate(process, pulls, traces);

        double variance = process.variance();
        double scatter = process.points().totalScatter() / process.correlation().nugget();
        double[] gains = new double[count];
        Arrays.setAll(gains, index -> Vectors.dot(pulls[index], process.weights()) / variance);
        gains[count - 1] += scatter / variance;
        traces[count - 1] += process.repeats();
        double[] gradient = new double[count];
        Arrays.setAll(gradient, index -> 0.5 * (gains[index] - traces[index]));

        double[][] information = information(process, pulls, gains);
        information[count - 1][count - 1] += 0.5 * scatter / variance;
        return new LikelihoodSlope(gradient, information);
    }

    private static void differentiate(GaussianProcess process, double[][] pulls, double[] traces) {
        double[][] coordinates = process.coordinates();
        double[] weights = process.weights();
        double[][] projection = projection(process);
        double[] steepness = Correlation.pairDistances(coordinates);
        process.correlation().kernel().steepness(steepness, new double[steepness.length]);
        double[] projected = byPairs(projection);
        for (int axis = 0; axis < coordinates.length; axis++) {
            for (int point = 0; point < weights.length; point++) {
                traces[axis] += 2 * addPairs(point, coordinates[axis], steepness, projected, weights, pulls[axis]);
            }
        }
        for (int point = 0; point < weights.length; point++) {
            double noise = process.correlation().nugget() / process.points().observations()[point];
            pulls[coordinates.length][point] = noise * weights[point];
            traces[coordinates.length] += noise * projection[point][point];
        }
    }

    /** Adds to one length scale's pull what a point's pairs with later points give, and returns their part of the trace. */
    private static double addPairs(
            int point, double[] coordinate, double[] steepness, double[] projected, double[] weights, double[] pull) {
        int offset = Correlation.firstPair(point, weights.length) - point - 1;
        double origin = coordinate[point];
        double weight = weights[point];
        double trace = 0;
        double ownPull = 0;
        for (int other = point + 1; other < weights.length; other++) {
            double gap = coordinate[other] - origin;
            double derivative = steepness[offset + other] * gap * gap;
            trace += derivative * projected[offset + other];
            ownPull += derivative * weights[other];
            pull[other] += derivative * weight;
        }
        pull[point] += ownPull;
        return trace;
    }

    private static double[] byPairs(double[][] upper) {
        int size = upper.length;
        double[] pairs = new double[Correlation.firstPair(size, size)];
        for (int point = 0; point < size; point++) {
            System.arraycopy(upper[point], point + 1, pairs, Correlation.firstPair(point, size), size - point - 1);
        }
        return pairs;
    }

    /** Returns the upper triangle of the matrix that turns the outputs into the weights. */
    private static double[][] projection(GaussianProcess process) {
        double[][] projection = process.factor().inverse();
        double[][] directions = process.trendDirections();
        double[] entries = new double[directions.length];
        for (int point = 0; point < projection.length; point++) {
            for (int term = 0; term < entries.length; term++) {
                entries[term] = directions[term][point];
            }
            Vectors.combine(projection[point], -1, entries, directions, 0, entries.length, point, projection.length);
        }
        return projection;
    }

    private static double[][] information(GaussianProcess process, double[][] pulls, double[] gains) {
        double[][] whitened = new double[pulls.length][];
        double[][] information = new double[pulls.length][pulls.length];
        for (int row = 0; row < pulls.length; row++) {
            whitened[row] = process.factor().solve(pulls[row]);
            process.trendFit().removeSpanned(whitened[row]);
            for (int column = 0; column <= row; column++) {
                double joint = Vectors.dot(whitened[row], whitened[column]) / process.variance();
                information[row][column] = 0.5 * (joint - gains[row] * gains[column] / process.degreesOfFreedom());
                information[column][row] = information[row][column];
            }
        }
        return information;
    }
}

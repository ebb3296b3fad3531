package org.ballast.robust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.numerics.Vectors;

/**
 * Fits {@link Facets} to standardized data by gradient steps with momentum, scaled for each plane as in Adam (Kingma and
 * Ba, 2015). A call shows only the facet that is on top, so there are far more slopes than the calls could fix. A penalty
 * on the slopes makes up for that: each hot spot of a structure depends on few of the inputs.
 */
final class FacetTraining {
    private static final double STEP = 0.02;
    private static final double MOMENTUM = 0.9;
    private static final double MEMORY = 0.98;

    /** A larger miss pulls no harder, so that a facet that is still unknown does not bend the others. */
    private static final double LARGEST_PULL = 0.1;

    /** The penalty on a small slope, times the inputs. It is half as large on a slope of {@link #CLEAR_SLOPE}. */
    private static final double PENALTY = 0.3;

    private static final double CLEAR_SLOPE = 0.5;
    private static final double NEGLIGIBLE_SHARE = 1e-3;

    /** A facet that is on top at fewer calls than this is idle. */
    private static final double LEAST_CALLS = 2;

    private static final int REVIVALS = 4;

    private final double[][] columns;
    private final double[][] rows;
    private final double[] targets;
    private final double[] weights;
    private final int inputs;

    /** Takes a column for each input and last one of ones, and weights that add up to 1. */
    FacetTraining(double[][] columns, double[] targets, double[] weights) {
        this.columns = columns;
        this.targets = targets;
        this.weights = weights;
        inputs = columns.length - 1;
        Columns table = Columns.of(targets.length, columns);
        rows = IntStream.range(0, targets.length).mapToObj(table::row).toArray(double[][]::new);
    }

    Facets improve(Facets start, int steps) {
        Facets facets = start.copy();
        double[][] planes = facets.planes();
        double[][] velocities = new double[planes.length][inputs + 1];
        double[] squares = new double[planes.length];
        for (int step = 0; step < steps; step++) {
            if (step == steps / 5 || step == 2 * steps / 5) {
                reviveIdle(facets);
            }
            Facets.Values values = facets.at(columns);
            double[] pulls = pulls(values.heights());
            double length = STEP * Math.min(1, 2.0 * (steps - step) / steps) / (1 - Math.pow(MOMENTUM, step + 1));
            double remembered = 1 - Math.pow(MEMORY, step + 1);
            for (int plane = 0; plane < planes.length; plane++) {
                double[] gradient = gradient(planes[plane], values.shares()[plane], pulls);
                Vectors.scale(velocities[plane], MOMENTUM);
                Vectors.add(velocities[plane], 1 - MOMENTUM, gradient);
                squares[plane] = MEMORY * squares[plane] + (1 - MEMORY) * Vectors.meanSquare(gradient);
                double typical = Math.sqrt(squares[plane] / remembered) + 1e-6;
                Vectors.add(planes[plane], -length / typical, velocities[plane]);
            }
        }
        return facets;
    }

    /** Returns what training lessens: the misses and the penalty. */
    double loss(Facets facets) {
        double[] heights = facets.at(columns).heights();
        double loss = 0;
        for (int row = 0; row < targets.length; row++) {
            loss += weights[row] * Math.abs(heights[row] - targets[row]);
        }
        for (double[] plane : facets.planes()) {
            for (int input = 0; input < inputs; input++) {
                loss += PENALTY / (inputs + 1) * CLEAR_SLOPE * Math.log1p(Math.abs(plane[input]) / CLEAR_SLOPE);
            }
        }
        return loss;
    }

    /** Counts the facets that are on top somewhere. */
    int countBusy(Facets facets) {
        return facets.planes().length - 1 - idle(facets.at(columns)).length;
    }

    private double[] pulls(double[] heights) {
        double[] pulls = new double[targets.length];
        for (int row = 0; row < pulls.length; row++) {
            pulls[row] = weights[row] * Math.max(-1, Math.min(1, (heights[row] - targets[row]) / LARGEST_PULL));
        }
        return pulls;
    }

    private double[] gradient(double[] plane, double[] shares, double[] pulls) {
        double[] gradient = new double[inputs + 1];
        for (int input = 0; input < inputs; input++) {
            double fading = 1 + Math.abs(plane[input]) / CLEAR_SLOPE;
            gradient[input] = PENALTY / (inputs + 1) * Math.signum(plane[input]) / fading;
        }
        for (int row = 0; row < rows.length; row++) {
            if (shares[row] > NEGLIGIBLE_SHARE) {
                Vectors.add(gradient, shares[row] * pulls[row], rows[row]);
            }
        }
        return gradient;
    }

    private static int[] idle(Facets.Values values) {
        return IntStream.range(1, values.shares().length)
                .filter(plane -> Arrays.stream(values.shares()[plane]).sum() < LEAST_CALLS)
                .toArray();
    }

    /** No gradient reaches a facet that is never on top, so a few are put through the calls that lie highest above the fit. */
    private void reviveIdle(Facets facets) {
        Facets.Values values = facets.at(columns);
        int[] idle = idle(values);
        List<Integer> unexplained = IntStream.range(0, targets.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> weights[row] * (values.heights()[row] - targets[row])))
                .limit(Math.min(REVIVALS, idle.length))
                .toList();
        double[][] planes = facets.planes();
        for (int index = 0; index < unexplained.size(); index++) {
            int row = unexplained.get(index);
            int top = IntStream.range(1, planes.length)
                    .boxed()
                    .max(Comparator.comparingDouble(plane -> values.shares()[plane][row]))
                    .orElseThrow();
            // It begins as a flatter copy of the facet on top there, tilted towards the call.
            double[] revived = planes[top].clone();
            Vectors.scale(revived, 0.7);
            Vectors.add(revived, 0.05, rows[row]);
            revived[inputs] += targets[row] - Vectors.dot(rows[row], planes[0]) - Vectors.dot(rows[row], revived);
            planes[idle[index]] = revived;
        }
    }
}

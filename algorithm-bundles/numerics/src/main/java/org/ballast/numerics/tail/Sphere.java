package org.ballast.numerics.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;

/** Finds inverse design points: the local minima of a cut set's margin on a sphere about the origin of normal space. */
record Sphere(Site site, Margin margin, double radius) {
    /** Minima nearer to each other than this are one region of failure. */
    static final double SAME_REGION = 0.9;

    private static final double DIFFERENCE = 1e-3;
    private static final double[] STEPS = {1, 0.5, 0.2, 0.05, 0.01};
    private static final int MOST_STEPS = 20;
    private static final double ENOUGH_GAIN = 2e-3;

    /** A local minimum of one cut set's margin. */
    record Minimum(int cutSet, double[] point, double value) {
        boolean isNear(Minimum other) {
            return MathArrays.distance(point, other.point) < SAME_REGION;
        }
    }

    /** Returns the origin, and then the two points at the radius on each axis. */
    static Columns axes(int dimension, double radius) {
        double[][] columns = new double[dimension][2 * dimension + 1];
        for (int axis = 0; axis < dimension; axis++) {
            columns[axis][2 * axis + 1] = radius;
            columns[axis][2 * axis + 2] = -radius;
        }
        return Columns.of(2 * dimension + 1, columns);
    }

    Minimum descend(int cutSet, double[] start) {
        return descend(cutSet, start, ENOUGH_GAIN, MOST_STEPS);
    }

    /** Turns toward the point opposite the gradient, as the mean value method does, but only as far as that gains. */
    Minimum descend(int cutSet, double[] start, double enoughGain, int mostSteps) {
        double[] point = onSphere(start);
        double value = 0;
        for (int step = 0; step < mostSteps; step++) {
            double[] near = values(cutSet, stencil(point));
            value = near[0];
            double[] downhill = new double[point.length];
            Arrays.setAll(downhill, axis -> (near[0] - near[axis + 1]) / DIFFERENCE);
            double slope = MathArrays.safeNorm(downhill);
            double[] aim = onSphere(downhill);
            double angle = MathArrays.distance(aim, point) / radius;
            if (slope == 0 || radius * angle * angle / 2 < enoughGain) {
                break;
            }
            List<double[]> trials = turns(point, aim);
            ArrayRealVector reached = new ArrayRealVector(values(cutSet, trials), false);
            double gain = value - reached.getMinValue();
            if (gain > 0) {
                point = trials.get(reached.getMinIndex());
                value = reached.getMinValue();
            }
            if (gain < enoughGain * slope) {
                break;
            }
        }
        return new Minimum(cutSet, point, value);
    }

    double[] onSphere(double[] direction) {
        double length = MathArrays.safeNorm(direction);
        double[] point = MathArrays.scale(length > 0 ? radius / length : 0, direction);
        if (length == 0) {
            point[0] = radius;
        }
        return point;
    }

    private List<double[]> turns(double[] from, double[] to) {
        return Arrays.stream(STEPS)
                .mapToObj(share ->
                        onSphere(MathArrays.ebeAdd(MathArrays.scale(1 - share, from), MathArrays.scale(share, to))))
                .toList();
    }

    private static List<double[]> stencil(double[] point) {
        List<double[]> points = new ArrayList<>(List.of(point));
        for (int axis = 0; axis < point.length; axis++) {
            double[] moved = point.clone();
            moved[axis] += DIFFERENCE;
            points.add(moved);
        }
        return points;
    }

    private double[] values(int cutSet, List<double[]> points) {
        Columns responses = site.responses(Columns.ofRows(site.dimension(), points), margin.responsesOf(cutSet));
        return margin.ofCutSet(cutSet, responses, true);
    }
}

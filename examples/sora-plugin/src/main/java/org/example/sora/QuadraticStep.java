package org.example.sora;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The least of the quadratic model under the linearized rules and the bounds of the cube, by Hildreth's method: it
 * adjusts one multiplier at a time. A rule's multiplier is capped, so rules that conflict still give a step.
 *
 * @param weights 1 for the cost, and then each rule's multiplier
 */
record QuadraticStep(double[] direction, double[] weights) {
    private static final int MOST_SWEEPS = 2000;
    private static final double LARGEST_MULTIPLIER = 1e3;
    private static final double SETTLED = 1e-12;

    /** The condition {@code excess + normal · step <= 0}; a unit of its multiplier moves the step against {@code push}. */
    private record Condition(double excess, double[] normal, double[] push, double largestMultiplier) {}

    static QuadraticStep solve(Linearization here, InverseHessian curvature) {
        List<Condition> conditions = conditions(here, curvature);
        double[] multipliers = new double[conditions.size()];
        double[] step = Vectors.times(curvature.times(here.gradients()[0]), -1);
        double largestChange = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && largestChange > SETTLED; sweep++) {
            largestChange = 0;
            for (int index = 0; index < multipliers.length; index++) {
                Condition condition = conditions.get(index);
                double change = bestMultiplier(condition, multipliers[index], step) - multipliers[index];
                multipliers[index] += change;
                step = Vectors.plus(step, -change, condition.push());
                largestChange = Math.max(largestChange, Math.abs(change));
            }
        }
        DoubleStream ofRules = Arrays.stream(multipliers, 0, here.values().length - 1);
        return new QuadraticStep(
                step, DoubleStream.concat(DoubleStream.of(1), ofRules).toArray());
    }

    private static double bestMultiplier(Condition condition, double present, double[] step) {
        double effect = Vectors.dot(condition.normal(), condition.push());
        double excess = condition.excess() + Vectors.dot(condition.normal(), step);
        return effect > 0 ? Math.max(0, Math.min(condition.largestMultiplier(), present + excess / effect)) : 0;
    }

    private static List<Condition> conditions(Linearization here, InverseHessian curvature) {
        List<Condition> conditions = new ArrayList<>();
        for (int rule = 1; rule < here.values().length; rule++) {
            double[] normal = here.gradients()[rule];
            conditions.add(new Condition(here.values()[rule], normal, curvature.times(normal), LARGEST_MULTIPLIER));
        }
        for (int axis = 0; axis < here.point().length; axis++) {
            double[] up = new double[here.point().length];
            up[axis] = 1;
            double[] down = Vectors.times(up, -1);
            conditions.add(new Condition(here.point()[axis] - 1, up, curvature.times(up), Double.MAX_VALUE));
            conditions.add(new Condition(-here.point()[axis], down, curvature.times(down), Double.MAX_VALUE));
        }
        return conditions;
    }
}

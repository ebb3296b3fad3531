package org.example.sora;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A small sequential quadratic programming method over the unit cube. It minimizes a function's first value, and keeps
 * the others at or below zero. Each is divided by its slope at the start, so that no unit of the user's matters.
 */
final class Sqp {
    private static final int MOST_ITERATIONS = 60;
    private static final int MOST_HALVINGS = 10;

    /** A rule's multiplier is raised by this factor in the merit function, so that a step is a descent for it. */
    private static final double PENALTY_FACTOR = 1.5;

    record Optimum(double[] point, double cost, boolean feasible) {}

    private final BatchFunction function;
    private final double differenceStep;
    private final double tolerance;

    Sqp(BatchFunction function, double differenceStep, double tolerance) {
        this.function = function;
        this.differenceStep = differenceStep;
        this.tolerance = tolerance;
    }

    private record Probe(double[] point, double[] values) {}

    Optimum minimize(double[] start) {
        Probe probe = probe(start);
        double[][] gradients = gradients(probe);
        double[] scales = Arrays.stream(gradients)
                .mapToDouble(Vectors::length)
                .map(slope -> slope > 0 ? slope : 1)
                .toArray();
        Linearization here = Linearization.of(probe.point(), probe.values(), gradients, scales);
        InverseHessian curvature = new InverseHessian(start.length);

        for (int iteration = 0; iteration < MOST_ITERATIONS && here.isFinite(); iteration++) {
            QuadraticStep step = QuadraticStep.solve(here, curvature);
            Optional<Probe> better = searchLine(probe, step, scales);
            if (better.isEmpty()) {
                break;
            }
            probe = better.get();
            if (isNegligible(step)) {
                break;
            }
            Linearization there = Linearization.of(probe.point(), probe.values(), gradients(probe), scales);
            double[] turn =
                    Vectors.plus(there.weightedGradient(step.weights()), -1, here.weightedGradient(step.weights()));
            curvature.update(Vectors.plus(there.point(), -1, here.point()), turn);
            here = there;
        }
        return new Optimum(probe.point(), probe.values()[0], isFeasible(probe, scales));
    }

    private Optional<Probe> searchLine(Probe from, QuadraticStep step, double[] scales) {
        // The last step only lands on the limits, and its gain is lost in the error of the differences.
        double toBeat = isNegligible(step) ? Double.POSITIVE_INFINITY : merit(from, step, scales);
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] point = Vectors.plus(from.point(), Math.scalb(1.0, -halving), step.direction());
            Probe trial = probe(Arrays.stream(point)
                    .map(share -> Math.max(0, Math.min(1, share)))
                    .toArray());
            if (merit(trial, step, scales) < toBeat) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    private static double merit(Probe probe, QuadraticStep step, double[] scales) {
        double merit = probe.values()[0] / scales[0];
        for (int rule = 1; rule < scales.length; rule++) {
            double penalty = Math.max(1, PENALTY_FACTOR * step.weights()[rule]);
            merit += penalty * Math.max(0, probe.values()[rule] / scales[rule]);
        }
        return merit;
    }

    private boolean isNegligible(QuadraticStep step) {
        return Vectors.largestMagnitude(step.direction()) <= tolerance;
    }

    private boolean isFeasible(Probe probe, double[] scales) {
        return IntStream.range(1, scales.length)
                .allMatch(rule -> probe.values()[rule] <= 10 * tolerance * scales[rule]);
    }

    private Probe probe(double[] point) {
        return new Probe(point, function.at(point));
    }

    private double[][] gradients(Probe probe) {
        return function.gradients(probe.point(), probe.values(), differenceStep);
    }
}

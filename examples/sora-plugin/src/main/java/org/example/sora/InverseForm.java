package org.example.sora;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;

/**
 * Finds target points at one design, by the advanced mean value iteration: it goes to where the sphere meets the
 * direction of steepest descent. That alone oscillates on a concave limit, so a step that gains too little is halved.
 */
final class InverseForm {
    private static final int MOST_STEPS = 30;
    private static final int MOST_HALVINGS = 8;
    private static final double SHARE_OF_GAIN_NEEDED = 0.3;

    /** In units of beta: the gain that is not worth another step, and the shortfall that still counts as met. */
    private static final double NEGLIGIBLE_GAIN = 1e-4;

    private static final double NEGLIGIBLE_SHORTFALL = 0.01;

    private record Probe(double[] normal, double margin) {}

    private final Evaluator evaluator;
    private final Design design;
    private final double step;

    InverseForm(Evaluator evaluator, Design design, double step) {
        this.evaluator = evaluator;
        this.design = design;
        this.step = step;
    }

    TargetPoint search(TargetPoint previous) {
        LimitState limit = previous.limit();
        BatchFunction margin = normals -> margins(limit, normals);
        Probe probe = new Probe(previous.normal(), margin.at(previous.normal())[0]);
        double slope = 0;
        for (int count = 0; count < MOST_STEPS && Double.isFinite(probe.margin()); count++) {
            double[] gradient = margin.gradients(probe.normal(), new double[] {probe.margin()}, step)[0];
            slope = Vectors.length(gradient);
            Optional<Probe> lower = descend(margin, probe, gradient, limit.beta());
            if (lower.isEmpty()) {
                break;
            }
            probe = lower.get();
        }
        return new TargetPoint(limit, probe.normal(), probe.margin() >= -NEGLIGIBLE_SHORTFALL * slope);
    }

    private static Optional<Probe> descend(BatchFunction margin, Probe from, double[] gradient, double beta) {
        boolean onSphere = Vectors.length(from.normal()) > 0;
        double[] trial = Vectors.withLength(gradient, -beta);
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double expectedGain = Vectors.dot(gradient, Vectors.plus(from.normal(), -1, trial));
            if (!Double.isFinite(expectedGain) || expectedGain <= NEGLIGIBLE_GAIN * Vectors.length(gradient)) {
                break;
            }
            Probe probe = new Probe(trial, margin.at(trial)[0]);
            if (!onSphere || from.margin() - probe.margin() >= SHARE_OF_GAIN_NEEDED * expectedGain) {
                return Optional.of(probe);
            }
            trial = Vectors.withLength(Vectors.plus(trial, 1, from.normal()), beta);
        }
        return Optional.empty();
    }

    private List<double[]> margins(LimitState limit, List<double[]> normals) {
        Results results = evaluator.evaluate(Points.at(design, Columns.ofRows(normals.get(0).length, normals)));
        return Arrays.stream(results.response(limit.failure().margin()))
                .mapToObj(margin -> new double[] {margin})
                .toList();
    }
}

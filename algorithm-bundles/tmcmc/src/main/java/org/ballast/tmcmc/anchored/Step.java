package org.ballast.tmcmc.anchored;

import java.util.stream.IntStream;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.local.Descent;
import org.ballast.tmcmc.local.Layout;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/** A descent from an anchor within a trust radius, and how far its end can be believed. */
record Step(Scorer scorer, Anchor anchor, Descent.End descent, double radius) {
    /** The share of a change in a moment that a local sample may get wrong, if the response has a heavy tail. */
    private static final double MOMENT_CHANGE_ERROR = 0.3;

    static Step staying(Scorer base, Anchor anchor) {
        Scorer scorer = anchor.scorer(base);
        double[] multipliers = new double[anchor.accuracies().size()];
        return new Step(scorer, anchor, new Descent.End(scorer.score(anchor.design()), multipliers, false), 1);
    }

    Score score() {
        return descent.score();
    }

    Design end() {
        return score().design();
    }

    double length() {
        return new Layout(scorer.goals().space()).continuousDistance(anchor.design(), end());
    }

    boolean isAtEdge() {
        return radius < 1 && length() > 0.99 * radius;
    }

    /** Returns the largest error, in beta, in the change of a tail that matters. */
    double error() {
        return anchor.bearingOn(end()).mapToDouble(this::errorOf).max().orElse(0);
    }

    double gain() {
        return score().isFeasible() ? descent.gainOver(scorer.score(anchor.design()), scorer.ranking()) : 0;
    }

    /** Says whether the step adds little to the error of each constraint, or leaves it well inside its limit. */
    boolean isWithinTolerances() {
        return anchor.bearingOn(end())
                        .filter(local -> local.tail().rule().isPresent())
                        .allMatch(this::holds)
                && IntStream.range(0, anchor.accuracies().size()).allMatch(this::momentsHold);
    }

    private boolean holds(LocalTail rule) {
        double allowed = Math.max(rule.tail().tolerance() / 3, rule.standardError() / 2);
        return errorOf(rule) <= Math.max(allowed, Math.abs(rule.slackAt(end())) / 4);
    }

    private boolean momentsHold(int constraint) {
        Accuracy accuracy = anchor.accuracies().get(constraint);
        if (accuracy.standardError() == 0
                || scorer.goals()
                        .problem()
                        .constraints()
                        .get(constraint)
                        .reliability()
                        .isPresent()) {
            return true;
        }
        double excess = score().excesses()[constraint];
        double change = Math.abs(excess - scorer.score(anchor.design()).excesses()[constraint]);
        double allowed = Math.max(accuracy.tolerance() / 3, accuracy.standardError());
        return MOMENT_CHANGE_ERROR * change <= Math.max(allowed, -excess);
    }

    private double errorOf(LocalTail local) {
        return local.model().errorOfChange(anchor.design(), end());
    }
}

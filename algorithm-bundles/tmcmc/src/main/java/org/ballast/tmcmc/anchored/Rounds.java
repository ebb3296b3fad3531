package org.ballast.tmcmc.anchored;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.local.Descent;
import org.ballast.tmcmc.local.Layout;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.Readings;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;
import org.ballast.tmcmc.scoring.TailLine;

/**
 * Refines the continuous variables at one grid point: it surveys a design, descends on the anchor within a trust
 * radius, and repeats that until the step is so short that the anchor's prediction can be believed.
 */
final class Rounds {
    private static final double FIRST_RADIUS = 0.1;
    private static final int MOST_ROUGH_ROUNDS = 14;
    private static final int MOST_TUNING_ROUNDS = 6;
    private static final int MOST_CONFIRMATIONS = 5;
    private static final int MOST_EFFORT = 4;
    private static final double SHARE_FOR_TUNING = 0.5;

    /** The error of prediction, in beta, that ends the tuning rounds. */
    private static final double TUNED_ERROR = 0.05;

    /** The share of the costs' scale below which a step gains nothing worth another round. */
    private static final double SMALL_GAIN = 0.002;

    /** A local sample misleads if it is off by this share of the cost, or by so many tolerances of a constraint. */
    private static final double MISLEADING_SHARE = 0.25;

    private static final double MISLEADING_TOLERANCES = 5;

    private final Scorer base;
    private final Calls calls;
    private final Surveyor surveyor;
    private final Layout layout;
    private final Consumer<Score> observer;
    private Anchor anchor;
    private Step step;
    private double radius;
    private int effort;

    Rounds(Scorer base, Calls calls, Surveyor surveyor, Anchor first, int effort, Consumer<Score> observer) {
        this.base = base;
        this.calls = calls;
        this.surveyor = surveyor;
        this.observer = observer;
        this.effort = effort;
        layout = new Layout(base.goals().space());
        anchor = first;
        radius = first.tails().isEmpty() ? 1 : FIRST_RADIUS;
        step = Step.staying(base, first);
    }

    Settlement approach() {
        calls.within(1, () -> {
            propose();
            for (int round = 1;
                    round < MOST_ROUGH_ROUNDS && (step.isAtEdge() || step.error() > Anchor.ROUGH_ERROR);
                    round++) {
                moveTo(surveyStepEnd());
            }
            return true;
        });
        return new Settlement(step.score(), anchor, false, List.of());
    }

    Settlement settle(Confirmation confirmation) {
        calls.within(1, () -> {
            propose();
            return calls.within(SHARE_FOR_TUNING, this::tune);
        });
        boolean confirmed = calls.within(1, () -> confirm(confirmation)).orElse(false);
        return new Settlement(step.score(), anchor, confirmed, confirmation.hints());
    }

    /** A step that gains much near the optimum follows the noise of the sample, so the sample then grows. */
    private boolean tune() {
        for (int round = 1; round < MOST_TUNING_ROUNDS && surveyor.canMatch(anchor); round++) {
            boolean travelling = step.isAtEdge() || step.error() > Anchor.ROUGH_ERROR;
            boolean settled = step.error() <= TUNED_ERROR && step.gain() <= negligibleGain();
            if (!travelling && (settled || effort == MOST_EFFORT)) {
                return true;
            }
            effort = Math.min(MOST_EFFORT, effort + (travelling && round < 3 ? 0 : 1));
            moveTo(surveyStepEnd());
        }
        return false;
    }

    /** A few tail points may promise a small gain by chance, so from them it takes a much smaller one to convince. */
    private double negligibleGain() {
        return anchor.tails().isEmpty() ? SMALL_GAIN : SMALL_GAIN / Math.pow(4, Math.max(0, 3 - effort));
    }

    private boolean confirm(Confirmation confirmation) {
        Anchor surveyed = anchor;
        for (int round = 0; round < MOST_CONFIRMATIONS; round++) {
            Design design = step.end();
            anchor = confirmation.at(design, surveyed);
            boolean doubted = layout.hasContinuous()
                    && ((round == 0 && anchor.wasSurprised()) || momentsMislead(surveyed, design));
            propose();
            boolean hemmedIn = !step.score().isFeasible() && step.isAtEdge();
            boolean tuned = step.gain() <= 2 * SMALL_GAIN;
            if (!doubted && !hemmedIn && tuned && step.isWithinTolerances()) {
                return true;
            }
            boolean needsLargerSample = doubted || (anchor.tails().isEmpty() && (round > 0 || !tuned));
            effort = Math.min(MOST_EFFORT, effort + (needsLargerSample ? 1 : 0));
            boolean outdated = needsLargerSample || !tuned || step.error() > TUNED_ERROR;
            surveyed = outdated && surveyor.canMatch(anchor) ? surveyStepEnd() : anchor;
            radius = hemmedIn ? Math.min(1, 3 * radius) : Math.min(radius, Math.max(radius / 4, step.length()));
        }
        Score measured = anchor.scorer(base).score(anchor.design());
        if (measured.isFeasible()) {
            step = Step.staying(base, anchor);
        }
        return measured.isFeasible();
    }

    /** A mean that comes from rare samples may be all but missing from a small one, which then shows no way to go. */
    private boolean momentsMislead(Anchor surveyed, Design design) {
        if (base.goals().moments().isEmpty() || effort == MOST_EFFORT) {
            return false;
        }
        Readings large = anchor.readingsAt(design);
        Score measured = base.scoreWith(design, large);
        Score foreseen =
                base.scoreWith(design, new Readings(surveyed.readingsAt(design).moments(), large.tails()));
        double error = Math.abs(measured.cost() - foreseen.cost());
        boolean costMisjudged = error > MISLEADING_SHARE * Math.abs(measured.cost())
                && error > 1e-4 * base.ranking().costScale(measured.cost());
        return costMisjudged
                || IntStream.range(0, measured.excesses().length).anyMatch(index -> {
                    double violation = measured.excesses()[index];
                    Accuracy accuracy = anchor.accuracies().get(index);
                    return violation - Math.max(0, foreseen.excesses()[index])
                            > MISLEADING_TOLERANCES * Math.max(accuracy.tolerance(), accuracy.standardError());
                });
    }

    private void propose() {
        Scorer scorer = anchor.scorer(base);
        Descent.End end = new Descent(scorer, Descent.Finish.usualFor(scorer)).from(anchor.design(), radius);
        if (end.stalled() && effort > 0 && !base.goals().moments().isEmpty()) {
            // The mean of a response that jumps has a slope which short differences cannot see.
            Descent.End wide = new Descent(scorer, Descent.Finish.STEPWISE)
                    .from(end.score().design(), Math.min(radius, FIRST_RADIUS));
            end = base.ranking().improves(wide.score(), end.score(), SMALL_GAIN / 10) ? wide : end;
        }
        step = new Step(scorer, anchor, end, radius);
        observer.accept(step.score());
    }

    private Anchor surveyStepEnd() {
        return surveyor.survey(step.end(), effort, anchor.readingsAt(step.end()));
    }

    private void moveTo(Anchor next) {
        Score measured = next.scorer(base).score(next.design());
        if (!measured.isDefined() || disappoints(next)) {
            Score current = anchor.scorer(base).score(anchor.design());
            boolean dearer =
                    measured.cost() > step.score().cost() && current.isFeasible() && measured.cost() > current.cost();
            boolean worse = !measured.isDefined() || dearer || next.shortfall() < anchor.shortfall() - Anchor.NEAR;
            radius = step.length() > 0 ? step.length() / 3 : radius;
            anchor = worse ? anchor : next;
        } else {
            radius = step.isAtEdge() ? Math.min(1, 2 * radius) : radius;
            anchor = next;
        }
        propose();
    }

    /** Says whether a tail that matters turned out clearly worse than the anchor foresaw. */
    private boolean disappoints(Anchor next) {
        for (int index = 0; index < next.tails().size(); index++) {
            LocalTail before = anchor.tails().get(index);
            LocalTail now = next.tails().get(index);
            TailLine foreseen = before.at(next.design());
            double change = Math.abs(foreseen.leadOver(before.at(anchor.design())));
            double allowed = 2.5 * Math.hypot(before.standardError(), now.standardError()) + 0.3 * change;
            if (now.slackAt(next.design()) <= 0 && now.at(next.design()).leadOver(foreseen) < -allowed) {
                return true;
            }
        }
        return false;
    }
}

package org.ballast.tmcmc.anchored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.local.Layout;
import org.ballast.tmcmc.local.Leap;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.Draws;
import org.ballast.tmcmc.scoring.Estimating;
import org.ballast.tmcmc.scoring.Goals;
import org.ballast.tmcmc.scoring.Readings;
import org.ballast.tmcmc.scoring.Scorer;

/**
 * Measures a design as precisely as its constraints' tolerances ask, on random numbers that no search has seen: the
 * design that a search prefers is partly the one that its sample flatters.
 */
final class Confirmation {
    private static final double SHARE_OF_BUDGET = 0.8;
    private static final int GRADIENTS_IN_RESERVE = 3;

    private final Goals goals;
    private final Layout layout;
    private final Calls calls;
    private final MomentEstimate momentEstimate;
    private final TailConfirmation tailConfirmation;
    private final FailurePoints failurePoints;
    private final long mostCalls;

    Confirmation(
            Scorer base,
            Estimating estimating,
            Draws draws,
            FailurePoints failurePoints,
            long mostCalls,
            RandomStream random) {
        this.failurePoints = failurePoints;
        this.mostCalls = mostCalls;
        goals = base.goals();
        layout = new Layout(goals.space());
        calls = estimating.calls();
        momentEstimate = new MomentEstimate(base, calls, draws, random.split("moments"));
        // A dear confirmation on a fine grid must also serve the designs at which a slack rule comes to bind.
        boolean designCanMove = layout.hasContinuous() || (Leap.pays(goals) && goals.hasManyRandomVariables());
        tailConfirmation = new TailConfirmation(estimating, failurePoints, designCanMove, random.split("tails"));
    }

    /** Returns what was last learned of the failure regions. */
    List<Hint> hints() {
        return failurePoints.hints();
    }

    /** Moves an anchor to a design nearby, and corrects its levels by precise estimates there. */
    Anchor at(Design design, Anchor anchor) {
        Readings expected = anchor.readingsAt(design);
        List<Accuracy> accuracies =
                new ArrayList<>(Collections.nCopies(anchor.accuracies().size(), Accuracy.EXACT));
        LocalMoments moments = anchor.moments();
        if (!goals.moments().isEmpty()) {
            long allowance =
                    goals.momentsUseModel() ? allowance(anchor) / (goals.tails().isEmpty() ? 1 : 3) : mostCalls;
            MomentEstimate.Result result = momentEstimate.at(design, expected.tails(), allowance);
            moments = moments.agreeingAt(design, result.moments());
            accuracies = new ArrayList<>(result.accuracies());
        }
        List<LocalTail> tails = tailConfirmation.confirmed(design, anchor.tails(), () -> allowance(anchor));
        for (LocalTail local : tails) {
            double slope = local.at(design).slope();
            Accuracy accuracy = new Accuracy(
                    slope * local.standardError(), slope * local.tail().tolerance(), !layout.hasContinuous());
            if (local.tail().rule().isPresent()) {
                accuracies.set(local.tail().rule().getAsInt(), accuracy);
            }
        }
        return new Anchor(design, tails, moments, accuracies);
    }

    /** Keeps back the calls for the step that follows. */
    private long allowance(Anchor anchor) {
        long designs =
                layout.hasContinuous() ? GRADIENTS_IN_RESERVE * (goals.space().size() + 2L) : 0;
        long spare = Math.max(0, calls.remaining() - designs * anchor.callsPerDesign());
        return Math.min(mostCalls, (long) (SHARE_OF_BUDGET * (double) spare));
    }
}

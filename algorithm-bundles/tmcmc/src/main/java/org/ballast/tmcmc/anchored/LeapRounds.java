package org.ballast.tmcmc.anchored;

import java.util.Optional;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.local.Leap;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.Scorer;

/** Approaches the optimum of a fine grid: it leaps on a survey's samples and surveys again, until little is left to gain. */
final class LeapRounds {
    private static final int MOST_ROUNDS = 8;
    private static final double RADIUS = 0.1;

    /** The share of the costs' scale that a small survey promises by chance. */
    private static final double CHANCE_GAIN = 0.08;

    /** So far from the limits, in beta, rounding or a short walk makes up the rest. */
    private static final double AT_THE_LIMITS = 0.1;

    private final Scorer base;
    private final Calls calls;
    private final Surveyor surveyor;
    private Anchor anchor;

    LeapRounds(Scorer base, Calls calls, Surveyor surveyor, Anchor first) {
        this.base = base;
        this.calls = calls;
        this.surveyor = surveyor;
        anchor = first;
    }

    /** Returns the last anchor, moved to where it puts the optimum. It spends at most a share of the calls. */
    Anchor approach(int effort, double share) {
        return calls.within(share, () -> rounds(effort)).orElse(anchor);
    }

    private Anchor rounds(int effort) {
        for (int round = 1; ; round++) {
            Optional<Design> far = byCalibratedSample();
            Leap.Landing landing = far.map(design -> new Leap.Landing(design, Double.POSITIVE_INFINITY))
                    .orElseGet(() -> new Leap(anchor.scorer(base, 0)).from(anchor.design(), RADIUS));
            Design next = landing.design();
            Anchor moved = anchor.movedTo(next);
            boolean arrived = landing.gain() < CHANCE_GAIN
                    && anchor.foreseesRoughly(next)
                    && Math.abs(moved.leastSlack()) < AT_THE_LIMITS;
            if (arrived || next.equals(anchor.design())) {
                return moved;
            }
            if (round == MOST_ROUNDS) {
                return anchor;
            }
            anchor = surveyor.survey(next, effort, anchor.readingsAt(next));
        }
    }

    /** Samples at a quantile cannot foresee a long way. The shared sample can, once it agrees with the survey. */
    private Optional<Design> byCalibratedSample() {
        Design design = anchor.design();
        if (Math.abs(anchor.leastSlack()) < Anchor.NEAR) {
            return Optional.empty();
        }
        return base.sampling()
                .calibratedTo(design, anchor.readingsAt(design))
                .map(calibrated ->
                        new Leap(base.with(calibrated)).from(design, 1).design())
                .filter(next -> !next.equals(design));
    }
}

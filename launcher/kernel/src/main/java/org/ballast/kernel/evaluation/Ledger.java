package org.ballast.kernel.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ballast.api.problem.ModelSignature;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.journal.JournaledCall;

/** The account of a job's model calls, which ends the job when too many fail. For the job's own thread. */
public final class Ledger {
    /**
     * A job stops if its first calls all fail, or if more than a share fails once it has made ten times as many. A cheap
     * model may fail nearly everywhere and still be worth searching; a costly one may not.
     */
    private record FailureRule(long firstCalls, double mostFailedShare, int mostExplained) {}

    private static final FailureRule CHEAP = new FailureRule(5_000, 0.999, EvaluatedPoints.MOST_CAUSES);
    private static final FailureRule COSTLY = new FailureRule(10, 0.5, 200);

    private final FailureRule rule;
    private final boolean hasModel;
    private final Progress progress;
    private final List<Outcome.FailedCall> firstFailed = new ArrayList<>();
    private long points;
    private long failed;
    private JournaledCall.Phase phase = JournaledCall.Phase.SEARCH;
    private long pointsBeforePhase;
    private long pointsOfLastCheck;

    public Ledger(ModelSignature model, Progress progress) {
        this.rule = model.costly() ? COSTLY : CHEAP;
        this.hasModel = !model.outputs().isEmpty();
        this.progress = progress;
    }

    /** Begins a phase. A check supersedes any earlier one, whose calls then count as search. */
    public void begin(JournaledCall.Phase next) {
        phase = next;
        pointsBeforePhase = points;
        if (next == JournaledCall.Phase.CHECK) {
            pointsOfLastCheck = 0;
        }
    }

    JournaledCall.Phase phase() {
        return phase;
    }

    /** Returns the points of all phases so far. */
    public long total() {
        return points;
    }

    /** Returns the calls of all phases so far. Points of a study that has no model are no model calls. */
    public long modelCalls() {
        return hasModel ? points : 0;
    }

    public Outcome.Calls calls(long reused) {
        long verification = hasModel ? pointsOfLastCheck : 0;
        return new Outcome.Calls(modelCalls() - verification, verification, failed, reused, List.copyOf(firstFailed));
    }

    /** Ends the job if it made calls and none succeeded, however few they were. */
    public void stopIfAllFailed() {
        if (points > 0 && failed == points) {
            throw stopped(points == 1 ? "the only model call failed" : "all " + points + " model calls failed");
        }
    }

    void enter(long morePoints, long moreFailed, List<Outcome.FailedCall> examples) {
        points += morePoints;
        pointsOfLastCheck += phase == JournaledCall.Phase.CHECK ? morePoints : 0;
        failed += moreFailed;
        firstFailed.addAll(examples.subList(0, Math.min(examples.size(), rule.mostExplained() - firstFailed.size())));
    }

    /** Reports progress and applies the rule. It is called after a number of points that does not depend on the threads. */
    void review() {
        progress.calls(points - pointsBeforePhase);
        if (points >= rule.firstCalls()) {
            stopIfAllFailed();
        }
        if (points >= 10 * rule.firstCalls() && failed > rule.mostFailedShare() * points) {
            throw stopped(String.format(
                    Locale.ROOT,
                    "%d of %d model calls failed, more than the %.1f%% allowed",
                    failed,
                    points,
                    100 * rule.mostFailedShare()));
        }
    }

    private RunStoppedException stopped(String reason) {
        return new RunStoppedException(
                Outcome.Status.FAILED,
                reason + " (the first because " + firstFailed.get(0).cause() + ")");
    }
}

package org.ballast.console;

import org.ballast.api.InputException;
import org.ballast.api.estimation.Verdict;
import org.ballast.kernel.Comparison;
import org.ballast.kernel.Outcome;
import org.ballast.operations.Finished;

/** The program's exit statuses. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_CALL = 2;
    static final int INFEASIBLE = 3;
    static final int INCONCLUSIVE = 4;
    static final int INTERRUPTED = 130;

    private ExitStatus() {}

    /** An analysis reports on a design that the user chose, so an unsafe one is an answer like any other. */
    static int of(Finished finished) {
        if (finished.notStored().isPresent()) {
            return FAILED;
        }
        return finished.kind().equals("run")
                ? ofRun(finished.outcome())
                : ofEnding(finished.outcome().ending());
    }

    /** Infeasible runs are a finding of a comparison, so it fails only if every run did. */
    static int of(Comparison comparison) {
        if (comparison.interruption().isPresent()) {
            return INTERRUPTED;
        }
        return comparison.runs().stream().allMatch(run -> run.ending().status() == Outcome.Status.FAILED)
                ? FAILED
                : DONE;
    }

    /** Returns the status of a job by how it ended, whatever its verdicts. */
    private static int ofEnding(Outcome.Ending ending) {
        return switch (ending.status()) {
            case CONVERGED, BUDGET -> DONE;
            case INFEASIBLE -> INFEASIBLE;
            case INTERRUPTED -> INTERRUPTED;
            case FAILED ->
                ending.error().filter(InputException.class::isInstance).isPresent() ? WRONG_CALL : FAILED;
        };
    }

    /** Returns the status of a run, which answers for its design. */
    private static int ofRun(Outcome outcome) {
        int ending = ofEnding(outcome.ending());
        if (ending != DONE) {
            return ending;
        }
        if (outcome.has(Verdict.VIOLATED)) {
            return INFEASIBLE;
        }
        return outcome.has(Verdict.INCONCLUSIVE) ? INCONCLUSIVE : DONE;
    }
}

package org.ballast.kernel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.plugin.Settings;
import org.ballast.api.search.Iteration;
import org.ballast.study.Study;

/**
 * Everything that a run or an analysis produced.
 *
 * @param answer empty if the job ended before there was a design to show
 * @param superseded the checks that found a violation, and that the search went on from
 * @param history empty for an analysis
 * @param seconds the job's time, without start-up
 */
public record Outcome(
        Study study,
        Method method,
        Ending ending,
        Optional<Answer> answer,
        List<Assessment> superseded,
        List<HistoryRow> history,
        Calls calls,
        List<String> warnings,
        double seconds) {
    /** How a job ended. */
    public enum Status {
        CONVERGED,
        BUDGET,
        INFEASIBLE,
        INTERRUPTED,
        FAILED
    }

    /**
     * How and why a job ended.
     *
     * @param reason a clause that can follow "because"
     * @param error what was thrown, if something was
     */
    public record Ending(Status status, String reason, Optional<Throwable> error) {}

    /**
     * What it takes to repeat the job.
     *
     * @param algorithm empty for an analysis
     * @param choice why {@code auto} chose the algorithm, or empty if the user did
     */
    public record Method(
            Optional<String> algorithm,
            String choice,
            String estimator,
            long seed,
            OptionalLong budget,
            OptionalLong verifyBudget,
            Map<String, Settings> settings,
            Map<String, String> bundles) {}

    /** An iteration, and the calls made by its end. */
    public record HistoryRow(long calls, Iteration iteration) {}

    /** The model calls of the job, and the first few that failed. */
    public record Calls(long search, long verification, long failed, long reused, List<FailedCall> firstFailed) {}

    /** A failed call, with a value for each of the model's inputs. */
    public record FailedCall(double[] inputs, String cause) {}

    /** Returns this outcome with further warnings before its own. */
    public Outcome withWarnings(List<String> further) {
        List<String> all = Stream.concat(further.stream(), warnings.stream()).toList();
        return new Outcome(study, method, ending, answer, superseded, history, calls, all, seconds);
    }

    /** Returns the assessment of the chosen design, which exists unless the job failed or was interrupted early. */
    public Assessment chosen() {
        return answer.orElseThrow(() -> new IllegalStateException(
                        ending.reason(), ending.error().orElse(null)))
                .chosen();
    }

    /** Says whether the chosen design, or a point of the front, has a constraint with this verdict. */
    public boolean has(Verdict verdict) {
        return answer.stream()
                .flatMap(found -> Stream.concat(Stream.of(found.chosen()), found.front().stream()))
                .anyMatch(assessment -> assessment.has(verdict));
    }
}

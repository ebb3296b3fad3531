package org.ballast.embed;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Solution;
import org.ballast.kernel.Answer;
import org.ballast.kernel.Outcome;

/** What a run found, as its final check saw it. Immutable. */
public final class Result {
    private final Outcome outcome;
    private final Solution.Status status;
    private final Answer answer;

    Result(Outcome outcome, Solution.Status status) {
        this.outcome = outcome;
        this.status = status;
        this.answer = outcome.answer().orElseThrow();
    }

    /** Returns how the search ended. Whether the design is safe is for the verdicts in {@link #chosen} to say. */
    public Solution.Status status() {
        return status;
    }

    /**
     * Returns the chosen value of each design variable by its name, in the study's order. A catalogue's is an index
     * into its {@link DesignVariable.Discrete#labels}.
     */
    public Map<String, Double> design() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int index = 0; index < problem().design().size(); index++) {
            values.put(problem().design().get(index).name(), chosen().design().get(index));
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns the objectives and the constraints' verdicts at the chosen design. */
    public Assessment chosen() {
        return answer.chosen();
    }

    /** Returns the figures of the study's {@code estimate} section at the chosen design, by name. */
    public Map<String, Estimate> estimates() {
        return Collections.unmodifiableMap(answer.estimates());
    }

    /** Returns the other, distinct, equally good designs. */
    public List<Assessment> alternatives() {
        return List.copyOf(answer.alternatives());
    }

    /** Returns the Pareto front in order, which is empty unless the study has two objectives. */
    public List<Assessment> front() {
        return List.copyOf(answer.front());
    }

    /** Returns the model calls of the search, or of an analysis. */
    public long searchCalls() {
        return outcome.calls().search();
    }

    /** Returns the model calls of the final check. */
    public long checkCalls() {
        return outcome.calls().verification();
    }

    public List<String> warnings() {
        return outcome.warnings();
    }

    /** Returns the study as it was read, which names the values of a {@link Design}. */
    public Problem problem() {
        return outcome.study().problem();
    }
}

package org.example.sora;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Problem;

/** The rule that a margin is negative with a probability of at most Φ(-{@code beta}). */
record LimitState(Event.Comparison failure, double beta) {
    /** Returns the constraints that have this form, with a positive beta. */
    static List<LimitState> allOf(Problem problem) {
        List<LimitState> limits = new ArrayList<>();
        for (Constraint constraint : problem.constraints()) {
            constraint.reliability().ifPresent(rule -> {
                if (rule.beta() > 0 && rule.failure().event() instanceof Event.Comparison failure) {
                    limits.add(new LimitState(failure, rule.beta()));
                }
            });
        }
        return limits;
    }
}

package org.ballast.operations.text;

import java.util.OptionalLong;
import org.ballast.api.estimation.Verdict;
import org.ballast.kernel.Outcome;

/** The outcome of a job in one plain sentence. */
public final class Headline {
    private Headline() {}

    public static String of(Outcome outcome) {
        return switch (outcome.ending().status()) {
            case FAILED -> "the job failed.";
            case INTERRUPTED -> "interrupted; what follows is not checked.";
            case INFEASIBLE -> "no feasible design was found; this one comes nearest.";
            case CONVERGED -> finished(outcome, "");
            case BUDGET -> finished(outcome, " before the search was cut short");
        };
    }

    private static String finished(Outcome outcome, String circumstance) {
        boolean analysis = outcome.method().algorithm().isEmpty();
        boolean front =
                outcome.answer().filter(answer -> !answer.front().isEmpty()).isPresent();
        String found = (front ? "the front found" : "the best design found") + circumstance;
        if (outcome.study().problem().constraints().isEmpty()) {
            boolean unchecked = outcome.method().verifyBudget().equals(OptionalLong.of(0));
            return analysis ? "the analysis is done." : "this is " + found + (unchecked ? "; it is NOT CHECKED." : ".");
        }
        String design = analysis ? "this design" : found;
        if (outcome.has(Verdict.UNVERIFIED)) {
            return design + " is NOT CHECKED, as the check was turned off.";
        }
        if (outcome.has(Verdict.VIOLATED)) {
            return design + " VIOLATES a constraint.";
        }
        if (outcome.has(Verdict.INCONCLUSIVE)) {
            return "it is NOT CERTAIN that " + design + " meets every constraint.";
        }
        return design + " meets every constraint" + (outcome.has(Verdict.MARGINAL) ? ", some at their limit." : ".");
    }
}

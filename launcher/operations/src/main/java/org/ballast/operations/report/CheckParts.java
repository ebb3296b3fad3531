package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.problem.ModelSignature;
import org.ballast.api.problem.Problem;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;
import org.ballast.kernel.Outcome;
import org.ballast.operations.text.Numbers;

/** What the check or the analysis did, and the model calls that failed. */
final class CheckParts {
    private static final int MOST_INPUTS_SHOWN = 40;

    private CheckParts() {}

    /** Says whether the answer's figures come from a check, or an analysis, that ran to its end. */
    static boolean wasCompleted(Outcome outcome) {
        Outcome.Status status = outcome.ending().status();
        return status != Outcome.Status.FAILED && status != Outcome.Status.INTERRUPTED && !isOff(outcome);
    }

    private static boolean isOff(Outcome outcome) {
        return outcome.method().verifyBudget().equals(OptionalLong.of(0));
    }

    static List<Part> of(Outcome outcome) {
        if (!wasCompleted(outcome)) {
            String cause = isOff(outcome) ? "The check was turned off" : "The job did not run to its end";
            return List.of(new Part.Paragraph(cause + ", so no figure in this report is confirmed.", Tone.CAUTION));
        }
        List<List<Cell>> sources = outcome.chosen().constraints().stream()
                .filter(check -> !check.constraint().isDeterministic())
                .map(check -> source(check, outcome.chosen()))
                .toList();
        return List.of(
                Parts.text(work(outcome) + reused(outcome) + " "
                        + meaningOfIntervals(outcome.study().problem())),
                new Part.Table("", List.of("Constraint", "Estimated", "Probability of failure"), sources),
                turnedDown(outcome));
    }

    private static String reused(Outcome outcome) {
        long reused = outcome.calls().reused();
        return reused == 0 ? "" : " Calls that the job took over and did not repeat: " + Numbers.count(reused) + ".";
    }

    private static Part turnedDown(Outcome outcome) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Assessment earlier : outcome.superseded()) {
            List<String> violations = earlier.constraints().stream()
                    .filter(check -> check.verdict() == Verdict.VIOLATED)
                    .map(check -> check.constraint().name() + ": " + Numbers.value(check.quantity()) + " against "
                            + Numbers.of(check.limit()))
                    .toList();
            List<String> objectives =
                    earlier.objectives().stream().map(Numbers::value).toList();
            rows.add(Parts.row(Integer.toString(rows.size() + 1), Parts.listed(objectives), Parts.listed(violations)));
        }
        return new Part.Table(
                "Earlier designs that the check turned down, after which the search went on",
                List.of("No.", "Objective", "Violated"),
                rows);
    }

    private static String work(Outcome outcome) {
        Outcome.Method method = outcome.method();
        if (method.algorithm().isEmpty()) {
            return "Every figure was estimated on the study's model. "
                    + calls(outcome.calls().search(), method.budget());
        }
        boolean random = outcome.study().problem().mapping().dimension() > 0;
        return "After the search, the objective, constraints and estimates were computed again on the study's model"
                + (random ? ", with random numbers that the search had not seen. " : ". ")
                + calls(outcome.calls().verification(), method.verifyBudget());
    }

    static String calls(long made, OptionalLong budget) {
        String allowed = budget.isPresent() ? " of " + Numbers.count(budget.getAsLong()) + " allowed" : "";
        return "Model calls: " + Numbers.count(made) + allowed + ".";
    }

    private static String meaningOfIntervals(Problem problem) {
        return problem.mapping().dimension() == 0
                ? "The study has no random input, so its figures have no sampling error."
                : "The intervals hold the error of sampling alone, and no error of the model or of the inputs' distributions.";
    }

    private static List<Cell> source(Assessment.Check check, Assessment assessment) {
        Cell probability = check.constraint()
                .reliability()
                .map(rule -> Parts.estimate(assessment.statistics().get(rule.failure())))
                .orElse(Cell.of(""));
        return List.of(Cell.of(check.constraint().name()), Cell.of(Parts.origin(check.quantity())), probability);
    }

    static List<Part> failedCalls(Outcome outcome) {
        Outcome.Calls calls = outcome.calls();
        if (calls.failed() == 0) {
            return List.of();
        }
        List<Part> parts = new ArrayList<>();
        String shown = calls.failed() > calls.firstFailed().size()
                ? " The first " + calls.firstFailed().size() + " follow."
                : "";
        String export = outcome.study().problem().model().costly() ? " ballast export lists every call." : "";
        parts.add(new Part.Paragraph(
                "Failed calls: " + Numbers.count(calls.failed()) + ". A failed call never counts as safe." + shown
                        + export,
                Tone.CAUTION));
        for (Outcome.FailedCall call : calls.firstFailed()) {
            String inputs = inputs(outcome.study().problem().model(), call);
            parts.add(new Part.Listing("", inputs + "\n" + call.cause().strip()));
        }
        return parts;
    }

    private static String inputs(ModelSignature model, Outcome.FailedCall call) {
        String values = IntStream.range(0, Math.min(model.inputs().size(), MOST_INPUTS_SHOWN))
                .mapToObj(index -> model.inputs().get(index).name() + " = " + Numbers.of(call.inputs()[index]))
                .collect(Collectors.joining(", "));
        return values + (model.inputs().size() > MOST_INPUTS_SHOWN ? ", … (all are in result.json)" : "");
    }
}

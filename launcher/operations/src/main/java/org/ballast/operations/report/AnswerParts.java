package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Problem;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;
import org.ballast.kernel.Answer;
import org.ballast.kernel.Outcome;
import org.ballast.operations.text.Headline;
import org.ballast.operations.text.Numbers;

/** The opening of a report: the answer in plain words. */
final class AnswerParts {
    private static final int MOST_ESTIMATES = 6;
    private static final int LONGEST_FORMULA = 30;

    private AnswerParts() {}

    static List<Part> of(Outcome outcome) {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part.Paragraph(Parts.capitalized(Headline.of(outcome)), tone(outcome)));
        List<String> sentences = new ArrayList<>();
        if (outcome.ending().status() != Outcome.Status.CONVERGED) {
            sentences.add("It ended because " + outcome.ending().reason() + ".");
        }
        if (outcome.ending().status() == Outcome.Status.INTERRUPTED) {
            sentences.add("To go on, run ballast resume on this report's folder.");
        }
        outcome.answer().ifPresent(answer -> sentences.addAll(figures(outcome, answer)));
        if (!sentences.isEmpty()) {
            parts.add(Parts.text(String.join("\n", sentences)));
        }
        return parts;
    }

    /** Only a finished search whose constraints all passed the check is good news. */
    private static Tone tone(Outcome outcome) {
        Outcome.Status status = outcome.ending().status();
        if (status == Outcome.Status.FAILED || status == Outcome.Status.INFEASIBLE || outcome.has(Verdict.VIOLATED)) {
            return Tone.BAD;
        }
        boolean cutShort =
                status == Outcome.Status.BUDGET && outcome.method().algorithm().isPresent();
        if (cutShort || !CheckParts.wasCompleted(outcome) || outcome.has(Verdict.INCONCLUSIVE)) {
            return Tone.CAUTION;
        }
        return outcome.study().problem().constraints().isEmpty() ? Tone.PLAIN : Tone.GOOD;
    }

    private static List<String> figures(Outcome outcome, Answer answer) {
        Problem problem = outcome.study().problem();
        Assessment chosen = answer.chosen();
        List<String> sentences = new ArrayList<>();
        if (!answer.front().isEmpty()) {
            sentences.add(front(answer.front()));
        }
        if (chosen.design().size() > 0) {
            String lead = answer.front().isEmpty() ? "Design: " : "Design at the knee: ";
            sentences.add(lead + Parts.listed(values(problem.design(), chosen.design())) + ".");
        }
        for (int index = 0; index < chosen.objectives().size(); index++) {
            String goal = problem.objectives().get(index).goal().text();
            String name = goal.length() > LONGEST_FORMULA ? "" : goal + " = ";
            sentences.add("Objective: " + name + inWords(chosen.objectives().get(index)) + ".");
        }
        List<String> estimates = answer.estimates().entrySet().stream()
                .map(named -> named.getKey() + ": " + inWords(named.getValue()))
                .toList();
        if (problem.objectives().isEmpty()) {
            estimates.stream().limit(MOST_ESTIMATES).forEach(estimate -> sentences.add(estimate + "."));
        }
        named(chosen, Verdict.VIOLATED, "Constraints violated").ifPresent(sentences::add);
        named(chosen, Verdict.INCONCLUSIVE, "Constraints in doubt").ifPresent(sentences::add);
        named(chosen, Verdict.MARGINAL, "Constraints at their limit").ifPresent(sentences::add);
        return sentences;
    }

    private static String front(List<Assessment> front) {
        List<String> doubtful = IntStream.range(0, front.size())
                .filter(index -> front.get(index).has(Verdict.VIOLATED)
                        || front.get(index).has(Verdict.INCONCLUSIVE))
                .mapToObj(index -> "no. " + (index + 1))
                .toList();
        return "Designs on the front: " + front.size()
                + (doubtful.isEmpty() ? "." : "; not shown to meet every constraint: " + Parts.listed(doubtful) + ".");
    }

    private static List<String> values(DesignSpace space, Design design) {
        return IntStream.range(0, design.size())
                .mapToObj(index -> value(space.get(index), design.get(index)))
                .toList();
    }

    private static String value(DesignVariable variable, double value) {
        String bound = Numbers.bound(variable, value);
        return variable.name() + " = " + Numbers.designValue(variable, value)
                + (bound.isEmpty() ? "" : " (" + bound + ")");
    }

    private static String inWords(Estimate estimate) {
        String interval = Numbers.interval(estimate);
        List<String> remarks = Stream.of(interval.isEmpty() ? "" : "95% interval " + interval, estimate.note())
                .filter(remark -> !remark.isEmpty())
                .toList();
        return Numbers.value(estimate) + (remarks.isEmpty() ? "" : " (" + String.join("; ", remarks) + ")");
    }

    private static Optional<String> named(Assessment assessment, Verdict verdict, String lead) {
        List<String> names = assessment.constraints().stream()
                .filter(check -> check.verdict() == verdict)
                .map(check -> check.constraint().name())
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(lead + ": " + Parts.listed(names) + ".");
    }
}

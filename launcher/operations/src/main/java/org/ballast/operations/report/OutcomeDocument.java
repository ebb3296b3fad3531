package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ballast.api.problem.Problem;
import org.ballast.api.report.Document;
import org.ballast.api.report.Part;
import org.ballast.kernel.Answer;
import org.ballast.kernel.Outcome;

/** The report of a run or an analysis: the answer, how far it can be trusted, how it was found, and how to repeat it. */
final class OutcomeDocument {
    private OutcomeDocument() {}

    static Document of(Outcome outcome, String resultJson, Provenance provenance) {
        Outline outline =
                new Outline().section("Answer", AnswerParts.of(outcome)).warnings(outcome.warnings());
        outcome.answer().ifPresent(answer -> results(outline, outcome, answer));
        boolean analysis = outcome.method().algorithm().isEmpty();
        return outline.section(analysis ? "How it was estimated" : "The check", CheckParts.of(outcome))
                .section("Failed model calls", CheckParts.failedCalls(outcome))
                .section("The search", SearchParts.of(outcome))
                .section("Uncertain inputs", InputParts.of(outcome))
                .section("Repeating this work", repetition(outcome, provenance))
                .section("References", provenance.references(pluginsUsed(outcome)))
                .titled(
                        outcome.study().problem().name(),
                        analysis ? "Ballast analysis report" : "Ballast design report",
                        resultJson);
    }

    private static void results(Outline outline, Outcome outcome, Answer answer) {
        Problem problem = outcome.study().problem();
        DesignParts designs = new DesignParts(problem);
        outline.section("Pareto front", designs.front(answer))
                .section(answer.front().isEmpty() ? "Design" : "The design at the knee", designs.chosen(answer))
                .section("Constraints", ConstraintParts.of(answer.chosen()))
                .section("Estimates", DesignParts.estimates(outcome.study(), answer))
                .section("Equally good designs", designs.alternatives(answer))
                .section("What drives the result", new DriverParts(outcome.study(), answer).parts())
                .section("What another target would cost", TargetCosts.of(answer));
    }

    private static List<Part> repetition(Outcome outcome, Provenance provenance) {
        List<Part> parts = new ArrayList<>();
        parts.add(provenance.commandListing());
        parts.add(new Part.Listing("The study", outcome.study().text().strip()));
        parts.addAll(Provenance.settings(outcome.method().settings()));
        parts.addAll(Provenance.versions(outcome.method().bundles()));
        return parts;
    }

    private static Set<String> pluginsUsed(Outcome outcome) {
        Set<String> names = new LinkedHashSet<>();
        outcome.method().algorithm().ifPresent(names::add);
        names.addAll(outcome.method().settings().keySet());
        outcome.answer().stream()
                .flatMap(answer -> answer.chosen().statistics().values().values().stream())
                .forEach(estimate -> names.add(estimate.method()));
        return names;
    }
}

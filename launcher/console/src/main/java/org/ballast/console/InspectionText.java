package org.ballast.console;

import java.util.stream.Collectors;
import org.ballast.api.model.Variable;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.RandomVariable;
import org.ballast.kernel.Inspection;
import org.ballast.operations.text.EffortText;
import org.ballast.operations.text.Numbers;
import org.ballast.study.Study;

/** What {@code check} prints. */
final class InspectionText {
    private static final int MOST_VALUES_LISTED = 8;

    private InspectionText() {}

    static String of(Inspection inspection) {
        Problem problem = inspection.study().problem();
        Page page = new Page().line(problem.name() + ": the study is valid. Its kind is " + inspection.shape() + ".");
        page.section("Design variables", designVariables(problem.design()));
        page.section(
                "Random variables" + (problem.mapping().correlated() ? ", some correlated" : ""),
                randomVariables(problem));
        inspection.study().findings().forEach(finding -> page.section(finding.title(), Summary.finding(finding)));
        page.section("Goals", goals(inspection.study()));
        if (inspection.failure().isEmpty()) {
            page.section("Model outputs at the start design and the medians", outputs(problem, inspection.outputs()));
        }
        page.section("Algorithms", algorithms(inspection));
        inspection.chosen().ifPresent(name -> page.blankLine().line("'ballast run' will use " + name + "."));
        if (problem.model().costly() && inspection.failure().isEmpty()) {
            page.line("It will make " + EffortText.calls(inspection.effort()) + ".");
            page.line("This call took " + EffortText.duration(inspection.seconds()) + ", so one at a time that is "
                    + EffortText.time(inspection.effort(), inspection.seconds()) + ".");
        }
        return page.warnings(inspection.study().warnings())
                .warnings(inspection.study().model().warnings())
                .toString();
    }

    private static TextTable designVariables(DesignSpace space) {
        TextTable table = new TextTable();
        for (DesignVariable variable : space.variables()) {
            table.row(variable.name(), range(variable), "start " + Numbers.designValue(variable, variable.start()));
        }
        return table;
    }

    private static String range(DesignVariable variable) {
        String ends = Numbers.of(variable.min()) + " to " + Numbers.of(variable.max());
        if (!(variable instanceof DesignVariable.Discrete discrete)) {
            return ends;
        }
        if (discrete.isCatalogue()) {
            return "a catalogue of " + discrete.values().size() + " rows";
        }
        if (discrete.values().size() > MOST_VALUES_LISTED) {
            return discrete.values().size() + " values, " + ends;
        }
        return discrete.values().stream().map(Numbers::of).collect(Collectors.joining(", "));
    }

    private static TextTable randomVariables(Problem problem) {
        TextTable table = new TextTable();
        for (RandomVariable random : problem.mapping().randomVariables()) {
            Variable variable = random.variable();
            String parameters = random.distributionAt(problem.design().start()).parameters().stream()
                    .map(parameter -> parameter.name() + " " + Numbers.of(parameter.value()))
                    .collect(Collectors.joining(", "));
            String name = variable.size() == 1 ? variable.name() : variable.name() + "[1.." + variable.size() + "]";
            table.row(name, random.family(), parameters + (random.dependsOnDesign() ? " (at the start design)" : ""));
        }
        return table;
    }

    private static TextTable goals(Study study) {
        TextTable table = new TextTable();
        study.problem()
                .objectives()
                .forEach(objective ->
                        table.row(Summary.verb(objective), objective.goal().text()));
        for (Constraint rule : study.problem().constraints()) {
            table.row(
                    rule.name(),
                    rule.quantity().text() + " " + Summary.relation(rule) + " "
                            + rule.limit().text());
        }
        study.estimates().forEach((name, goal) -> table.row(name, goal.text()));
        return table;
    }

    private static TextTable outputs(Problem problem, double[] values) {
        TextTable table = new TextTable();
        for (int index = 0; index < values.length; index++) {
            table.row(problem.model().outputs().get(index), Numbers.of(values[index]));
        }
        return table;
    }

    private static TextTable algorithms(Inspection inspection) {
        TextTable table = new TextTable();
        inspection
                .algorithms()
                .forEach((name, suitability) ->
                        table.row(name, suitability.takes() ? "takes it" : "refuses", suitability.reason()));
        return table;
    }
}

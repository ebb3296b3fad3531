package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.InputException;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.RandomVariable;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Part;
import org.ballast.kernel.Outcome;
import org.ballast.operations.text.Numbers;
import org.ballast.study.Study;

/** The random variables on which every figure rests, and the distributions that were fitted to measurements. */
final class InputParts {
    private static final int DIGITS = 4;

    private InputParts() {}

    static List<Part> of(Outcome outcome) {
        Study study = outcome.study();
        Problem problem = study.problem();
        Design design = outcome.answer()
                .map(answer -> answer.chosen().design())
                .orElse(problem.design().start());
        List<List<Cell>> rows = problem.mapping().randomVariables().stream()
                .map(variable ->
                        row(variable, design, outcome.answer().isPresent() ? "at this design" : "at the start"))
                .toList();
        List<Part> parts = new ArrayList<>();
        parts.add(new Part.Table("", List.of("Input", "Distribution", "Mean", "Standard deviation"), rows));
        if (problem.mapping().correlated()) {
            parts.add(Parts.text("Some inputs are correlated, as the study below states."));
        }
        study.findings().forEach(finding -> parts.add(FindingTable.of(finding)));
        study.pictures().forEach(picture -> parts.add(new Part.Chart(picture, "")));
        return parts;
    }

    private static List<Cell> row(RandomVariable random, Design design, String where) {
        int size = random.variable().size();
        Cell name = Cell.of(random.variable().name()).withRemark(size > 1 ? Numbers.count(size) + " elements" : "");
        Cell family = Cell.of(random.family()).withRemark(random.dependsOnDesign() ? where : "");
        try {
            Distribution law = random.distributionAt(design);
            Cell deviation = Cell.of(Numbers.of(law.standardDeviation(), DIGITS));
            return List.of(name, family, Cell.of(Numbers.of(law.mean(), DIGITS)), deviation);
        } catch (InputException impossible) {
            return List.of(name, family.withRemark("impossible " + where), Cell.of(""), Cell.of(""));
        }
    }
}

package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Goal;
import org.ballast.api.problem.Objective;
import org.ballast.api.problem.Problem;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Gauge;
import org.ballast.api.report.Part;
import org.ballast.kernel.Answer;
import org.ballast.operations.text.Numbers;
import org.ballast.study.Study;

/** The designs of an answer, and the figures that belong to them. */
final class DesignParts {

    private final Problem problem;

    DesignParts(Problem problem) {
        this.problem = problem;
    }

    List<Part> chosen(Answer answer) {
        Assessment chosen = answer.chosen();
        List<List<Cell>> variables = IntStream.range(0, chosen.design().size())
                .mapToObj(index ->
                        variable(problem.design().get(index), chosen.design().get(index)))
                .toList();
        List<List<Cell>> objectives = IntStream.range(0, chosen.objectives().size())
                .mapToObj(index -> objective(
                        problem.objectives().get(index), chosen.objectives().get(index)))
                .toList();
        return List.of(
                new Part.Table("", List.of("Variable", "Value", "Within its range"), variables),
                new Part.Table("", List.of("Objective", "Value", "95% interval", "Source"), objectives));
    }

    private static List<Cell> variable(DesignVariable variable, double value) {
        Cell name = Cell.of(variable.name());
        Cell chosen = Cell.of(Numbers.designValue(variable, value));
        if (variable instanceof DesignVariable.Discrete catalogue && catalogue.isCatalogue()) {
            String rows = "one of " + catalogue.labels().size() + " rows of a catalogue";
            return List.of(name, chosen, Cell.of("").withRemark(rows));
        }
        Gauge place =
                new Gauge(new Gauge.Span(variable.min(), variable.max()), value, Gauge.Span.NONE, Gauge.Span.NONE);
        String range = Numbers.of(variable.min()) + " to " + Numbers.designValue(variable, variable.max());
        return List.of(
                name,
                chosen.withRemark(Numbers.bound(variable, value)),
                Cell.of("").withGauge(place).withRemark(range));
    }

    private static List<Cell> objective(Objective objective, Estimate estimate) {
        return figure(Cell.of(objective.maximize() ? "maximize" : "minimize"), objective.goal(), estimate);
    }

    private static List<Cell> figure(Cell name, Goal goal, Estimate estimate) {
        return List.of(
                name.withRemark(goal.text()),
                Cell.of(Numbers.value(estimate)),
                Cell.of(Numbers.interval(estimate)),
                Cell.of(Parts.origin(estimate)));
    }

    static List<Part> estimates(Study study, Answer answer) {
        List<List<Cell>> rows = new ArrayList<>();
        study.estimates().forEach((name, goal) -> {
            Optional.ofNullable(answer.estimates().get(name))
                    .ifPresent(estimate -> rows.add(figure(Cell.of(name), goal, estimate)));
            Optional.ofNullable(answer.estimatesIfFailedCallsSafe().get(name))
                    .ifPresent(safe -> rows.add(figure(Cell.of(name + ", if the failed calls were safe"), goal, safe)));
        });
        return List.of(new Part.Table("", List.of("Estimate", "Value", "95% interval", "Source"), rows));
    }

    List<Part> alternatives(Answer answer) {
        return List.of(table(answer.alternatives(), answer.chosen()));
    }

    List<Part> front(Answer answer) {
        if (answer.front().isEmpty()) {
            return List.of();
        }
        return List.of(FrontChart.of(problem, answer), table(answer.front(), answer.chosen()));
    }

    private Part table(List<Assessment> designs, Assessment chosen) {
        List<String> headings = new ArrayList<>(List.of("No."));
        if (!problem.constraints().isEmpty()) {
            headings.add("Worst verdict");
        }
        problem.objectives()
                .forEach(objective -> headings.add(
                        problem.objectives().size() == 1
                                ? "Objective"
                                : objective.goal().text()));
        problem.design().variables().forEach(variable -> headings.add(variable.name()));
        List<List<Cell>> rows = new ArrayList<>();
        for (Assessment design : designs) {
            String mark = design.design().equals(chosen.design()) ? " ★" : "";
            rows.add(row(Cell.of((rows.size() + 1) + mark), design));
        }
        return new Part.Table("", headings, rows);
    }

    private List<Cell> row(Cell number, Assessment assessment) {
        List<Cell> cells = new ArrayList<>(List.of(number));
        assessment.constraints().stream()
                .map(Assessment.Check::verdict)
                .max(Comparator.naturalOrder())
                .ifPresent(worst -> cells.add(ConstraintParts.verdict(worst)));
        assessment.objectives().forEach(objective -> cells.add(Parts.estimate(objective)));
        for (int index = 0; index < problem.design().size(); index++) {
            cells.add(Cell.of(Numbers.designValue(
                    problem.design().get(index), assessment.design().get(index))));
        }
        return cells;
    }
}

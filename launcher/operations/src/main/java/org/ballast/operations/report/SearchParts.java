package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Problem;
import org.ballast.api.report.Part;
import org.ballast.api.search.Picture;
import org.ballast.kernel.Outcome;
import org.ballast.operations.text.Numbers;

/** How the design was found: the method, its convergence, and its own pictures and findings. */
final class SearchParts {
    private static final String CALLS = "model calls";
    private static final int MOST_FIGURES_DRAWN = 2;

    private SearchParts() {}

    static List<Part> of(Outcome outcome) {
        Problem problem = outcome.study().problem();
        List<Part> parts = new ArrayList<>();
        outcome.method().algorithm().ifPresent(algorithm -> parts.add(Parts.text(account(algorithm, outcome))));
        parts.addAll(convergence(outcome));
        outcome.answer().ifPresent(answer -> {
            answer.pictures().forEach(picture -> parts.add(withUnits(picture, problem.design())));
            answer.findings().stream()
                    .filter(finding -> !DriverParts.KEYS.contains(finding.key()) && !TargetCosts.shows(finding))
                    .forEach(finding -> parts.add(FindingTable.of(finding)));
        });
        return parts;
    }

    private static String account(String algorithm, Outcome outcome) {
        Outcome.Method method = outcome.method();
        String choice = method.choice().isEmpty() ? "" : ", chosen because " + method.choice();
        return "The algorithm was " + algorithm + choice + ". It ended because "
                + outcome.ending().reason() + ". "
                + CheckParts.calls(outcome.calls().search(), method.budget())
                + " The job took " + Numbers.of(outcome.seconds(), 2) + " s, with seed " + method.seed()
                + ". The figures in this section are the search's own, and are not checked.";
    }

    /** The runs inside a front each have an objective of their own, so a front's progress is told by its figures. */
    private static List<Part> convergence(Outcome outcome) {
        int objectives = outcome.study().problem().objectives().size();
        List<Outcome.HistoryRow> rows = outcome.history().stream()
                .filter(row -> row.iteration().best().objectives().size() == objectives)
                .toList();
        if (objectives == 1 && rows.stream().anyMatch(row -> Double.isFinite(objectiveOf(row)))) {
            return List.of(objectiveChart(outcome, rows));
        }
        return rows.stream()
                .flatMap(row -> row.iteration().figures().keySet().stream())
                .distinct()
                .limit(MOST_FIGURES_DRAWN)
                .map(figure -> figureChart(figure, rows))
                .toList();
    }

    private static double objectiveOf(Outcome.HistoryRow row) {
        return row.iteration().best().objectives().get(0);
    }

    private static Part objectiveChart(Outcome outcome, List<Outcome.HistoryRow> rows) {
        List<Outcome.HistoryRow> feasible =
                rows.stream().filter(row -> row.iteration().best().feasible()).toList();
        List<Outcome.HistoryRow> others =
                rows.stream().filter(row -> !row.iteration().best().feasible()).toList();
        List<Picture.Layer> layers = new ArrayList<>();
        layers.add(Parts.layer("the search's design", Picture.Mark.LINE, byCalls(feasible, SearchParts::objectiveOf)));
        layers.add(Parts.layer("not yet feasible", Picture.Mark.POINTS, byCalls(others, SearchParts::objectiveOf)));
        boolean checked = CheckParts.wasCompleted(outcome);
        if (checked) {
            layers.addAll(checkedObjective(outcome.chosen().objectives().get(0), (double)
                    outcome.calls().search()));
        }
        return new Part.Chart(
                new Picture("Convergence", List.of(CALLS, "objective"), layers),
                checked ? "The star is the objective as the check found it." : "");
    }

    private static List<Picture.Layer> checkedObjective(Estimate objective, double calls) {
        List<double[]> interval = objective.low() < objective.high()
                ? List.of(new double[] {calls, objective.low()}, new double[] {calls, objective.high()})
                : List.of();
        return List.of(
                Parts.layer("result", Picture.Mark.POINTS, List.of(new double[] {calls, objective.value()})),
                Parts.layer("its 95% interval", Picture.Mark.LINE, interval));
    }

    private static Part figureChart(String figure, List<Outcome.HistoryRow> rows) {
        String name = figure.replace('_', ' ');
        List<double[]> pairs = byCalls(rows, row -> row.iteration().figures().getOrDefault(figure, Double.NaN));
        List<Picture.Layer> line = List.of(Parts.layer(name, Picture.Mark.LINE, pairs));
        return new Part.Chart(new Picture("Progress: " + name, List.of(CALLS, name), line), "");
    }

    private static List<double[]> byCalls(List<Outcome.HistoryRow> rows, ToDoubleFunction<Outcome.HistoryRow> value) {
        return rows.stream()
                .map(row -> new double[] {(double) row.calls(), value.applyAsDouble(row)})
                .filter(pair -> Double.isFinite(pair[1]))
                .toList();
    }

    private static Part withUnits(Picture picture, DesignSpace space) {
        Map<String, String> labels = new HashMap<>();
        for (DesignVariable variable : space.variables()) {
            boolean catalogue = variable instanceof DesignVariable.Discrete discrete && discrete.isCatalogue();
            String unit = catalogue ? "rank in its catalogue" : variable.unit();
            labels.put(variable.name(), unit.isEmpty() ? variable.name() : variable.name() + " [" + unit + "]");
        }
        List<String> axes = picture.axes().stream()
                .map(axis -> labels.getOrDefault(axis, axis))
                .toList();
        return new Part.Chart(new Picture(picture.title(), axes, picture.layers()), "");
    }
}

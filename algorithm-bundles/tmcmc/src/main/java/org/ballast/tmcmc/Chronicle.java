package org.ballast.tmcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Picture;
import org.ballast.api.search.Search;
import org.ballast.tmcmc.annealing.Stage;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/** Reports the iterations of a search, and keeps its stages for the population and the pictures. */
final class Chronicle {
    private static final int MOST_LAYERS = 6;
    private static final int MOST_ROWS = 200;
    private static final int MOST_AXES = 12;

    private final Search search;
    private final List<List<Stage>> runs = new ArrayList<>();

    Chronicle(Search search) {
        this.search = search;
    }

    void beginRun() {
        runs.add(new ArrayList<>());
    }

    /** Takes the annealing of an earlier search as its own. */
    void inherit(List<Stage> stages) {
        runs.add(stages);
    }

    void record(Stage stage, Scorer scorer) {
        runs.get(runs.size() - 1).add(stage);
        Map<String, Double> figures = new HashMap<>();
        figures.put("temperature", stage.temperature());
        figures.put("acceptance", stage.acceptance());
        figures.put("feasible_share", stage.feasibleShare());
        figures.values().removeIf(value -> !Double.isFinite(value));
        scorer.best().ifPresent(best -> search.report(new Iteration(stage.phase(), best.toCandidate(), figures)));
    }

    void recordDescent(Scorer scorer, int optima) {
        scorer.best()
                .ifPresent(best ->
                        search.report(new Iteration("descent", best.toCandidate(), Map.of("optima", (double) optima))));
    }

    void recordRefinement(Score design) {
        search.report(new Iteration("refinement", design.toCandidate(), Map.of()));
    }

    /** Returns the distinct designs of the last population. */
    List<Score> population() {
        List<Stage> stages = shownRun();
        return stages.isEmpty() ? List.of() : distinct(stages.get(stages.size() - 1));
    }

    List<Picture> pictures(List<Score> optima) {
        List<Stage> stages = shownRun();
        return stages.isEmpty() ? List.of() : List.of(populations(stages, optima), progress(stages));
    }

    private Picture populations(List<Stage> stages, List<Score> optima) {
        List<DesignVariable> variables = search.problem().design().variables();
        List<String> axes = new ArrayList<>(
                variables.stream().limit(MOST_AXES).map(DesignVariable::name).toList());
        axes.add(search.problem().objectives().get(0).goal().text());
        List<Picture.Layer> layers = new ArrayList<>();
        int shown = Math.min(MOST_LAYERS, stages.size());
        for (int layer = 0; layer < shown; layer++) {
            int index = layer * (stages.size() - 1) / Math.max(1, shown - 1);
            layers.add(layer(
                    "stage " + index + ": " + stages.get(index).phase(), distinct(stages.get(index)), axes.size()));
        }
        layers.add(layer("result", optima, axes.size()));
        return new Picture("The population as it cools", axes, layers);
    }

    private static Picture.Layer layer(String name, List<Score> scores, int width) {
        List<double[]> rows = new ArrayList<>();
        for (Score score : scores.subList(0, Math.min(MOST_ROWS, scores.size()))) {
            double[] row = Arrays.copyOf(score.design().toArray(), width);
            row[width - 1] = score.objective();
            rows.add(row);
        }
        return new Picture.Layer(name, Picture.Mark.POINTS, Columns.ofRows(width, rows));
    }

    private static Picture progress(List<Stage> stages) {
        List<double[]> least = new ArrayList<>();
        List<double[]> median = new ArrayList<>();
        for (int index = 0; index < stages.size(); index++) {
            List<Score> feasible = stages.get(index).population().stream()
                    .filter(Score::isFeasible)
                    .sorted(Comparator.comparingDouble(Score::cost))
                    .toList();
            if (!feasible.isEmpty()) {
                least.add(new double[] {index, feasible.get(0).objective()});
                median.add(
                        new double[] {index, feasible.get(feasible.size() / 2).objective()});
            }
        }
        return new Picture(
                "The objective of the feasible designs in each stage",
                List.of("stage", "objective"),
                List.of(
                        new Picture.Layer("best", Picture.Mark.LINE, Columns.ofRows(2, least)),
                        new Picture.Layer("median", Picture.Mark.LINE, Columns.ofRows(2, median))));
    }

    /** The last run may have been cut off by the budget; then an earlier one says more. */
    List<Stage> shownRun() {
        List<Stage> shown = List.of();
        for (List<Stage> run : runs) {
            shown = 3 * run.size() >= 2 * shown.size() ? run : shown;
        }
        return shown;
    }

    private static List<Score> distinct(Stage stage) {
        Set<Design> seen = new HashSet<>();
        return stage.population().stream()
                .filter(score -> seen.add(score.design()))
                .toList();
    }
}

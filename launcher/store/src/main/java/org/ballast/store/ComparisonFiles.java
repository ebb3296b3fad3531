package org.ballast.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.api.problem.DesignSpace;
import org.ballast.kernel.Comparison;

/** The {@code result.json}, {@code compare.csv} and {@code compare-runs.csv} of a comparison. */
public final class ComparisonFiles {
    private ComparisonFiles() {}

    public static String json(Comparison comparison, Map<String, String> bundles) {
        return JsonText.result("compare", json -> {
            json.name("study").text(comparison.study().problem().name());
            json.name("status").text(comparison.interruption().isPresent() ? "interrupted" : "done");
            json.name("seeds").array(comparison.seeds(), json::count);
            json.name("algorithms").object(() -> comparison.rows().forEach(row -> row(row, json)));
            json.name("runs").array(comparison.runs(), run -> json.object(() -> run(comparison, run, json)));
            json.name("warnings").array(comparison.warnings(), json::text);
            json.name("seconds").number(comparison.seconds());
            json.versions(bundles);
        });
    }

    private static void row(Comparison.Row row, JsonText json) {
        json.name(row.label()).object(() -> {
            json.name("runs").count(row.runs());
            figures(row).forEach((name, value) -> json.name(name).number(value));
            if (!figures(row).values().stream().allMatch(Double::isFinite)) {
                json.name("note").text("what is null needs more feasible runs, or a mean that is not zero");
            }
        });
    }

    private static Map<String, Double> figures(Comparison.Row row) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("best", row.best());
        figures.put("mean", row.mean());
        figures.put("worst", row.worst());
        figures.put("cov", row.cov());
        figures.put("feasible_share", row.feasibleShare());
        figures.put("calls", row.calls());
        figures.put("median_calls", row.medianCalls());
        figures.put("seconds", row.seconds());
        return figures;
    }

    private static void run(Comparison comparison, Comparison.Run run, JsonText json) {
        json.name("algorithm").text(run.label());
        json.name("seed").count(run.seed());
        json.name("status").text(Names.of(run.ending().status()));
        json.name("design")
                .object(() -> run.design()
                        .ifPresent(design ->
                                json.design(comparison.study().problem().design(), design)));
        json.name("objective").number(run.objective());
        if (!Double.isFinite(run.objective())) {
            json.name("note").text(run.ending().reason());
        }
        json.name("verdict").text(Names.of(run.verdict()));
        json.name("feasible").truth(run.feasible());
        json.evaluations(run.calls());
        json.name("seconds").number(run.seconds());
    }

    static String table(Comparison comparison) {
        CsvText csv = new CsvText().text("algorithm").text("runs");
        figures(comparison.rows().get(0)).keySet().forEach(csv::text);
        csv.endRow();
        for (Comparison.Row row : comparison.rows()) {
            csv.text(row.label()).count(row.runs());
            figures(row).values().forEach(csv::number);
            csv.endRow();
        }
        return csv.toString();
    }

    static String runs(Comparison comparison) {
        DesignSpace space = comparison.study().problem().design();
        CsvText csv = new CsvText();
        List.of("algorithm", "seed", "status", "objective", "verdict", "feasible", "calls")
                .forEach(csv::text);
        space.variables().forEach(variable -> csv.text(variable.name()));
        csv.endRow();
        for (Comparison.Run run : comparison.runs()) {
            csv.text(run.label())
                    .count(run.seed())
                    .text(Names.of(run.ending().status()))
                    .number(run.objective());
            csv.text(Names.of(run.verdict()))
                    .text(Boolean.toString(run.feasible()))
                    .count(run.calls().search());
            run.design()
                    .ifPresentOrElse(
                            design -> csv.design(space, design),
                            () -> space.variables().forEach(variable -> csv.text("")));
            csv.endRow();
        }
        return csv.toString();
    }
}

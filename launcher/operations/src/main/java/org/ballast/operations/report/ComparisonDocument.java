package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ballast.api.plugin.Settings;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Document;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;
import org.ballast.api.search.Picture;
import org.ballast.kernel.Comparison;
import org.ballast.operations.text.ComparisonText;
import org.ballast.operations.text.Numbers;

/** The report of a comparison: the table, and each run's objective against its calls. */
public final class ComparisonDocument {
    private ComparisonDocument() {}

    public static Document of(Comparison comparison, String resultJson, Provenance provenance) {
        Map<String, Settings> settings = new TreeMap<>();
        comparison
                .runs()
                .forEach(run ->
                        run.settings().forEach((plugin, values) -> settings.put(run.label() + ": " + plugin, values)));
        List<Part> repetition = new ArrayList<>(List.of(
                provenance.commandListing(),
                new Part.Listing("The study", comparison.study().text())));
        repetition.addAll(Provenance.settings(settings));
        repetition.addAll(Provenance.versions(provenance.catalogue().bundleVersions()));
        List<String> algorithms = comparison.labels().stream()
                .map(label -> label.split(":", -1)[0])
                .toList();
        return new Outline()
                .section("Answer", List.of(answer(comparison), table(comparison), Parts.text(ComparisonText.LEGEND)))
                .warnings(comparison.warnings())
                .section("Every run", runs(comparison))
                .section("Repeating this work", repetition)
                .section("References", provenance.references(algorithms))
                .titled(comparison.study().problem().name(), "Ballast comparison", resultJson);
    }

    private static Part answer(Comparison comparison) {
        List<Comparison.Row> dependable = comparison.rows().stream()
                .filter(row -> row.feasibleShare() == 1)
                .toList();
        if (dependable.isEmpty()) {
            return new Part.Paragraph("No algorithm found a feasible design on every seed.", Tone.CAUTION);
        }
        double sign = comparison.study().problem().objectives().get(0).maximize() ? -1 : 1;
        Comparison.Row best = Collections.min(dependable, Comparator.comparingDouble(row -> sign * row.mean()));
        Comparison.Row cheapest = Collections.min(dependable, Comparator.comparingDouble(Comparison.Row::calls));
        List<String> overlapping = dependable.stream()
                .filter(row -> !row.label().equals(best.label()) && sign * row.best() <= sign * best.worst())
                .map(Comparison.Row::label)
                .toList();
        String caveat = overlapping.isEmpty()
                ? ""
                : " The objectives of " + best.label() + " overlap those of " + Parts.listed(overlapping)
                        + ", so its lead may be chance.";
        return Parts.text("Of the algorithms that were feasible on every seed, " + best.label() + " has the best mean ("
                + Numbers.of(best.mean()) + ") and " + cheapest.label() + " needs the fewest calls ("
                + Numbers.count(Math.round(cheapest.calls())) + ")." + caveat);
    }

    private static Part table(Comparison comparison) {
        List<List<String>> table = ComparisonText.table(comparison);
        List<List<Cell>> rows = table.stream()
                .skip(1)
                .map(row -> row.stream().map(Cell::of).toList())
                .toList();
        return new Part.Table(comparison.seeds().size() + " seeds", table.get(0), rows);
    }

    private static List<Part> runs(Comparison comparison) {
        Map<String, List<double[]>> points = new LinkedHashMap<>();
        for (Comparison.Run run : comparison.runs()) {
            if (Double.isFinite(run.objective())) {
                points.computeIfAbsent(
                                run.label() + (run.feasible() ? "" : ", not feasible"), first -> new ArrayList<>())
                        .add(new double[] {(double) run.calls().search(), run.objective()});
            }
        }
        List<Picture.Layer> layers = new ArrayList<>();
        points.forEach((name, rows) -> layers.add(Parts.layer(name, Picture.Mark.POINTS, rows)));
        Picture picture =
                new Picture("Objective against calls", List.of("model calls of the search", "objective"), layers);
        return layers.isEmpty() ? List.of() : List.of(new Part.Chart(picture, "Each point is one seed."));
    }
}

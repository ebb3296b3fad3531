package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.plugin.Settings;
import org.ballast.api.report.Document;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;
import org.ballast.api.search.Finding;
import org.ballast.api.search.Picture;
import org.ballast.fitting.FitResult;
import org.ballast.operations.text.Numbers;

/** The report of a fit: how well it predicts, and which inputs matter. */
final class FitDocument {
    private static final int DIGITS = 3;

    private FitDocument() {}

    static Document of(FitResult fit, Map<String, Settings> settings, String resultJson, Provenance provenance) {
        List<Part> repetition = new ArrayList<>(List.of(provenance.commandListing()));
        repetition.addAll(Provenance.settings(settings));
        repetition.addAll(Provenance.versions(provenance.catalogue().bundleVersions()));
        return new Outline()
                .section("Answer", answer(fit))
                .warnings(fit.warnings())
                .section("How well it predicts", List.of(predictedAgainstObserved(fit)))
                .section("Which inputs matter", indices(fit))
                .section("Repeating this work", repetition)
                .section("References", provenance.references(List.of(fit.surrogate())))
                .titled("A surrogate of " + fit.output(), "Ballast fit report", resultJson);
    }

    private static List<Part> answer(FitResult fit) {
        String miss = "At a new point within the data, the fit typically misses " + fit.output() + " by "
                + Numbers.of(100 * Math.sqrt(fit.error()), DIGITS) + "% of its standard deviation.";
        String predictions = fit.predictions()
                .map(made -> " Predictions in predictions.csv: "
                        + Numbers.count(made.inputs().size()) + ".")
                .orElse("");
        return List.of(
                new Part.Paragraph(miss, fit.warnings().isEmpty() ? Tone.PLAIN : Tone.CAUTION),
                Parts.text("It was fitted by " + fit.surrogate() + " (" + fit.description() + ") to "
                        + Numbers.count(fit.rows()) + " runs of "
                        + fit.request().table() + ". The leave-one-out error is "
                        + Numbers.of(fit.error(), DIGITS) + " of the variance." + predictions));
    }

    private static Part predictedAgainstObserved(FitResult fit) {
        double[] observed = fit.observed();
        double least = Arrays.stream(observed).min().orElseThrow();
        double most = Arrays.stream(observed).max().orElseThrow();
        List<Picture.Layer> layers = List.of(
                new Picture.Layer(
                        "runs", Picture.Mark.POINTS, Columns.of(observed.length, observed, fit.leftOutPredictions())),
                Parts.layer("a perfect fit", Picture.Mark.LINE, List.of(new double[] {least, least}, new double[] {
                    most, most
                })));
        List<String> axes = List.of("observed " + fit.output(), "predicted " + fit.output());
        return new Part.Chart(
                new Picture("Predicted against observed", axes, layers),
                "Each run is predicted by a fit without it. The fit's form was chosen from all runs, so this can look"
                        + " better than the error above, which allows for that.");
    }

    private static List<Part> indices(FitResult fit) {
        List<Finding.Row> rows = IntStream.range(0, fit.inputs().size())
                .mapToObj(input -> new Finding.Row(
                        fit.inputs().get(input),
                        List.of(fit.indices().firstOrder()[input], fit.indices().total()[input])))
                .toList();
        String title =
                "Sobol indices of the fit, for independent inputs that are uniform over their ranges in the table";
        return List.of(
                FindingTable.of(new Finding("sensitivity", fit.output(), title, List.of("first_order", "total"), rows)),
                Parts.text("The first order is the share of the variance that an input causes alone; the total adds"
                        + " what it causes together with others."));
    }
}

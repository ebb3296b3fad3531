package org.ballast.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Document;
import org.ballast.api.report.Gauge;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;
import org.ballast.api.search.Picture;

/** Documents made for tests. */
final class Documents {
    private Documents() {}

    static Document of(Part... parts) {
        return new Document("Title", "Kind", List.of(new Document.Section("Answer", List.of(parts))), "{}");
    }

    /** Returns a document with this text in every place that takes one. */
    static Document saying(String text) {
        Picture.Layer layer =
                new Picture.Layer(text, Picture.Mark.POINTS, Columns.of(2, new double[] {1, 2}, new double[] {3, 4}));
        Gauge gauge = new Gauge(new Gauge.Span(0, 1), 0.5, Gauge.Span.NONE, Gauge.Span.NONE);
        Cell cell = Cell.of(text).withRemark(text);
        List<Part> parts = List.of(
                new Part.Paragraph(text, Tone.BAD),
                new Part.Listing(text, text),
                new Part.Table(
                        text, Collections.nCopies(4, text), List.of(List.of(cell, cell, cell, cell.withGauge(gauge)))),
                new Part.Chart(new Picture(text, List.of(text, text), List.of(layer)), text));
        return new Document(text, text, List.of(new Document.Section(text, parts)), text);
    }

    /** Returns some hundred megabytes' worth of charts, rows and text, with one bad row near the end. */
    static Document huge() {
        double[] values = new Random(1).doubles(1_000_000).toArray();
        double[] order = IntStream.range(0, values.length).asDoubleStream().toArray();
        Picture.Layer line = new Picture.Layer("history", Picture.Mark.LINE, Columns.of(values.length, order, values));
        List<List<Cell>> rows = IntStream.range(0, 100_000)
                .mapToObj(row -> List.of(
                        Cell.of("rule " + row), Cell.of("verdict").withTone(row == 99_990 ? Tone.BAD : Tone.GOOD)))
                .toList();
        List<Part> parts = new ArrayList<>();
        parts.add(new Part.Table("Constraints", List.of("name", "verdict"), rows));
        parts.add(new Part.Listing("Study", "<σ>".repeat(3_000_000)));
        parts.addAll(Collections.nCopies(
                12, new Part.Chart(new Picture("Convergence", List.of("calls", "cost"), List.of(line)), "")));
        return of(parts.toArray(Part[]::new));
    }

    static byte[] html(Document document) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new HtmlReporter().write(document, file);
        return file.toByteArray();
    }
}

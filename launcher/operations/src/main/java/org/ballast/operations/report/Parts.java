package org.ballast.operations.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Gauge;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;
import org.ballast.api.search.Picture;
import org.ballast.operations.text.Numbers;

/** The pieces that every kind of report is made of. */
public final class Parts {
    private static final int MOST_LISTED = 12;

    private Parts() {}

    public static Part text(String text) {
        return new Part.Paragraph(text, Tone.PLAIN);
    }

    public static List<Cell> row(String... texts) {
        return Stream.of(texts).map(Cell::of).toList();
    }

    /** Returns a text with a bar for a share from 0 to 1. */
    public static Cell bar(String text, double share) {
        Gauge bar = new Gauge(new Gauge.Span(0, 1), Double.NaN, new Gauge.Span(0, share), Gauge.Span.NONE);
        return Double.isFinite(share) ? Cell.of(text).withGauge(bar) : Cell.of("");
    }

    /** Returns a value, with its interval below it. */
    static Cell estimate(Estimate estimate) {
        return Cell.of(Numbers.value(estimate)).withRemark(Numbers.interval(estimate));
    }

    /** Says where an estimate comes from, and what a reader must know of it. */
    static String origin(Estimate estimate) {
        if (Double.isNaN(estimate.value())) {
            return estimate.note();
        }
        String method = estimate.method().equals("exact") ? "exact" : "by " + estimate.method();
        return estimate.note().isEmpty() ? method : method + "; " + estimate.note();
    }

    static Picture.Layer layer(String name, Picture.Mark mark, List<double[]> pairs) {
        return new Picture.Layer(name, mark, Columns.ofRows(2, pairs));
    }

    /** Joins the first few items, and counts the rest. */
    static String listed(List<String> items) {
        String first = items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return items.size() > MOST_LISTED ? first + " and " + (items.size() - MOST_LISTED) + " more" : first;
    }

    static String capitalized(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}

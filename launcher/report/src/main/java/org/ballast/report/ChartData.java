package org.ballast.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ballast.api.search.Picture;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A picture as {@code charts.js} reads it, thinned to the allowance. */
final class ChartData {
    private static final int MOST_AXES = 16;
    private static final int LONGEST_NAME = 200;
    private static final MathContext DIGITS = new MathContext(9);

    private final Picture picture;
    private final List<Integer> axes;
    private final List<Picture.Layer> filled;
    private final List<Picture.Layer> layers;
    private final int mostRowsOfLayer;

    ChartData(Picture picture, Allowance allowance) {
        this.picture = picture;
        this.axes = evenChoice(picture.axes().size(), MOST_AXES);
        this.filled = picture.layers().stream()
                .filter(layer -> layer.rows().size() > 0)
                .filter(layer -> layer.rows().width() == picture.axes().size())
                .toList();
        int mostRows = allowance.values() / Math.max(1, axes.size());
        this.layers = evenChoice(filled.size(), Math.max(2, mostRows / 8)).stream()
                .map(filled::get)
                .toList();
        this.mostRowsOfLayer = fairShare(layers, mostRows);
    }

    boolean isEmpty() {
        return axes.isEmpty() || layers.isEmpty();
    }

    /** Says what was left out, or nothing. */
    String omissions() {
        long all = filled.stream().mapToLong(layer -> layer.rows().size()).sum();
        long shown = layers.stream()
                .mapToLong(layer -> Math.min(layer.rows().size(), mostRowsOfLayer))
                .sum();
        String points = shown < all ? String.format(Locale.ROOT, "It shows %,d of %,d points. ", shown, all) : "";
        int allAxes = picture.axes().size();
        return points + (axes.size() < allAxes ? "It shows " + axes.size() + " of " + allAxes + " axes." : "");
    }

    String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartObject().writeName("axes").writeStartArray();
            axes.forEach(axis -> json.writeString(shortName(picture.axes().get(axis))));
            json.writeEndArray().writeName("layers").writeStartArray();
            layers.forEach(layer -> write(layer, json));
            json.writeEndArray().writeEndObject();
        }
        return text.toString();
    }

    private void write(Picture.Layer layer, JsonGenerator json) {
        json.writeStartObject()
                .writeStringProperty("name", shortName(layer.name()))
                .writeStringProperty("mark", layer.mark().name())
                .writeName("rows")
                .writeStartArray();
        for (int row : evenChoice(layer.rows().size(), mostRowsOfLayer)) {
            json.writeStartArray();
            axes.forEach(axis -> write(layer.rows().column(axis)[row], json));
            json.writeEndArray();
        }
        json.writeEndArray().writeEndObject();
    }

    private static void write(double value, JsonGenerator json) {
        if (Double.isFinite(value)) {
            json.writeNumber(BigDecimal.valueOf(value).round(DIGITS));
        } else {
            json.writeNull();
        }
    }

    private static String shortName(String name) {
        return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME) + "…";
    }

    /** Returns the most rows that a layer may keep, if the small layers stay whole and the large ones share the rest. */
    private static int fairShare(List<Picture.Layer> layers, int mostRows) {
        int[] sizes =
                layers.stream().mapToInt(layer -> layer.rows().size()).sorted().toArray();
        int left = mostRows;
        for (int index = 0; index < sizes.length; index++) {
            int share = left / (sizes.length - index);
            if (sizes[index] > share) {
                return Math.max(2, share);
            }
            left -= sizes[index];
        }
        return Integer.MAX_VALUE;
    }

    /** Picks evenly spaced indices, the first and the last among them. */
    private static List<Integer> evenChoice(int size, int most) {
        if (size <= most) {
            return IntStream.range(0, size).boxed().toList();
        }
        return IntStream.range(0, most)
                .mapToObj(index -> (int) ((long) index * (size - 1) / (most - 1)))
                .toList();
    }
}

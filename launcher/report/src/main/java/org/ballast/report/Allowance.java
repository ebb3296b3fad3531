package org.ballast.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.api.report.Tone;

/**
 * How much of each thing a page may show. Halving ends at a size that always fits.
 *
 * @param parts of a section, and sections of the page
 * @param rows of a table
 * @param columns of a table
 * @param values the numbers of a chart
 * @param characters of one text
 */
record Allowance(int parts, int rows, int columns, int values, int characters) {
    static final Allowance FULL = new Allowance(4096, 2048, 256, 32_768, 262_144);
    private static final Allowance LEAST = new Allowance(4, 2, 2, 32, 256);

    Allowance halved() {
        return new Allowance(
                Math.max(LEAST.parts, parts / 2),
                Math.max(LEAST.rows, rows / 2),
                Math.max(LEAST.columns, columns / 2),
                Math.max(LEAST.values, values / 2),
                Math.max(LEAST.characters, characters / 2));
    }

    String shorten(String text) {
        return text.length() <= characters ? text : text.substring(0, characters) + " … (cut short)";
    }

    /** Keeps so many items in their order. The gravest stay, so that no bad news is cut while good news is shown. */
    static <T> List<T> gravest(List<T> items, int most, Function<T, Tone> toneOf) {
        if (items.size() <= most) {
            return items;
        }
        List<Tone> tones = items.stream().map(toneOf).toList();
        return IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparing(tones::get, Comparator.reverseOrder()))
                .limit(most)
                .sorted()
                .map(items::get)
                .toList();
    }
}

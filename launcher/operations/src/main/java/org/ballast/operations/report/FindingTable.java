package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Part;
import org.ballast.api.search.Finding;
import org.ballast.operations.text.Numbers;

/** Shows a finding as a table. Its key and columns decide how, never the method that made it. */
final class FindingTable {
    /** Columns that hold shares of a whole. They come first and have bars, and the first of them ranks the rows. */
    private static final List<String> SHARES = List.of("share", "total", "first_order");

    private static final int DIGITS = 4;

    private FindingTable() {}

    static Part of(Finding finding) {
        List<Integer> shares = SHARES.stream()
                .map(finding.columns()::indexOf)
                .filter(column -> column >= 0 && isShare(finding, column))
                .toList();
        List<Integer> others = IntStream.range(0, finding.columns().size())
                .boxed()
                .filter(column -> !shares.contains(column))
                .toList();
        List<String> headings = new ArrayList<>(List.of(""));
        Stream.concat(shares.stream(), others.stream()).forEach(column -> headings.add(heading(finding, column)));
        List<Finding.Row> ranked = new ArrayList<>(finding.rows());
        if (!shares.isEmpty()) {
            ranked.sort(Comparator.comparingDouble(row -> -row.values().get(shares.get(0))));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Finding.Row row : ranked) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(row.name())));
            shares.forEach(column -> cells.add(share(row.values().get(column))));
            others.forEach(column -> cells.add(number(row.values().get(column))));
            rows.add(cells);
        }
        return new Part.Table(finding.title(), headings, rows);
    }

    private static Cell share(double value) {
        return Parts.bar(String.format(Locale.ROOT, "%.2f", value), value);
    }

    /** A sampled share may stray a little beyond 0 and 1; a column that strays far is something else by that name. */
    private static boolean isShare(Finding finding, int column) {
        return finding.rows().stream().noneMatch(row -> Math.abs(row.values().get(column) - 0.5) > 0.75);
    }

    private static String heading(Finding finding, int column) {
        return Parts.capitalized(finding.columns().get(column).replace('_', ' '));
    }

    private static Cell number(double value) {
        return Cell.of(Double.isNaN(value) ? "" : Numbers.of(value, DIGITS));
    }
}

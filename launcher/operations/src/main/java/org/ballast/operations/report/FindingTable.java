package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Part;
import org.ballast.api.search.Finding;
import org.ballast.operations.text.Numbers;

/** Shows a finding as a table. Its key and columns decide how, never the method that made it. */
final class FindingTable {
    /** Columns that hold shares of a whole. The first that a finding has ranks its rows, and is drawn as bars. */
    private static final List<String> SHARES = List.of("share", "total");

    private static final int DIGITS = 4;

    private FindingTable() {}

    static Part of(Finding finding) {
        int ranking = SHARES.stream()
                .mapToInt(finding.columns()::indexOf)
                .filter(column -> column >= 0 && isShare(finding, column))
                .findFirst()
                .orElse(-1);
        List<Integer> plain = IntStream.range(0, finding.columns().size())
                .filter(column -> column != ranking)
                .boxed()
                .toList();
        List<Finding.Row> ordered = new ArrayList<>(finding.rows());
        List<String> headings = new ArrayList<>(List.of(""));
        if (ranking >= 0) {
            ordered.sort(Comparator.comparingDouble(row -> -row.values().get(ranking)));
            headings.add(heading(finding, ranking));
        }
        plain.forEach(column -> headings.add(heading(finding, column)));
        List<List<Cell>> rows = new ArrayList<>();
        for (Finding.Row row : ordered) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(row.name())));
            if (ranking >= 0) {
                cells.add(Parts.share(row.values().get(ranking)));
            }
            plain.forEach(column -> cells.add(number(row.values().get(column))));
            rows.add(cells);
        }
        return new Part.Table(finding.title(), headings, rows);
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

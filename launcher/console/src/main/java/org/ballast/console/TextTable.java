package org.ballast.console;

import java.util.ArrayList;
import java.util.List;

/** Rows of cells, aligned in indented columns. */
final class TextTable {
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();

    void row(String... cells) {
        row(List.of(cells));
    }

    /** Control characters in a user's text would act on the terminal, so they are shown as spaces. */
    void row(List<String> cells) {
        rows.add(cells.stream().map(cell -> cell.replaceAll("\\p{Cc}", " ")).toList());
    }

    List<String> firstColumn() {
        return rows.stream().map(row -> row.get(0)).toList();
    }

    List<String> lines() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private static String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < row.size(); column++) {
            if (widths[column] > 0) {
                String cell = row.get(column);
                line.append(GAP).append(cell).append(" ".repeat(widths[column] - cell.length()));
            }
        }
        return line.toString().stripTrailing();
    }
}

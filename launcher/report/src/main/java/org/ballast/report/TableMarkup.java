package org.ballast.report;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;

/** Writes a table without its empty columns. One that is wider than a page is cut into several, each led by the first column. */
final class TableMarkup {
    private static final int COLUMNS_OF_A_PAGE = 8;
    private static final Pattern STARTS_AS_NUMBER =
            Pattern.compile("[\\[+-]?\\d|unknown$|-?infinite$|(above|below) -?\\d");

    private final Html html;
    private final Allowance allowance;

    TableMarkup(Html html, Allowance allowance) {
        this.html = html;
        this.allowance = allowance;
    }

    private record Column(int index, String heading, boolean numeric, boolean gauges) {
        String style() {
            return gauges ? "gauged" : numeric ? "number" : "";
        }
    }

    void write(Part.Table table) {
        List<List<Cell>> rows = Allowance.gravest(table.rows(), allowance.rows(), TableMarkup::gravestTone);
        List<Column> columns = IntStream.range(0, Math.min(table.headings().size(), allowance.columns()))
                .filter(index -> index == 0
                        || rows.stream().anyMatch(row -> !row.get(index).equals(Cell.of(""))))
                .mapToObj(index -> column(index, table.headings().get(index), rows))
                .toList();
        html.element("h3", allowance.shorten(table.caption()));
        for (int first = 1; first < Math.max(2, columns.size()); first += COLUMNS_OF_A_PAGE - 1) {
            Stream<Column> others = columns.stream().skip(first).limit(COLUMNS_OF_A_PAGE - 1);
            piece(Stream.concat(columns.stream().limit(1), others).toList(), rows);
        }
    }

    private static Tone gravestTone(List<Cell> row) {
        return row.stream().map(Cell::tone).max(Comparator.naturalOrder()).orElse(Tone.PLAIN);
    }

    private Column column(int index, String heading, List<List<Cell>> rows) {
        List<Cell> cells = rows.stream().map(row -> row.get(index)).toList();
        boolean numeric = index > 0
                && cells.stream()
                        .map(Cell::text)
                        .allMatch(text ->
                                text.isEmpty() || STARTS_AS_NUMBER.matcher(text).lookingAt());
        boolean gauges = cells.stream().anyMatch(cell -> cell.gauge().isPresent());
        return new Column(index, allowance.shorten(heading), numeric, gauges);
    }

    /** On a phone the rows of a wide table that ends in gauges are stacked, so that those do not hide off screen. */
    private void piece(List<Column> columns, List<List<Cell>> rows) {
        boolean stacks = columns.size() > 3 && columns.get(columns.size() - 1).gauges();
        html.open("div", "class", "table").open("table", "class", stacks ? "stacks" : "");
        html.open("thead").open("tr");
        for (Column column : columns) {
            html.open("th", "class", column.style()).text(column.heading()).close("th");
        }
        html.close("tr").close("thead").open("tbody");
        for (List<Cell> row : rows) {
            html.open("tr");
            columns.forEach(column -> cell(row.get(column.index()), column, stacks));
            html.close("tr").text("\n");
        }
        html.close("tbody").close("table").close("div");
    }

    private void cell(Cell cell, Column column, boolean labelled) {
        String tag = column.index() == 0 ? "th" : "td";
        html.open(tag, "class", column.style(), "data-heading", labelled ? column.heading() : "");
        html.element("span", allowance.shorten(cell.text()), "class", Html.classOf(cell.tone()));
        cell.gauge().ifPresent(gauge -> GaugeMarkup.write(gauge, cell.tone(), html));
        html.element("small", allowance.shorten(cell.remark())).close(tag);
    }
}

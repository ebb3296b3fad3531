package org.ballast.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.api.InputException;

/**
 * Where a table begins and how its cells are separated. Of the separators under which some line of names fits the rows
 * below it, the one that finds the most numbers wins.
 *
 * @param header the line of names, without a comment mark
 */
record Layout(Separator separator, Row header, long numberCount) {
    private static final int ROWS_INSPECTED = 300;
    private static final int CHARACTERS_INSPECTED = 2 * TableLimits.CHARACTERS_IN_A_LINE;
    private static final int CELLS_INSPECTED = 100_000;

    static Layout of(Map<Separator, RowSource> readings, String source) {
        Map<Separator, List<Row>> samples = new LinkedHashMap<>();
        readings.forEach((separator, rows) -> samples.put(separator, new Sample(rows).rows));
        return samples.entrySet().stream()
                .flatMap(sample -> find(sample.getKey(), sample.getValue()).stream())
                .reduce((best, next) -> next.numberCount > best.numberCount ? next : best)
                .orElseThrow(() -> explainFailure(samples.values(), source));
    }

    /** The first rows. */
    private static final class Sample {
        private final List<Row> rows = new ArrayList<>();
        private long cells;
        private long characters;

        Sample(RowSource source) {
            source.readWhile(row -> {
                rows.add(row);
                cells += row.cells().size();
                characters += row.length();
                return rows.size() < ROWS_INSPECTED && cells < CELLS_INSPECTED && characters < CHARACTERS_INSPECTED;
            });
        }
    }

    private static Optional<Layout> find(Separator separator, List<Row> rows) {
        List<Row> numeric = rows.stream().filter(row -> row.numberCount() > 0).toList();
        Optional<Layout> best = Optional.empty();
        int bestIndex = 0;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            Optional<Layout> next = numeric.contains(row)
                    ? Optional.empty()
                    : headedBy(withoutMark(row, separator), separator, numeric);
            long lead = next.map(Layout::numberCount).orElse(0L)
                    - best.map(Layout::numberCount).orElse(0L);
            if (lead > 0 || (lead == 0 && next.isPresent() && isTitleOver(rows.subList(bestIndex, index), row))) {
                best = next;
                bestIndex = index;
            }
        }
        return best;
    }

    /**
     * Decides between two lines that could both name the columns: the first of the lines above, and a later one. The
     * first is a title only if it is a comment or is set off by a blank line, since the later may be a failed run.
     */
    private static boolean isTitleOver(List<Row> above, Row later) {
        boolean complete = later.cells().stream().limit(later.width()).skip(1).noneMatch(NumberStyle::isMissing);
        if (!complete || Heading.isRowOfUnits(later)) {
            return false;
        }
        return above.get(0).isMarked() || (!later.isMarked() && above.stream().anyMatch(Row::isBlank));
    }

    private static Optional<Layout> headedBy(Row header, Separator separator, List<Row> numeric) {
        int columns = header.width();
        if (columns == 0 || (columns == 1 && header.cells().get(0).matches("(?s).*[,;\t].*"))) {
            return Optional.empty();
        }
        List<Row> data = numeric.stream().filter(row -> !row.isComment(columns)).toList();
        List<Row> below =
                data.stream().filter(row -> row.line() > header.line()).toList();
        List<Row> fitting = below.stream().filter(row -> row.fits(columns)).toList();
        boolean amidData =
                data.stream().anyMatch(row -> row.line() == header.line() - 1 && row.numberCount() == columns);
        if (amidData || fitting.isEmpty() || 2 * fitting.size() < below.size()) {
            return Optional.empty();
        }
        return Optional.of(new Layout(
                separator, header, fitting.stream().mapToLong(Row::numberCount).sum()));
    }

    private static Row withoutMark(Row row, Separator separator) {
        if (!row.isMarked()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        String first = cells.get(0).replaceFirst("^[#%]+\\s*", "");
        if (!first.isEmpty()) {
            cells.set(0, first);
        } else if (separator.isSpace()) {
            cells.remove(0);
        }
        return new Row(row.line(), cells);
    }

    private static InputException explainFailure(Collection<List<Row>> samples, String source) {
        List<Row> rows = samples.stream()
                .max(Comparator.comparingLong(
                        sample -> sample.stream().mapToLong(Row::numberCount).sum()))
                .orElseThrow();
        Row names = new Row(0, List.of());
        for (Row row : rows) {
            if (row.numberCount() == 0) {
                names = row.isBlank() ? names : row;
            } else if (names.isBlank() && !row.isMarked()) {
                return new InputException(
                        source + ":" + row.line(),
                        "the table has no line of column names",
                        "Add one above the first row; a name cannot be a number.");
            } else if (!row.fits(names.width()) && !row.isMarked()) {
                return mismatch(row, names, source);
            }
        }
        return new InputException(
                source,
                "the file holds no rows of numbers under a line of names",
                "A table has a line of column names and then its rows, with commas, semicolons, tabs or spaces.");
    }

    static InputException mismatch(Row row, Row header, String source) {
        boolean longer = row.width() > header.width();
        int cells = longer ? row.width() : row.cells().size();
        return new InputException(
                source + ":" + row.line(),
                "this row has " + cells + (cells == 1 ? " cell" : " cells") + ", but line " + header.line() + " names "
                        + header.width(),
                longer
                        ? "Name every column, and quote a cell that holds the separator, such as a decimal comma."
                        : "Complete the row or remove it; a line that is no row may begin with #.");
    }
}

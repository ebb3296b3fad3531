package org.ballast.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.InputException;

/** Turns the rows under a {@link Layout} into columns, and notes everything that it leaves out. */
final class TableParser {
    private static final List<String> DAKOTA_BOOKKEEPING = List.of("eval_id", "interface");

    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt):?");

    private final String source;
    private final Row header;
    private final List<String> notes;
    private final List<Heading> headings;
    private final List<PackedCells> body;
    private final IntStream.Builder bodyLines = IntStream.builder();
    private int rowCount;
    private long characters;

    private final LinesOfNote above = new LinesOfNote("skipped", "above the column names");
    private final LinesOfNote comments = new LinesOfNote("skipped", "as a comment");
    private final LinesOfNote totals = new LinesOfNote("skipped", "as a total of other rows");
    private final LinesOfNote repeatedNames = new LinesOfNote("skipped", "for repeating the column names");
    private final LinesOfNote units = new LinesOfNote("read", "as the columns' units");
    private final LinesOfNote brokenCells = new LinesOfNote("read", "with a cell of several lines");

    private TableParser(String source, Row header, List<String> notes) {
        this.source = source;
        this.header = header;
        this.notes = new ArrayList<>(notes);
        this.headings = header.cells().stream()
                .limit(header.width())
                .map(Heading::of)
                .collect(Collectors.toCollection(ArrayList::new));
        this.body = Stream.generate(PackedCells::new).limit(header.width()).toList();
    }

    static Table parse(EncodedText text, String source) {
        TableLimits.checkText(text.census(), source);
        Map<Separator, RowSource> readings = new EnumMap<>(Separator.class);
        for (Separator separator : Separator.values()) {
            readings.put(separator, separator.rowsOf(text, source));
        }
        return parse(readings, text.notes(), source);
    }

    /** Makes a table of the best of several ways to read the same rows. */
    static Table parse(Map<Separator, RowSource> readings, List<String> notes, String source) {
        Layout layout = Layout.of(readings, source);
        TableLimits.checkHeader(layout.header(), source);
        TableParser parser = new TableParser(source, layout.header(), notes);
        parser.sortRows(Objects.requireNonNull(readings.get(layout.separator())));
        return parser.table(new NumberStyle(parser.body, layout.separator()));
    }

    private void sortRows(RowSource rows) {
        rows.readWhile(row -> {
            if (!row.isBlank() && row.line() != header.line()) {
                sort(row);
            }
            return true;
        });
        Stream.of(units, brokenCells, above, comments, totals, repeatedNames)
                .forEach(lines -> lines.note(source).ifPresent(notes::add));
        if (rowCount == 0) {
            throw new InputException(source, "the table has no rows", "Add some below the column names.");
        }
    }

    private void sort(Row row) {
        if (row.line() < header.line()) {
            above.add(row);
        } else if (row.cells().equals(header.cells())) {
            repeatedNames.add(row);
        } else if (row.isComment(header.width())) {
            comments.add(row);
        } else if (rowCount > 0 && TOTAL.matcher(row.cells().get(0)).matches()) {
            totals.add(row);
        } else {
            takeRow(row);
        }
    }

    private void takeRow(Row row) {
        if (row.cells().stream().anyMatch(cell -> cell.contains("\n"))) {
            checkLineBreaks(row);
        }
        if (!row.fits(header.width())) {
            throw Layout.mismatch(row, header, source);
        }
        if (rowCount == 0 && Heading.isRowOfUnits(row)) {
            for (int column = 0; column < headings.size(); column++) {
                headings.set(
                        column, headings.get(column).withUnitCell(row.cells().get(column)));
            }
            units.add(row);
        } else {
            addToBody(row);
        }
    }

    private void addToBody(Row row) {
        rowCount++;
        characters += row.length();
        TableLimits.checkBody(row.line(), (long) rowCount * body.size(), characters, source);
        bodyLines.add(row.line());
        for (int column = 0; column < body.size(); column++) {
            body.get(column).append(row.cells().get(column));
        }
    }

    /** A quotation mark that is not closed would swallow the rows below it. */
    private void checkLineBreaks(Row row) {
        boolean holdsRows = row.cells().stream()
                .flatMap(cell -> cell.lines().skip(1))
                .anyMatch(line -> line.split("[,;\t]", -1).length >= header.width() && line.matches(".*\\d.*"));
        if (holdsRows) {
            throw new InputException(
                    source + ":" + row.line(),
                    "a quoted cell runs on over the rows below it",
                    "Close its quotation mark, or remove it.");
        }
        brokenCells.add(row);
    }

    private Table table(NumberStyle style) {
        int[] lines = bodyLines.build().toArray();
        String file = source;
        Map<String, Column> columns = new LinkedHashMap<>();
        for (int index = 0; index < headings.size(); index++) {
            List<String> cells = body.get(index);
            Optional<Heading> heading = keptHeading(index, cells);
            if (heading.isPresent()) {
                add(columns, new Column(heading.get(), cells, style, row -> file + ":" + lines[row]));
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(source, "the table has no columns of data", "Add some.");
        }
        if (style.usesDecimalCommas()) {
            notes.add(source + " was read with decimal commas");
        }
        return new Table(source, List.copyOf(columns.values()), lines, notes);
    }

    private void add(Map<String, Column> columns, Column column) {
        if (columns.putIfAbsent(column.name(), column) != null) {
            throw new InputException(
                    source + ":" + header.line(), "two columns are named '" + column.name() + "'", "Rename one.");
        }
    }

    /** Returns a column's heading, or nothing if the column holds no data. */
    private Optional<Heading> keptHeading(int index, List<String> cells) {
        Heading heading = headings.get(index);
        boolean dakota = headings.get(0).name().equals(DAKOTA_BOOKKEEPING.get(0));
        if (dakota && DAKOTA_BOOKKEEPING.indexOf(heading.name()) == index) {
            notes.add(source + ": left out Dakota's column " + heading.name());
            return Optional.empty();
        }
        if (!heading.name().isEmpty()) {
            return Optional.of(heading);
        }
        if (cells.stream().allMatch(String::isEmpty)) {
            return Optional.empty();
        }
        if (index == 0 && cells.stream().allMatch(cell -> cell.matches("\\d+"))) {
            notes.add(source + ": left out the first column, which has no name and numbers the rows");
            return Optional.empty();
        }
        String name = "column" + (index + 1);
        notes.add(source + ": a column with no name is called " + name);
        return Optional.of(new Heading(name, heading.unit()));
    }
}

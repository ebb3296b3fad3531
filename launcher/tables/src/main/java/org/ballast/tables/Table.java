package org.ballast.tables;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;

/**
 * A user's table: named columns of equal length. It is a workbook's sheet, or a text whose cells are separated by commas, semicolons, tabs or spaces. Whatever
 * is left out, but for blank lines and blank columns, is told in {@link #notes}. Immutable.
 */
public final class Table {
    private final String source;
    private final List<Column> columns;
    private final int[] lines;
    private final List<String> notes;

    Table(String source, List<Column> columns, int[] lines, List<String> notes) {
        this.source = source;
        this.columns = List.copyOf(columns);
        this.lines = lines;
        this.notes = List.copyOf(notes);
    }

    /**
     * Reads a file, whose kind shows in its bytes.
     *
     * @param source what messages call it
     * @throws InputException if it is no table; it has no place if the file cannot be read
     */
    public static Table read(Path file, String source) {
        byte[] bytes = SavedFile.bytesOf(file, source, TableLimits.MEGABYTES);
        if (SavedFile.isCompoundDocument(bytes)) {
            throw new InputException(
                    source,
                    "the file is an old .xls workbook, or one that has a password",
                    "Save it as .xlsx with no password, or as CSV.");
        }
        return SavedFile.isZipArchive(bytes)
                ? Workbook.read(file, source)
                : TableParser.parse(EncodedText.of(bytes, source), source);
    }

    /** Reads the file that an entry of a study names. */
    public static Table read(Entry file, Path directory) {
        try {
            return read(directory.resolve(file.text()), file.text());
        } catch (InvalidPathException invalid) {
            throw file.mistake("'" + file.text() + "' cannot be the name of a file", "Check the path.");
        } catch (InputException mistake) {
            throw mistake.at(file.place());
        }
    }

    /** Reads a table that is already in memory. */
    public static Table parse(String text, String source) {
        return TableParser.parse(EncodedText.of(text.getBytes(StandardCharsets.UTF_8), source), source);
    }

    /** Returns one or more columns, with distinct names, in the file's order. */
    public List<Column> columns() {
        return columns;
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /**
     * Finds a column by its exact name, with or without its unit.
     *
     * @throws InputException if there is none
     */
    public Column column(String name) {
        return Stream.of(name, Heading.of(name).name())
                .flatMap(wanted ->
                        columns.stream().filter(column -> column.name().equals(wanted)))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(source, "column", name, names()));
    }

    /** Returns the number of rows, which is at least 1. */
    public int rowCount() {
        return lines.length;
    }

    /** Returns the file and line of a row, counted from 0. */
    public String placeOf(int row) {
        return source + ":" + lines[row];
    }

    /** Returns what the user should be told: what was guessed, and what was left out. */
    public List<String> notes() {
        return notes;
    }
}

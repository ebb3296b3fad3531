package org.ballast.store;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;

/** A CSV file, built cell by cell. Numbers keep every digit, and no text can become a spreadsheet's formula. */
final class CsvText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final List<List<String>> rows = new ArrayList<>();
    private List<String> row = new ArrayList<>();

    CsvText text(String text) {
        boolean dangerous = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
        row.add(dangerous ? "'" + text : text);
        return this;
    }

    /** Adds a number; one that is not finite leaves the cell empty. */
    CsvText number(double value) {
        row.add(Double.isFinite(value) ? Double.toString(value) : "");
        return this;
    }

    CsvText count(long value) {
        row.add(Long.toString(value));
        return this;
    }

    /** Adds a cell for each design variable. */
    CsvText design(DesignSpace space, Design design) {
        for (int index = 0; index < design.size(); index++) {
            double value = design.get(index);
            Names.ofRow(space.get(index), value).ifPresentOrElse(this::text, () -> number(value));
        }
        return this;
    }

    void endRow() {
        rows.add(row);
        row = new ArrayList<>();
    }

    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(writer::writeRecord);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}

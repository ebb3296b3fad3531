package org.ballast.study.measured;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.study.formula.Numbers;
import org.ballast.study.variables.StudyTables;
import org.ballast.tables.Column;
import org.ballast.tables.Table;

/** The column that a random variable's {@code data} and {@code column} name, without its empty cells. */
final class Measurements {
    private static final int FEWEST = 5;
    private static final int MOST = 100_000;

    private final Entry file;
    private final Table table;
    private final Column column;
    private final double[] byRow;
    private final double[] sorted;

    Measurements(Entry variable, StudyTables tables, Consumer<String> warnings) {
        file = variable.required(MeasuredLaw.DATA);
        table = tables.namedBy(file);
        column = variable.field(MeasuredLaw.COLUMN)
                .map(name -> table.column(name.text().strip()))
                .orElseGet(this::onlyColumn);
        byRow = column.numbersOrMissing();
        sorted = Arrays.stream(byRow).filter(Double::isFinite).sorted().toArray();
        checkAmount();
        warnOfGaps(warnings);
        variable.field("unit").ifPresent(unit -> warnOfOtherUnit(unit, warnings));
    }

    private Column onlyColumn() {
        List<Column> numeric =
                table.columns().stream().filter(Column::isNumeric).toList();
        if (numeric.size() != 1) {
            throw file.mistake(
                    file.text() + " has " + numeric.size() + " columns of numbers",
                    "Add column: NAME, with one of: " + String.join(", ", table.names()) + ".");
        }
        return numeric.get(0);
    }

    private void checkAmount() {
        if (sorted.length < FEWEST || sorted.length > MOST) {
            throw file.mistake(
                    "the column '" + column.name() + "' has " + sorted.length + " measurements",
                    "A fit takes " + FEWEST + " to " + MOST + "; otherwise give mean and cov yourself.");
        }
        if (sorted[0] == sorted[sorted.length - 1]) {
            throw file.mistake(
                    "all measurements of '" + column.name() + "' are equal",
                    "A quantity with no scatter belongs under constants.");
        }
    }

    private void warnOfGaps(Consumer<String> warnings) {
        IntStream.range(0, byRow.length)
                .filter(row -> Double.isNaN(byRow[row]))
                .findFirst()
                .ifPresent(first -> warnings.accept(table.placeOf(first) + ": '" + column.name()
                        + "' has no value here; the fit leaves out " + (byRow.length - sorted.length) + " of the "
                        + byRow.length + " rows for that reason"));
    }

    private void warnOfOtherUnit(Entry unit, Consumer<String> warnings) {
        if (!column.unit().isEmpty() && !column.unit().equals(unit.text().strip())) {
            warnings.accept(unit.place() + ": the unit is " + unit.text() + ", but the measurements are in "
                    + column.unit() + "; nothing is converted");
        }
    }

    /** Refuses a measurement that is not strictly between the ends of a family's range. */
    void checkWithin(double low, double high, String family) {
        for (int row = 0; row < byRow.length; row++) {
            if (byRow[row] <= low || byRow[row] >= high) {
                String range = byRow[row] <= low ? "above " + Numbers.plain(low) : "below " + Numbers.plain(high);
                throw new InputException(
                        table.placeOf(row),
                        "a " + family + " law cannot give the measurement " + Numbers.plain(byRow[row]),
                        "Its values lie " + range + ": correct the cell, or choose another law.");
            }
        }
    }

    /** Returns the values in rising order, to be read only. */
    double[] sorted() {
        return sorted;
    }

    String file() {
        return file.text();
    }

    String unit() {
        return column.unit();
    }
}

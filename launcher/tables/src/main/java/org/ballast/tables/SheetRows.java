package org.ballast.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of a workbook's sheet as text: what each cell holds, not how it is shown. */
record SheetRows(Sheet sheet) implements RowSource {
    private static final int CHARACTERS_OF_A_FORMULA_SHOWN = 60;
    private static final Pattern LITERAL_IN_FORMAT =
            Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general|standard");
    private static final Pattern PART_OF_DATE = Pattern.compile("(?i)[dmyhs]");

    boolean isEmpty() {
        AtomicBoolean empty = new AtomicBoolean(true);
        readWhile(row -> {
            empty.set(row.isBlank());
            return row.isBlank();
        });
        return empty.get();
    }

    @Override
    public void readWhile(Predicate<Row> taker) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
            int widest = 0;
            int previous = 0;
            for (Iterator<org.dhatim.fastexcel.reader.Row> rows = stored.iterator(); rows.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row next = rows.next();
                Row row = Row.of(
                        next.getRowNum(), next.stream().map(SheetRows::textOf).toList());
                // A sheet stores neither its blank rows nor the empty cells that end a row.
                widest = Math.max(widest, row.width());
                boolean afterGap = row.line() > previous + 1;
                if ((afterGap && !taker.test(new Row(previous + 1, List.of()))) || !taker.test(row.ofWidth(widest))) {
                    return;
                }
                previous = row.line();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String textOf(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // A spreadsheet may have made a date of 1.5, and its count of days is not the number that was meant.
            return isDate(cell) ? "date " + cell.asDate().toString().replace("T00:00", "") : textOf(number);
        }
        String formula = cell.getFormula();
        if (formula != null && cell.getValue() == null && cell.getType() != CellType.ERROR) {
            return "uncomputed formula ="
                    + formula.substring(0, Math.min(formula.length(), CHARACTERS_OF_A_FORMULA_SHOWN));
        }
        return cell.getType() == CellType.ERROR
                ? Objects.requireNonNullElse(cell.getRawValue(), "#N/A")
                : cell.getText();
    }

    /** A fourth decimal keeps 1.234 from being taken for a possible thousand. */
    private static String textOf(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        if (shortest.scale() == 3) {
            return shortest.setScale(4).toString();
        }
        return number.scale() <= 0 || shortest.scale() > 0 ? number.toString() : shortest.toPlainString();
    }

    /** The numbers of the built-in formats are those of ECMA-376, Part 1, 18.8.30. */
    private static boolean isDate(Cell cell) {
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return (builtIn >= 14 && builtIn <= 22)
                || (builtIn >= 45 && builtIn <= 47)
                || (builtIn != 0
                        && PART_OF_DATE
                                .matcher(LITERAL_IN_FORMAT.matcher(format).replaceAll(""))
                                .find());
    }
}

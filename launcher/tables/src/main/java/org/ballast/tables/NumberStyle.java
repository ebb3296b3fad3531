package org.ballast.tables;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.ballast.api.InputException;

/**
 * How a table writes its numbers. Most cells speak for themselves; 1,234 and 1.234 do not, and are read as the other
 * cells suggest, or refused.
 */
final class NumberStyle {
    private static final String EXPONENT = "(?:[eEdD][-+−]?\\d++)?";
    private static final Pattern POINT = decimal("\\.", ",");
    private static final Pattern COMMA = decimal(",", ".");
    private static final Pattern EITHER = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");
    private static final Pattern MISSING = Pattern.compile("(?i)|-|na|#?n/a|null|none|#(div/0|num|value)!");

    /** The marks that some cell clearly uses before its decimals, and between its thousands. */
    private final Set<Character> decimalMarks = new HashSet<>();

    private final Set<Character> thousandsMarks = new HashSet<>();
    private final boolean semicolons;
    private boolean hasDoubtfulComma;

    NumberStyle(List<? extends List<String>> columns, Separator separator) {
        semicolons = separator == Separator.SEMICOLON;
        columns.forEach(cells -> cells.forEach(this::observe));
    }

    /** All thousands of one number have the same mark, or 1 234,567 would pass for a whole number. */
    private static Pattern decimal(String mark, String otherMark) {
        String grouped = "[1-9]\\d{0,2}([" + otherMark + "' \u202F])\\d{3}(?:\\1\\d{3}){0,5}";
        return Pattern.compile(
                "[-+−]?(?:(?:\\d++|" + grouped + ")(?:" + mark + "\\d*+)?|" + mark + "\\d++)" + EXPONENT);
    }

    private void observe(String cell) {
        boolean comma = cell.indexOf(',') >= 0;
        if (!comma && cell.indexOf('.') < 0) {
            return;
        }
        if (EITHER.matcher(cell).matches()) {
            hasDoubtfulComma |= comma;
        } else if (POINT.matcher(cell).matches()) {
            observeMarks(cell, '.', ',');
        } else if (COMMA.matcher(cell).matches()) {
            observeMarks(cell, ',', '.');
        }
    }

    private void observeMarks(String cell, char decimalMark, char thousandsMark) {
        decimalMarks.add(decimalMark);
        if (cell.indexOf(thousandsMark) >= 0) {
            thousandsMarks.add(thousandsMark);
        }
    }

    static boolean looksLikeNumber(String cell) {
        return POINT.matcher(cell).matches()
                || COMMA.matcher(cell).matches()
                || NOT_FINITE.matcher(cell).matches();
    }

    /** Says whether a cell is empty, or one of the usual marks of a missing or failed value. */
    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches() || NOT_FINITE.matcher(cell).matches();
    }

    boolean usesDecimalCommas() {
        return !decimalMarks.contains('.') && (decimalMarks.contains(',') || (semicolons && hasDoubtfulComma));
    }

    /** Returns the decimal mark of a cell such as 1,234. */
    private char decimalMarkOfDoubtful(String cell) {
        char mark = cell.charAt(cell.length() - 4);
        if (thousandsMarks.contains(mark) && !decimalMarks.contains(mark)) {
            return mark == ',' ? '.' : ',';
        }
        // Semicolons between the cells are a sign of the countries that write 1.234 for a thousand and more.
        boolean usesPoints = decimalMarks.contains('.') || (decimalMarks.isEmpty() && !semicolons);
        if (!thousandsMarks.contains(mark) && (mark == ',' ? usesDecimalCommas() : usesPoints)) {
            return mark;
        }
        throw new InputException(
                "",
                "'" + cell + "' may mean " + cell.replace(',', '.') + " or " + cell.replaceAll("[.,]", ""),
                "Save the table with commas between its cells, decimal points and no thousands separators.");
    }

    /**
     * Reads a cell; the result is empty if it is no finite number.
     *
     * @throws InputException if it can be read in two ways; it has no place yet
     */
    OptionalDouble read(String cell) {
        if (EITHER.matcher(cell).matches()) {
            return parse(cell, decimalMarkOfDoubtful(cell));
        }
        if (POINT.matcher(cell).matches()) {
            return parse(cell, '.');
        }
        return COMMA.matcher(cell).matches() ? parse(cell, ',') : OptionalDouble.empty();
    }

    private static OptionalDouble parse(String cell, char mark) {
        StringBuilder digits = new StringBuilder();
        for (int index = 0; index < cell.length(); index++) {
            char character = cell.charAt(index);
            switch (character) {
                case '.', ',' -> digits.append(character == mark ? "." : "");
                case '−' -> digits.append('-');
                case 'd', 'D' -> digits.append('e');
                case '\'', ' ', '\u202F' -> {}
                default -> digits.append(character);
            }
        }
        double value = Double.parseDouble(digits.toString());
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}

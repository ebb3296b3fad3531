package org.ballast.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cells of one line of a table, stripped of spaces; a quoted cell may run on over further lines. */
record Row(int line, List<String> cells) {
    private static final Pattern RULE = Pattern.compile("[-=_]{2}[-=_ ]*+|```\\w*+");

    /** Makes a row of cells as they were saved. */
    static Row of(int line, List<String> cells) {
        List<String> cleaned = cells.stream().map(Row::cleaned).toList();
        // A ruled line under the names, or a code fence, holds no more than a blank one.
        return new Row(line, cleaned.stream().allMatch(RULE.asMatchPredicate()) ? List.of() : cleaned);
    }

    /** Also removes the apostrophe with which a writer keeps a spreadsheet from running a cell as a formula. */
    private static String cleaned(String cell) {
        String text = cell.replace('\u00A0', ' ')
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .strip();
        if (text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")) {
            text = text.substring(1, text.length() - 1).strip();
        }
        boolean guarded = text.length() >= 2 && text.charAt(0) == '\'' && "=+-@\t\n".indexOf(text.charAt(1)) >= 0;
        return guarded ? text.substring(1).strip() : text;
    }

    /** Returns it with empty cells added or removed at its end. */
    Row ofWidth(int width) {
        return new Row(
                line,
                IntStream.range(0, width)
                        .mapToObj(cell -> cell < cells.size() ? cells.get(cell) : "")
                        .toList());
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns the number of characters in its cells. */
    long length() {
        return cells.stream().mapToLong(String::length).sum();
    }

    boolean isBlank() {
        return width() == 0;
    }

    /** Says whether it has a cell for each column, and nothing beyond them. */
    boolean fits(int columns) {
        return width() <= columns && columns <= cells.size();
    }

    long numberCount() {
        return cells.stream().filter(NumberStyle::looksLikeNumber).count();
    }

    /** Says whether it begins as a comment does. A name such as #4 does too. */
    boolean isMarked() {
        return !isBlank() && (cells.get(0).startsWith("#") || cells.get(0).startsWith("%"));
    }

    /** Says whether it is a comment among rows of so many columns. */
    boolean isComment(int columns) {
        return isMarked() && (!fits(columns) || cells.get(0).matches("(?s)[#%]+(\\s.*)?"));
    }
}

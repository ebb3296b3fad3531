package org.ballast.tables;

import org.ballast.api.InputException;

/** How large a table may be. Within these limits it is read in a heap of 256 MB. */
final class TableLimits {
    static final int MEGABYTES = 50;
    static final int CHARACTERS_IN_A_LINE = 1_000_000;
    private static final int LINES = 1_000_000;
    private static final int COLUMNS = 10_000;
    private static final int CELLS = 5_000_000;

    private TableLimits() {}

    static void checkText(TextCensus census, String source) {
        checkLines(census.lines(), source);
        if (census.longestLine() > CHARACTERS_IN_A_LINE) {
            throw new InputException(
                    source,
                    "a line has more than " + CHARACTERS_IN_A_LINE + " characters",
                    "Put each row on a line of its own.");
        }
    }

    static void checkHeader(Row header, String source) {
        if (header.width() > COLUMNS) {
            throw new InputException(
                    source + ":" + header.line(),
                    "the table has more than " + COLUMNS + " columns",
                    "Keep the columns that are needed.");
        }
    }

    /** Checks what has been read so far. */
    static void checkBody(int line, long cells, long characters, String source) {
        checkLines(line, source);
        if (cells > CELLS || characters > MEGABYTES << 20) {
            throw new InputException(
                    source + ":" + line,
                    "the table has more than " + (cells > CELLS ? CELLS + " cells" : MEGABYTES + " MB of text"),
                    "Keep the rows and columns that are needed.");
        }
    }

    private static void checkLines(int lines, String source) {
        if (lines > LINES) {
            throw new InputException(
                    source, "the table has more than " + LINES + " lines", "Keep the rows that are needed.");
        }
    }
}

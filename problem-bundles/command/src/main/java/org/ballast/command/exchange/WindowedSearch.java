package org.ballast.command.exchange;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.api.execution.FailedRunException;

/** Finds the matches of an expression in a stream, through a window of fixed size. */
final class WindowedSearch {
    private static final int WINDOW = 1 << 22;

    /** Windows overlap by this much, so a match that is no longer is never cut. */
    private static final int LONGEST_MATCH = 1 << 20;

    /** What is kept before the search's start, for a look-behind. */
    private static final int HISTORY = 1 << 10;

    private static final int CHUNK = 1 << 13;

    /** An expression that reads each character more often than this is backtracking without end. */
    private static final long MOST_READS_PER_CHARACTER = 500;

    private static final long READS_FOR_ANY_FILE = 100_000_000;

    private final Reader reader;
    private final String what;
    private final StringBuilder window = new StringBuilder();
    private final Matcher matcher;
    private boolean atEnd;
    private int position;
    private long readsLeft;

    /** Takes what to call the output in messages. */
    WindowedSearch(Reader reader, Pattern pattern, String what) throws IOException {
        this.reader = reader;
        this.what = what;
        matcher = pattern.matcher(new CountedWindow());
        fill();
    }

    /** Returns the group of the next match. */
    Optional<Capture> next() throws IOException, FailedRunException {
        while (true) {
            int safeEnd = window.length() - LONGEST_MATCH;
            if (find() && (atEnd || matcher.start() < safeEnd)) {
                if (!atEnd && matcher.hitEnd()) {
                    throw new FailedRunException(
                            "the regex of " + what + " spans more than a million characters; narrow it");
                }
                position = Math.max(matcher.end(), matcher.start() + 1);
                if (matcher.start(1) >= 0) {
                    return Optional.of(Capture.of(window, matcher.start(1), matcher.end(1)));
                }
            } else if (atEnd) {
                return Optional.empty();
            } else {
                window.delete(0, Math.max(position, safeEnd) - HISTORY);
                position = HISTORY;
                fill();
            }
        }
    }

    private boolean find() throws FailedRunException {
        try {
            return position <= window.length() && matcher.find(position);
        } catch (BacktrackingException | StackOverflowError endless) {
            throw new FailedRunException(
                    "the regex of " + what + " backtracks too much; begin it with fixed text, and nest no repetitions");
        }
    }

    private void fill() throws IOException {
        char[] chunk = new char[CHUNK];
        while (!atEnd && window.length() < WINDOW) {
            int count = reader.read(chunk);
            atEnd = count < 0;
            window.append(chunk, 0, Math.max(0, count));
        }
        readsLeft = READS_FOR_ANY_FILE + MOST_READS_PER_CHARACTER * window.length();
    }

    private static final class BacktrackingException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Counts reads and not time, so that a call fails alike on every machine. */
    private final class CountedWindow implements CharSequence {
        @Override
        public char charAt(int index) {
            if (--readsLeft < 0) {
                throw new BacktrackingException();
            }
            return window.charAt(index);
        }

        @Override
        public int length() {
            return window.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return window.subSequence(start, end);
        }

        @Override
        public String toString() {
            return window.toString();
        }
    }
}

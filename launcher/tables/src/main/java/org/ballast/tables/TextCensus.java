package org.ballast.tables;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/**
 * What one pass over a text finds.
 *
 * @param undecoded the replacement characters, which stand for bytes that the encoding does not have
 * @param beyondAscii the other characters that ASCII lacks
 */
record TextCensus(int lines, int longestLine, int zeros, int undecoded, int firstUndecodedLine, int beyondAscii) {
    private static final char REPLACEMENT = '\uFFFD';
    private static final int BUFFER_SIZE = 8192;

    static TextCensus of(Reader text) {
        Tally tally = new Tally();
        char[] buffer = new char[BUFFER_SIZE];
        try (text) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int index = 0; index < count; index++) {
                    tally.add(buffer[index]);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        int lines = tally.lineEnds + (tally.lineLength > 0 ? 1 : 0);
        return new TextCensus(
                lines, tally.longestLine, tally.zeros, tally.undecoded, tally.firstUndecodedLine, tally.beyondAscii);
    }

    private static final class Tally {
        int lineEnds;
        int lineLength;
        int longestLine;
        int zeros;
        int undecoded;
        int firstUndecodedLine;
        int beyondAscii;
        boolean afterReturn;

        void add(char character) {
            if (character == '\r' || character == '\n') {
                lineEnds += character == '\n' && afterReturn ? 0 : 1;
                lineLength = 0;
            } else {
                longestLine = Math.max(longestLine, ++lineLength);
            }
            afterReturn = character == '\r';
            if (character == 0) {
                zeros++;
            } else if (character == REPLACEMENT) {
                firstUndecodedLine = undecoded++ == 0 ? lineEnds + 1 : firstUndecodedLine;
            } else if (character > Byte.MAX_VALUE) {
                beyondAscii++;
            }
        }
    }
}

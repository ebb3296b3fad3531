package org.ballast.tables;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.InputException;

/**
 * A text that stays in its bytes and is decoded as it is read, so that a large table needs little memory.
 *
 * @param notes what had to be guessed
 */
record EncodedText(byte[] bytes, Charset charset, TextCensus census, List<String> notes) {
    private static final int BYTES_INSPECTED = 400;
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final byte DOS_END_MARK = 0x1A;

    /** Takes the bytes as UTF-8, UTF-16 or UTF-32, and failing those as Windows-1252. */
    static EncodedText of(byte[] bytes, String source) {
        if (SavedFile.isZipArchive(bytes) || SavedFile.isCompoundDocument(bytes)) {
            throw new InputException(
                    source, "the file is a workbook, a document or an archive", "Save it as plain text.");
        }
        Optional<Charset> marked = charsetOf(bytes);
        Charset charset = marked.orElse(StandardCharsets.UTF_8);
        TextCensus census = TextCensus.of(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
        if (census.zeros() > 0) {
            throw new InputException(
                    source, "the file holds binary data, not text", "Save it as plain text, in UTF-8.");
        }
        if (census.undecoded() == 0 || isWellFormed(bytes, charset)) {
            return new EncodedText(bytes, charset, census, List.of());
        }
        if (marked.isPresent()) {
            throw new InputException(
                    source, "the file begins as " + charset + " but is damaged or cut short", "Save it as UTF-8.");
        }
        // A few bad bytes among more good UTF-8 letters are damage, and a code page would garble the rest.
        if (census.beyondAscii() > census.undecoded()) {
            throw new InputException(
                    source + ":" + census.firstUndecodedLine(),
                    "the file is UTF-8, but this line holds a byte that is not",
                    "Type the line again, and save the file as UTF-8.");
        }
        String note = source + " is not UTF-8, and was read as Windows-1252; if letters look wrong, save it as UTF-8";
        return new EncodedText(bytes, Charset.forName("windows-1252"), census, List.of(note));
    }

    /** Returns the text without a byte-order mark or DOS's end mark. Line ends are as they were saved. */
    BufferedReader open() throws IOException {
        boolean narrow = !charset.name().matches("UTF-(16|32).*");
        boolean endMark = narrow && bytes.length > 0 && bytes[bytes.length - 1] == DOS_END_MARK;
        InputStream stream = new ByteArrayInputStream(bytes, 0, bytes.length - (endMark ? 1 : 0));
        BufferedReader reader = new BufferedReader(new InputStreamReader(stream, charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    private static boolean isWellFormed(byte[] bytes, Charset charset) {
        try (Reader strict = new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Optional<Charset> charsetOf(byte[] bytes) {
        if (SavedFile.startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (SavedFile.startsWith(bytes, 0xFF, 0xFE, 0, 0) || SavedFile.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (SavedFile.startsWith(bytes, 0xFF, 0xFE) || SavedFile.startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Unmarked UTF-16 shows itself by the zero half of its Latin characters.
        boolean evenZeros = isMostlyZero(bytes, 0);
        if (evenZeros != isMostlyZero(bytes, 1)) {
            return Optional.of(evenZeros ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    private static boolean isMostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, BYTES_INSPECTED) / 2;
        return 2
                        * IntStream.range(0, pairs)
                                .filter(pair -> bytes[2 * pair + parity] == 0)
                                .count()
                > pairs;
    }
}

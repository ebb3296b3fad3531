package org.ballast.tables;

import java.nio.file.Path;
import java.util.List;
import org.ballast.api.InputException;

/**
 * A user's text file, decoded.
 *
 * @param text with {@code \n} for every line end, and no byte-order mark
 * @param notes what had to be guessed
 */
public record TextFile(String text, List<String> notes) {
    /**
     * Reads UTF-8, UTF-16 or UTF-32, and failing those Windows-1252.
     *
     * @param source what messages call the file
     * @throws InputException if the file cannot be read, is too large or holds no text; it has no place if the file
     *     cannot be read
     */
    public static TextFile read(Path file, String source, int mostMegabytes) {
        return decode(SavedFile.bytesOf(file, source, mostMegabytes), source);
    }

    /** Decodes a file's bytes as {@link #read} does. */
    public static TextFile decode(byte[] bytes, String source) {
        EncodedText encoded = EncodedText.of(bytes, source);
        return new TextFile(normalized(new String(bytes, encoded.charset())), encoded.notes());
    }

    /** Returns text without a byte-order mark or DOS's end mark, and with {@code \n} for every line end. */
    public static String normalized(String text) {
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
    }
}

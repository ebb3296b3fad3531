package org.ballast.command.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.ballast.api.execution.FailedRunException;

/** Reads a solver's files in whatever encoding they have, and never more of them than fits in memory. */
public final class SolverText {
    /** The limit for files that are read whole. */
    public static final int MOST_MEGABYTES = 16;

    public static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private static final int TAIL_BYTES = 2000;
    private static final int TAIL_LINES = 10;
    private static final Pattern TERMINAL_CODES = Pattern.compile("\u001B\\[[\\d;]*+[A-Za-z]|[\\p{Cc}&&[^\n\t]]");

    private SolverText() {}

    /** Returns a whole output file, with {@code \n} for every line end. */
    public static String read(Path folder, String name) throws FailedRunException {
        try (Reader reader = open(folder, name)) {
            if (Files.size(folder.resolve(name)) > MOST_BYTES) {
                throw new FailedRunException(name + " is larger than " + MOST_MEGABYTES + " MB");
            }
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            if (text.toString().isBlank()) {
                throw new FailedRunException(name + " is empty");
            }
            return text.toString();
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** Opens an output file of any size, with {@code \n} for every line end. */
    public static Reader open(Path folder, String name) throws FailedRunException {
        Path file = folder.resolve(name);
        // Reading a pipe would never end.
        if (!Files.isRegularFile(file)) {
            throw new FailedRunException("the program wrote no file " + name);
        }
        try {
            return DecodingReader.open(file);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    public static FailedRunException unreadable(String name, IOException failure) {
        return new FailedRunException(name + " cannot be read: " + failure);
    }

    /** Returns the last lines of a log, or nothing if there is no log. */
    public static String lastLines(Path log) {
        if (!Files.isRegularFile(log)) {
            return "";
        }
        try (SeekableByteChannel channel = Files.newByteChannel(log)) {
            // An even offset keeps to the pairs of UTF-16.
            channel.position(Math.max(0, channel.size() - TAIL_BYTES) / 2 * 2);
            byte[] tail = Channels.newInputStream(channel).readNBytes(TAIL_BYTES + 1);
            String text =
                    DecodingReader.charsetOf(tail).decode(ByteBuffer.wrap(tail)).toString();
            List<String> lines = text.replace("\uFEFF", "")
                    .lines()
                    .map(SolverText::printable)
                    .filter(line -> !line.isBlank())
                    .toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** Leaves out what a terminal would take as a command. */
    static String printable(String text) {
        return TERMINAL_CODES.matcher(text).replaceAll("");
    }
}

package org.ballast.command.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * Decodes a file as it streams by. A byte that is not UTF-8 is read as Windows-1252, since a listing may mix the two.
 * The byte-order mark and DOS's end mark are dropped, and every line ends in {@code \n}.
 */
public final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 13;
    private static final int BYTES_INSPECTED = 400;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final ReadableByteChannel channel;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer decoded = CharBuffer.allocate(BUFFER).flip();
    private final CharsetDecoder decoder;
    private boolean afterCarriageReturn;

    private DecodingReader(ReadableByteChannel channel, Charset charset) {
        this.channel = channel;
        decoder = charset.newDecoder();
    }

    public static Reader open(Path file) throws IOException {
        Charset charset;
        try (InputStream stream = Files.newInputStream(file)) {
            charset = charsetOf(stream.readNBytes(BYTES_INSPECTED));
        }
        return new DecodingReader(Files.newByteChannel(file), charset);
    }

    /** Tells UTF-16 and UTF-32 by their marks, or UTF-16 by the zero half of its Latin characters. */
    static Charset charsetOf(byte[] sample) {
        String start = new String(sample, 0, Math.min(sample.length, BYTES_INSPECTED), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        int pairs = start.length() / 2;
        int littleEndianLead = IntStream.range(0, pairs)
                .map(pair -> Boolean.compare(sample[2 * pair + 1] == 0, sample[2 * pair] == 0))
                .sum();
        if (2 * Math.abs(littleEndianLead) <= pairs) {
            return StandardCharsets.UTF_8;
        }
        return littleEndianLead > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (decoded.hasRemaining() || decodeMore())) {
            char next = decoded.get();
            boolean dropped = next == '\uFEFF' || next == '\u001A' || (next == '\n' && afterCarriageReturn);
            afterCarriageReturn = next == '\r';
            if (!dropped) {
                target[offset + count++] = afterCarriageReturn ? '\n' : next;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    /** No byte gives more than one character, so the characters always fit. */
    private boolean decodeMore() throws IOException {
        decoded.clear();
        boolean atEnd = false;
        while (decoded.position() == 0 && !atEnd) {
            atEnd = channel.read(bytes) < 0;
            bytes.flip();
            CoderResult result = decoder.decode(bytes, decoded, false);
            while (result.isError() || (atEnd && bytes.hasRemaining())) {
                replace(result.isError() ? result.length() : bytes.remaining());
                result = decoder.decode(bytes, decoded, false);
            }
            bytes.compact();
        }
        return decoded.flip().hasRemaining();
    }

    private void replace(int length) {
        byte[] malformed = new byte[length];
        bytes.get(malformed);
        decoded.put(decoder.charset().equals(StandardCharsets.UTF_8) ? new String(malformed, WINDOWS) : "\uFFFD");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

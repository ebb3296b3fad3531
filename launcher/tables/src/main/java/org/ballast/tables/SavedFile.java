package org.ballast.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.InputException;

/** Gets the bytes of a user's file, or says why not. */
final class SavedFile {
    private static final int BYTES_PER_MEGABYTE = 1 << 20;
    private static final int MOST_NEIGHBOURS_COMPARED = 1000;

    private SavedFile() {}

    static byte[] bytesOf(Path file, String source, int mostMegabytes) {
        if (Files.isDirectory(file)) {
            throw new InputException("", source + " is a folder", "Name a file in it.");
        }
        int mostBytes = mostMegabytes * BYTES_PER_MEGABYTE;
        try (InputStream stream = Files.newInputStream(file)) {
            if (Files.size(file) <= mostBytes) {
                // A pipe has no size, so what is read is limited too.
                byte[] bytes = stream.readNBytes(mostBytes);
                if (stream.read() < 0) {
                    return bytes;
                }
            }
            throw new InputException(
                    source, "the file is larger than " + mostMegabytes + " MB", "Check that it is the right file.");
        } catch (NoSuchFileException missing) {
            throw missing(file, source);
        } catch (AccessDeniedException denied) {
            throw new InputException("", "there is no permission to read " + source, "Make the file readable.");
        } catch (IOException failure) {
            throw new InputException("", "cannot read " + source + ": " + failure.getMessage(), "Check the path.");
        }
    }

    static boolean isZipArchive(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    /** Says whether it is in the container of older Office files, and of newer ones that have a password. */
    static boolean isCompoundDocument(byte[] bytes) {
        return startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(index -> (bytes[index] & 0xFF) == mark[index]);
    }

    private static InputException missing(Path file, String source) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        String name = String.valueOf(file.getFileName());
        try (Stream<Path> neighbours = Files.list(folder)) {
            List<String> names = neighbours
                    .limit(MOST_NEIGHBOURS_COMPARED)
                    .map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
            return InputException.unknown("", "file", name, names).withAdvice("It was looked for in " + folder + ".");
        } catch (IOException | UncheckedIOException unlisted) {
            return new InputException("", "there is no file " + source, "Check that the folder " + folder + " exists.");
        }
    }
}

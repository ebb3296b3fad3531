package org.ballast.kernel.execution;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.api.execution.Executor.Ended;
import org.ballast.api.execution.Exit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The folder of one run of a program, with the notes by which a later process knows what it holds. */
record CallFolder(Path path) {
    static final String FAILURE = "ballast-failure.txt";

    private static final Logger LOG = LoggerFactory.getLogger(CallFolder.class);

    private static final String LABEL = ".ballast-call";
    private static final String EXIT = ".ballast-exit";

    // A note that was cut short lacks its line end.
    private static final Pattern LABEL_FORM = Pattern.compile("(\\p{XDigit}+) (\\d{1,9}) ([\\d,]+)\n");
    private static final Pattern EXIT_FORM = Pattern.compile("(-?\\d{1,10}) ([\\d.E-]+)\n");

    /**
     * What a folder was prepared for.
     *
     * @param fingerprint of the model and the inputs
     * @param failures how often these calls had failed before
     */
    record Label(String fingerprint, int failures, List<Long> numbers) {}

    void write(Label label) throws IOException {
        String numbers = label.numbers().stream().map(String::valueOf).collect(Collectors.joining(","));
        Files.writeString(path.resolve(LABEL), label.fingerprint() + " " + label.failures() + " " + numbers + "\n");
    }

    Optional<Label> label() {
        return read(LABEL, LABEL_FORM, note -> {
            List<Long> numbers =
                    Stream.of(note.group(3).split(",", -1)).map(Long::valueOf).toList();
            return new Label(note.group(1), Integer.parseInt(note.group(2)), numbers);
        });
    }

    /** On a full disk this fails, and so keeps output that may have been cut short from being taken for a result. */
    void writeExit(Exit.Status status, double seconds) throws IOException {
        Files.writeString(path.resolve(EXIT), status.code() + " " + seconds + "\n");
    }

    Optional<Ended> ending() {
        return read(EXIT, EXIT_FORM, note -> {
            Exit exit = new Exit.Status(Integer.parseInt(note.group(1)));
            return new Ended(path, exit, Double.parseDouble(note.group(2)));
        });
    }

    void writeFailure(String causes) throws IOException {
        Files.createDirectories(path);
        Files.write(path.resolve(FAILURE), causes.getBytes(StandardCharsets.UTF_8));
    }

    boolean hasFailure() {
        return Files.exists(path.resolve(FAILURE));
    }

    /** Follows no link. The label goes first, so that what a crash leaves of the folder is never read. */
    void remove() {
        try {
            Files.deleteIfExists(path.resolve(LABEL));
            Files.walkFileTree(path, new Remover());
        } catch (IOException failure) {
            LOG.debug("Could not remove {}", path, failure);
        }
    }

    private <T> Optional<T> read(String name, Pattern form, Function<Matcher, T> reader) {
        try {
            Matcher note = form.matcher(Files.readString(path.resolve(name)));
            return note.matches() ? Optional.of(reader.apply(note)) : Optional.empty();
        } catch (IOException | NumberFormatException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private static final class Remover extends SimpleFileVisitor<Path> {
        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
            Files.deleteIfExists(file);
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) throws IOException {
            Files.delete(folder);
            return FileVisitResult.CONTINUE;
        }
    }
}

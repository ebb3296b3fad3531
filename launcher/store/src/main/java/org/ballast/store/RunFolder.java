package org.ballast.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.api.InputException;
import org.ballast.fitting.FitResult;
import org.ballast.kernel.Comparison;
import org.ballast.kernel.Outcome;
import org.ballast.store.database.RunDatabase;
import org.ballast.study.Study;
import org.ballast.tables.TextFile;

/** The folder that holds what one job produced. It never overwrites another's. */
public final class RunFolder {
    private static final Path DEFAULT_PARENT = Path.of("ballast-runs");
    private static final String RESULT = "result.json";
    static final String STUDY = "study.yaml";
    private static final String HISTORY = "history.csv";
    private static final String DESIGNS = "designs.csv";
    private static final String PREDICTIONS = "predictions.csv";
    private static final String COMPARISON = "compare.csv";
    private static final String RUNS = "compare-runs.csv";
    private static final String PARTIAL = ".partial";
    private static final int MOST_STUDY_MEGABYTES = 16;
    private static final int LONGEST_NAME = 40;

    private final Path path;

    private RunFolder(Path path) {
        this.path = path;
    }

    /**
     * Makes the folder that the user named, or else the next free {@code ballast-runs/NAME-NUMBER}.
     *
     * @throws InputException if the folder cannot be written, or holds a file that this job would write
     */
    public static RunFolder create(Optional<Path> named, String name) {
        try {
            return new RunFolder(named.isPresent() ? claim(named.get()) : nextFree(name));
        } catch (IOException failure) {
            throw cannotWrite(named.orElse(DEFAULT_PARENT), failure);
        }
    }

    /** Returns the folder of an earlier job. */
    public static RunFolder at(Path path) {
        return new RunFolder(path);
    }

    public Path path() {
        return path;
    }

    /** Returns the ways from here to a file: the relative one first, which holds when both are moved together. */
    public List<String> placesOf(Path file) {
        try {
            Path absolute = file.toAbsolutePath();
            Path real =
                    Objects.requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
            Path folder = path.toRealPath();
            boolean oneDrive = Objects.equals(real.getRoot(), folder.getRoot());
            return oneDrive ? List.of(folder.relativize(real).toString(), real.toString()) : List.of(real.toString());
        } catch (IOException failure) {
            throw cannotWrite(path, failure);
        }
    }

    /** Copies the study and the files that it reads, as far as they are not here yet. */
    public void keep(Study study) {
        try {
            if (!Files.exists(path.resolve(STUDY))) {
                writeWhole(STUDY, study.text());
            }
            for (String file : filesOf(study)) {
                copyIfMissing(study.directory().resolve(file), placeOfCopy(file));
            }
        } catch (IOException failure) {
            throw cannotWrite(path, failure);
        }
    }

    /** Returns the text of the study's copy, if there is one. */
    public Optional<String> studyText() {
        Path copy = path.resolve(STUDY);
        return Files.exists(copy) ? Optional.of(readStudy(copy)) : Optional.empty();
    }

    /** Returns the text of a study file, as the study reader sees it. */
    public static String readStudy(Path file) {
        return TextFile.read(file, file.toString(), MOST_STUDY_MEGABYTES).text();
    }

    /** Refuses a folder in which a file of the user's stands where a copy would go. */
    public void requireRoomFor(Study study) {
        for (String file : filesOf(study)) {
            Path copy = placeOfCopy(file);
            if (Files.exists(copy)
                    && !EarlierFiles.isSameFile(copy, study.directory().resolve(file))) {
                throw occupied(path, file);
            }
        }
    }

    /** Returns the next free place for what a resumed job makes outdated. */
    public EarlierFiles earlier() {
        return new EarlierFiles(this);
    }

    private static List<String> filesOf(Study study) {
        return Stream.concat(study.files().stream(), study.model().files().stream())
                .toList();
    }

    private static void copyIfMissing(Path original, Path copy) throws IOException {
        try (Stream<Path> all = Files.walk(original, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path target = copy.resolve(original.relativize(file));
                if (!Files.exists(target)) {
                    Path partial = target.resolveSibling(target.getFileName() + PARTIAL);
                    Files.createDirectories(Objects.requireNonNull(target.getParent()));
                    Files.copy(file, partial, StandardCopyOption.REPLACE_EXISTING);
                    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
    }

    /** Writes the files of a run or an analysis, the result first. */
    public void write(Outcome outcome, String resultJson) throws IOException {
        writeWhole(RESULT, resultJson);
        if (outcome.method().algorithm().isPresent()) {
            writeWhole(HISTORY, OutcomeTables.history(outcome));
            writeWhole(DESIGNS, OutcomeTables.designs(outcome));
        }
    }

    /** Writes the files of a fit. */
    public void write(FitResult fit, String resultJson) throws IOException {
        writeWhole(RESULT, resultJson);
        if (fit.predictions().isPresent()) {
            writeWhole(PREDICTIONS, FitFiles.predictions(fit, fit.predictions().get()));
        }
    }

    /** Writes the files of a comparison. */
    public void write(Comparison comparison, String resultJson) throws IOException {
        writeWhole(RESULT, resultJson);
        writeWhole(COMPARISON, ComparisonFiles.table(comparison));
        writeWhole(RUNS, ComparisonFiles.runs(comparison));
    }

    /** A reader sees the whole file or none of it. */
    private void writeWhole(String name, String text) throws IOException {
        Path partial = path.resolve(name + PARTIAL);
        Files.writeString(
                partial,
                text,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.WRITE,
                StandardOpenOption.DSYNC);
        Files.move(partial, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    /** A file keeps its place beside the study, unless that would be outside the run folder or clash with its files. */
    Path placeOfCopy(String file) {
        Path folder = path.toAbsolutePath().normalize();
        Path beside = folder.resolve(file).normalize();
        boolean clashes = Stream.concat(ownFiles(), Stream.of(RunDatabase.FILE))
                .anyMatch(name -> beside.startsWith(folder.resolve(name)));
        return beside.startsWith(folder) && !clashes
                ? beside
                : folder.resolve("files").resolve(beside.getFileName());
    }

    static Stream<String> results() {
        return Stream.of(RESULT, HISTORY, DESIGNS, PREDICTIONS, COMPARISON, RUNS, "report.html");
    }

    /** Folders count too, since a job removes what it takes for its own in them. */
    private static Stream<String> ownFiles() {
        return Stream.concat(results(), Stream.of(STUDY, RunDatabase.CALLS, EarlierFiles.FOLDER));
    }

    /** Refuses a folder that holds a file which a job would write. */
    public static void requireFree(Path folder) {
        Optional<String> present =
                ownFiles().filter(name -> Files.exists(folder.resolve(name))).findFirst();
        if (RunDatabase.existsIn(folder)) {
            throw occupied(folder, RunDatabase.FILE);
        }
        if (present.isPresent()) {
            throw occupied(folder, present.get());
        }
    }

    private static Path claim(Path folder) throws IOException {
        requireFree(folder);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
        return folder;
    }

    private static Path nextFree(String name) throws IOException {
        String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
        if (!Files.isDirectory(DEFAULT_PARENT)) {
            Files.createDirectories(DEFAULT_PARENT);
        }
        for (int number = 1; ; number++) {
            Path folder = DEFAULT_PARENT.resolve((stem.isEmpty() ? "study" : stem) + "-" + number);
            if (!Files.exists(folder) && folder.toFile().mkdir()) {
                return folder;
            }
            if (!Files.exists(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        }
    }

    private static InputException occupied(Path folder, String file) {
        return new InputException(
                folder.toString(),
                "the folder already holds " + file + ", and a run is never overwritten",
                "Give --out a new folder"
                        + (file.equals(RunDatabase.FILE) ? ", or go on with 'ballast resume " + folder + "'." : "."));
    }

    static InputException cannotWrite(Path folder, IOException failure) {
        String cause = failure instanceof FileAlreadyExistsException ? "a file is in the way" : failure.toString();
        return new InputException(
                folder.toString(),
                "the run folder cannot be written (" + cause + ")",
                "Give --out a folder that you may write to.");
    }
}

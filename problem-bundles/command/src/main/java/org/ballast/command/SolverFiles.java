package org.ballast.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;

/** The user's files that a command depends on, and which of them each call gets. Thread-safe once it is filled. */
final class SolverFiles {
    private static final int MOST_FILES = 10_000;
    private static final int MOST_NEIGHBOURS_COMPARED = 1000;

    private final Path directory;

    /** The source of each file in a call's folder. */
    private final Map<Path, Path> copies = new LinkedHashMap<>();

    private final Set<Path> emptyFolders = new LinkedHashSet<>();
    private final Map<Path, Version> watched = new TreeMap<>();
    private final Map<Path, Long> firstCallAfterChange = new TreeMap<>();

    private record Version(FileTime modified, String digest) {}

    SolverFiles(Path directory) {
        this.directory = directory;
    }

    /** Returns the study's folder, as an absolute path. */
    Path directory() {
        return directory;
    }

    /** Adds a file whose change must be noticed, and returns its absolute path. */
    synchronized Path watch(String name, Entry place) {
        Path file = directory.resolve(Entries.path(name, place)).normalize();
        if (!Files.isRegularFile(file)) {
            throw missing(name, place);
        }
        try {
            if (!watched.containsKey(file)) {
                watched.put(file, versionOf(file));
            }
            return file;
        } catch (IOException failure) {
            throw place.mistake("cannot read " + name, "Make the file readable.");
        }
    }

    /** Adds a file or folder to copy. One under the study's folder keeps its relative path, and another its name. */
    void addCopy(Entry entry) {
        String name = entry.text().replace("{study_dir}", directory.toString());
        Path source = directory.resolve(Entries.path(name, entry)).normalize();
        if (directory.startsWith(source)) {
            throw entry.mistake(
                    "'" + entry + "' holds the study itself, and so perhaps its runs",
                    "Name the files, or a folder of their own.");
        }
        Path target = source.startsWith(directory)
                ? directory.relativize(source)
                : Objects.requireNonNull(source.getFileName());
        for (Path path : Files.isDirectory(source) ? contents(source, entry) : List.of(source)) {
            Path copy = target.resolve(source.relativize(path));
            if (Files.isDirectory(path)) {
                emptyFolders.add(copy);
            } else if (!path.equals(copies.computeIfAbsent(copy, absent -> watch(path.toString(), entry)))) {
                throw entry.mistake("two files would both be copied to " + copy, "Rename one of them.");
            }
        }
    }

    /** Copies none of these, so that an old result among the user's files is never read as a new one. */
    void leaveOut(Set<String> written) {
        written.forEach(name -> copies.remove(Path.of(name)));
    }

    Optional<Path> sourceOf(Path inFolder) {
        return Optional.ofNullable(copies.get(inFolder));
    }

    void copyInto(Path folder, long call) throws IOException {
        noticeChanges(call);
        for (Path empty : emptyFolders) {
            Files.createDirectories(folder.resolve(empty));
        }
        for (Map.Entry<Path, Path> copy : copies.entrySet()) {
            Path target = folder.resolve(copy.getKey());
            if (copy.getKey().getNameCount() > 1) {
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
            }
            Files.copy(copy.getValue(), target);
        }
    }

    /** Returns the files' names, relative to the study. */
    synchronized List<String> names() {
        return watched.keySet().stream().map(this::nameOf).toList();
    }

    /** Returns a text that depends on the name and the content of every file. */
    synchronized String digest() {
        MessageDigest digest = newDigest();
        watched.forEach(
                (file, version) -> digest.update((nameOf(file) + version.digest()).getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    synchronized List<String> warnings() {
        return firstCallAfterChange.entrySet().stream()
                .map(change -> nameOf(change.getKey()) + " changed during the run, before call " + change.getValue()
                        + ", so the calls may not all be of one model")
                .toList();
    }

    InputException missing(String name, Entry place) {
        Path file = directory.resolve(name).normalize();
        Path folder = Objects.requireNonNullElse(file.getParent(), file);
        if (Files.isDirectory(file)) {
            return place.mistake(name + " is a folder", "Name a file in it.");
        }
        try (Stream<Path> neighbours = Files.list(folder)) {
            List<String> names = neighbours
                    .limit(MOST_NEIGHBOURS_COMPARED)
                    .map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
            return InputException.unknown(place.place(), "file", String.valueOf(file.getFileName()), names)
                    .withAdvice("It was looked for in " + folder + ".");
        } catch (IOException | UncheckedIOException unlisted) {
            return place.mistake("there is no file " + nameOf(file), "Check that the folder " + folder + " exists.");
        }
    }

    private String nameOf(Path file) {
        return directory.relativize(file).toString();
    }

    private synchronized void noticeChanges(long call) throws IOException {
        for (Map.Entry<Path, Version> file : watched.entrySet()) {
            Version known = file.getValue();
            if (Files.exists(file.getKey())
                    && !Files.getLastModifiedTime(file.getKey()).equals(known.modified())) {
                Version current = versionOf(file.getKey());
                file.setValue(current);
                if (!current.digest().equals(known.digest())) {
                    firstCallAfterChange.putIfAbsent(file.getKey(), call);
                }
            }
        }
    }

    /** Python rewrites its caches as it runs, so they are no part of a solver. */
    private static List<Path> contents(Path folder, Entry place) {
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> paths = walk.filter(path -> !path.toString().contains("__pycache__"))
                    .limit(MOST_FILES + 1)
                    .toList();
            if (paths.size() > MOST_FILES) {
                throw place.mistake(
                        place + " holds more than " + MOST_FILES + " files",
                        "Have the program read them where they are, through '{study_dir}'.");
            }
            return paths;
        } catch (IOException | UncheckedIOException failure) {
            throw place.mistake("cannot list " + place + ": " + failure.getMessage(), "Make the folder readable.");
        }
    }

    private static Version versionOf(Path file) throws IOException {
        FileTime modified = Files.getLastModifiedTime(file);
        MessageDigest digest = newDigest();
        try (InputStream stream = new DigestInputStream(Files.newInputStream(file), digest)) {
            stream.transferTo(OutputStream.nullOutputStream());
        }
        return new Version(modified, HexFormat.of().formatHex(digest.digest()));
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java runtime has SHA-256", absent);
        }
    }
}

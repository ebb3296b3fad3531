package org.ballast.command;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;

/** Finds the program and the files that a command names: in the call's folder, beside the study, or on the PATH. */
final class ProgramSearch {
    private static final Pattern SCRIPT_NAME =
            Pattern.compile("(?is)(?!-).+\\.(py|sh|bash|m|r|jl|pl|rb|js|lua|tcl|jar|java|ps1)");
    private static final int LONGEST_FIRST_LINE = 256;

    private final SolverFiles files;
    private final Set<String> written;
    private final String searchPath;

    ProgramSearch(SolverFiles files, Set<String> written, String searchPath) {
        this.files = files;
        this.written = written;
        this.searchPath = searchPath;
    }

    /** Returns the program's absolute path, or its path in a call's folder. */
    Path findProgram(String name, Entry place) {
        Path named = Entries.path(name, place);
        if (written.contains(named.toString())) {
            return named;
        }
        Optional<Path> copied = files.sourceOf(named);
        if (copied.isPresent()) {
            checkStartable(copied.get(), name, place);
            return named;
        }
        Path beside = files.directory().resolve(named).normalize();
        boolean bare = !name.contains(File.separator);
        Optional<Path> installed = bare ? onSearchPath(name) : Optional.empty();
        if (Files.isRegularFile(beside) && (Files.isExecutable(beside) || installed.isEmpty())) {
            checkStartable(beside, name, place);
            if (isUsersOwn(beside, place)) {
                files.watch(beside.toString(), place);
            }
            return beside;
        }
        return installed.orElseThrow(() -> missingProgram(name, bare, place));
    }

    /**
     * Copies a file beside the study that an argument names. Of those named by a full path only scripts are watched,
     * since the others may be files that the program writes.
     */
    void provideArgument(String argument, boolean first, Entry place) {
        Optional<Path> named = asPath(argument);
        if (named.isEmpty()
                || written.contains(named.get().toString())
                || files.sourceOf(named.get()).isPresent()) {
            return;
        }
        Path beside = files.directory().resolve(named.get()).normalize();
        boolean scriptName = SCRIPT_NAME.matcher(argument).matches();
        if (!Files.isRegularFile(beside)) {
            if (first && scriptName && !Files.exists(beside)) {
                throw files.missing(argument, place);
            }
        } else if (named.get().startsWith("..")) {
            throw place.mistake(
                    argument + " would be looked for beside the call's folder",
                    "Write it as '{study_dir}/" + argument + "', in quotes.");
        } else if (!named.get().isAbsolute()) {
            files.addCopy(place);
        } else if (isUsersOwn(beside, place)
                && (scriptName
                        || Files.isExecutable(beside)
                        || firstLine(beside).startsWith("#!"))) {
            files.watch(argument, place);
        }
    }

    /** An installed program, named by its full path, is not one of the study's files. */
    private boolean isUsersOwn(Path file, Entry place) {
        return file.startsWith(files.directory()) || !place.text().startsWith(File.separator);
    }

    private static Optional<Path> asPath(String argument) {
        try {
            return Optional.of(Path.of(argument).normalize());
        } catch (InvalidPathException justText) {
            return Optional.empty();
        }
    }

    private Optional<Path> onSearchPath(String name) {
        return Stream.of(searchPath.split(File.pathSeparator, -1))
                .flatMap(folder -> asPath(folder).stream())
                .filter(Path::isAbsolute)
                .flatMap(folder -> Stream.of(folder.resolve(name), folder.resolve(name + ".exe")))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private InputException missingProgram(String name, boolean bare, Entry place) {
        String looked = bare
                ? "beside the study or on the PATH"
                : "at " + files.directory().resolve(name).normalize();
        String cure = place.text().contains(" ")
                ? "No shell splits the command: give each word by itself, as in [python3, beam.py]."
                : "Install it, or give its path.";
        return place.mistake("there is no program '" + name + "' " + looked, cure);
    }

    private static void checkStartable(Path program, String name, Entry place) {
        if (!Files.isExecutable(program)) {
            throw place.mistake(
                    name + " is not executable", "Run chmod +x on it, or name its interpreter first in the command.");
        }
        String line = firstLine(program);
        boolean byteOrderMark = line.startsWith("\u00EF\u00BB\u00BF#!") || line.startsWith("\u00FF\u00FE#");
        if (byteOrderMark || (line.startsWith("#!") && line.endsWith("\r"))) {
            throw place.mistake(
                    name + " has " + (byteOrderMark ? "a byte-order mark" : "Windows line ends (CRLF)")
                            + ", so the system cannot start it",
                    "Save it as UTF-8 with no mark and with LF line ends, as dos2unix does.");
        }
    }

    private static String firstLine(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return new String(stream.readNBytes(LONGEST_FIRST_LINE), StandardCharsets.ISO_8859_1).split("\n", 2)[0];
        } catch (IOException executableButUnreadable) {
            return "";
        }
    }
}

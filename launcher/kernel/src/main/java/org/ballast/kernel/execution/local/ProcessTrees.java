package org.ballast.kernel.execution.local;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ballast.api.execution.Launch;

/**
 * Finds and ends all that a call started. A process whose parent has gone is nobody's descendant, so on Linux it is
 * found by a mark in its environment.
 */
final class ProcessTrees {
    private static final String MARK = Launch.FOLDER_VARIABLE + "=";
    private static final String NOTE = ".ballast-process";

    /** A solver gets this long to return its licence and remove its scratch files. */
    private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(2);

    private static final Duration PAUSE = Duration.ofMillis(10);
    private static final int MOST_KILL_ROUNDS = 100;

    private ProcessTrees() {}

    /** Notes a call's process in its folder, with the start time that tells it from a later one of the same id. */
    static void note(Path folder, ProcessHandle process) throws IOException {
        try {
            Files.writeString(folder.resolve(NOTE), identity(folder, process));
        } catch (NoSuchFileException removedByTheProgram) {
            // The call will fail for its missing outputs.
        }
    }

    /** Ends what a killed Ballast left running in the folders under this one. */
    static void endOrphans(Path calls) throws IOException {
        List<Path> folders;
        try (Stream<Path> listing = Files.list(calls)) {
            folders = listing.toList();
        }
        if (!folders.isEmpty()) {
            List<ProcessHandle> noted =
                    folders.stream().flatMap(folder -> noted(folder).stream()).toList();
            end(noted, folder -> calls.equals(folder.getParent()));
        }
    }

    /** Asks these processes, their descendants and all that are marked with such a folder to end, then kills them. */
    static void end(Collection<ProcessHandle> roots, Predicate<Path> folders) {
        Set<ProcessHandle> members = members(roots, folders);
        members.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + TIME_TO_LEAVE.toNanos();
        while (members.stream().anyMatch(ProcessTrees::isRunning) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        // A process may start another just before it is killed.
        for (int round = 0; round < MOST_KILL_ROUNDS && !members.isEmpty(); round++) {
            members = members(members, folders);
            members.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** Parents come first, so that a script does not go on to its next step when its child is ended. */
    private static Set<ProcessHandle> members(Collection<ProcessHandle> roots, Predicate<Path> folders) {
        Set<ProcessHandle> members = new LinkedHashSet<>(roots);
        roots.stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .forEach(members::add);
        ProcessHandle.allProcesses()
                .filter(process -> markOf(process).filter(folders).isPresent())
                .forEach(members::add);
        members.remove(ProcessHandle.current());
        members.removeIf(process -> !isRunning(process));
        return members;
    }

    /** A zombie counts as alive, but has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static Optional<Path> markOf(ProcessHandle process) {
        try {
            byte[] environment = Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "environ"));
            return Stream.of(new String(environment, StandardCharsets.UTF_8).split("\0", -1))
                    .filter(variable -> variable.startsWith(MARK))
                    .map(variable -> Path.of(variable.substring(MARK.length())))
                    .findFirst();
        } catch (IOException | InvalidPathException goneOrNotOurs) {
            return Optional.empty();
        }
    }

    private static Optional<ProcessHandle> noted(Path folder) {
        try {
            String note = Files.readString(folder.resolve(NOTE));
            return ProcessHandle.of(Long.parseLong(note.split(" ", 2)[0]))
                    .filter(process -> process.info().startInstant().isPresent())
                    .filter(process -> identity(folder, process).equals(note));
        } catch (IOException | NumberFormatException absentOrHalfWritten) {
            return Optional.empty();
        }
    }

    /** With the folder in it, the copy of a live run does not claim that run's processes. */
    private static String identity(Path folder, ProcessHandle process) {
        String started = process.info().startInstant().map(Instant::toString).orElse("ended");
        return process.pid() + " " + started + " " + folder + "\n";
    }
}

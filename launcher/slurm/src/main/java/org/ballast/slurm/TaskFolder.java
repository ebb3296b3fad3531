package org.ballast.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.api.execution.Executor.Ended;
import org.ballast.api.execution.Exit;
import org.ballast.api.execution.Launch;

/** A call's folder, with the notes through which Ballast and {@code task.sh} speak to each other. */
record TaskFolder(Path path) {
    private static final String LAUNCH = ".ballast-launch";
    private static final String TASK = ".ballast-task";
    private static final String STARTED = ".ballast-started";
    private static final String STATUS = ".ballast-status";

    // A note that is still being written lacks its line end.
    private static final Pattern TASK_FORM = Pattern.compile("(\\w+) (\\d{1,9})\n");
    private static final Pattern STATUS_FORM = Pattern.compile("(\\d{1,3}|timeout) (-?\\d{1,18})\n");

    private static final int SECONDS_TO_LEAVE = 2;
    private static final double MILLIS_PER_SECOND = 1e3;

    /** GNU timeout puts the program in a process group of its own, and takes 0 for no limit. */
    void write(Launch launch) throws IOException {
        long limit = launch.timeout().map(Duration::toMillis).orElse(0L);
        StringBuilder script = new StringBuilder("ballast_limit=" + limit + "\nballast_launch() {\n");
        script.append("    exec < /dev/null > " + Launch.LOG + " 2>&1\n");
        script.append("    ballast_timeout=$(command -v timeout)\n");
        Map<String, String> environment = new TreeMap<>(launch.environment());
        environment.put(Launch.FOLDER_VARIABLE, path.toString());
        environment.forEach(
                (name, value) -> script.append("    export " + TaskScript.quoted(name + "=" + value) + "\n"));
        script.append("    exec \"$ballast_timeout\" -k " + SECONDS_TO_LEAVE + " " + limit + "e-3");
        launch.arguments().forEach(argument -> script.append(' ').append(TaskScript.quoted(argument)));
        Files.writeString(path.resolve(LAUNCH), script.append("\n}\n"));
    }

    void assign(TaskId task) throws IOException {
        Files.deleteIfExists(path.resolve(STARTED));
        Files.writeString(path.resolve(TASK), task.array() + " " + task.index() + "\n");
    }

    Optional<TaskId> task() {
        return read(TASK, TASK_FORM).map(note -> new TaskId(note.group(1), Integer.parseInt(note.group(2))));
    }

    /** Listing a folder makes NFS forget that a file was missing, which asking for the file does not. */
    boolean hasStarted() {
        try (Stream<Path> files = Files.list(path)) {
            return files.anyMatch(file -> file.endsWith(STARTED));
        } catch (IOException | UncheckedIOException gone) {
            return false;
        }
    }

    Optional<Ended> ending() {
        return read(STATUS, STATUS_FORM).map(note -> {
            String status = note.group(1);
            Exit exit = status.equals("timeout") ? new Exit.TimedOut() : new Exit.Status(Integer.parseInt(status));
            return new Ended(path, exit, Math.max(0, Long.parseLong(note.group(2))) / MILLIS_PER_SECOND);
        });
    }

    private Optional<Matcher> read(String name, Pattern form) {
        try {
            return Optional.of(form.matcher(Files.readString(path.resolve(name))))
                    .filter(Matcher::matches);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}

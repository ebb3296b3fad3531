package org.ballast.kernel.execution.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.ballast.api.InputException;
import org.ballast.api.execution.Executor;
import org.ballast.api.execution.Executor.Ended;
import org.ballast.api.execution.Exit;
import org.ballast.api.execution.Launch;

/** Starts each program at once, and has a thread wait for it. */
final class LocalSession implements Executor.Session {
    private static final double NANOS_PER_SECOND = 1e9;

    private final int jobs;
    private final Map<Path, ProcessHandle> running = new HashMap<>();
    private final BlockingQueue<Ended> ended = new LinkedBlockingQueue<>();

    LocalSession(int jobs) {
        this.jobs = jobs;
    }

    @Override
    public int room() {
        return jobs - running.size();
    }

    @Override
    public void start(List<Launch> launches) throws IOException {
        for (Launch launch : launches) {
            long begin = System.nanoTime();
            Process process = spawn(launch);
            running.put(launch.folder(), process.toHandle());
            Thread watcher = new Thread(() -> watch(launch, process, begin), "ballast-call");
            watcher.setDaemon(true);
            watcher.start();
            process.getOutputStream().close();
            ProcessTrees.note(launch.folder(), process.toHandle());
        }
    }

    /** The exit status of a process goes to its parent alone, so an orphan's outputs could never be trusted. */
    @Override
    public boolean rejoin(Path launchFolder) {
        return false;
    }

    @Override
    public List<Ended> await(Duration patience) throws InterruptedException {
        List<Ended> reported = new ArrayList<>();
        Ended next = ended.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
        while (next != null) {
            if (running.remove(next.folder()) != null) {
                reported.add(next);
            }
            next = ended.poll();
        }
        return reported;
    }

    /** Reports nothing: a program that has just ended may have been answering the signal that stops Ballast. */
    @Override
    public List<Ended> cancel() {
        if (!running.isEmpty()) {
            ProcessTrees.end(running.values(), running::containsKey);
            running.clear();
        }
        return List.of();
    }

    private static Process spawn(Launch launch) throws IOException {
        // Made here, so that a full disk is not taken for a program that cannot start.
        Path log = Files.write(launch.folder().resolve(Launch.LOG), new byte[0]);
        ProcessBuilder builder = new ProcessBuilder(launch.arguments())
                .directory(launch.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(launch.environment());
        builder.environment().put("PWD", launch.folder().toString());
        builder.environment().put(Launch.FOLDER_VARIABLE, launch.folder().toString());
        try {
            return builder.start();
        } catch (IOException refusal) {
            Throwable reason = Objects.requireNonNullElse(refusal.getCause(), refusal);
            throw new InputException(
                    "",
                    "cannot start " + launch.arguments().get(0) + " (" + reason.getMessage() + ")",
                    "Check that it runs on this machine, and that a script's first line names an installed interpreter.");
        }
    }

    private void watch(Launch launch, Process process, long begin) {
        Exit exit = exitOf(launch, process);
        ended.add(new Ended(launch.folder(), exit, (System.nanoTime() - begin) / NANOS_PER_SECOND));
    }

    private static Exit exitOf(Launch launch, Process process) {
        try {
            Optional<Duration> timeout = launch.timeout();
            if (timeout.isEmpty() || process.waitFor(timeout.get().toNanos(), TimeUnit.NANOSECONDS)) {
                return new Exit.Status(process.waitFor());
            }
            ProcessTrees.end(List.of(process.toHandle()), launch.folder()::equals);
            return new Exit.TimedOut();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            ProcessTrees.end(List.of(process.toHandle()), launch.folder()::equals);
            return new Exit.Lost("the thread that waited for the program was interrupted");
        }
    }
}

package org.ballast.kernel.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.api.execution.Executor;
import org.ballast.api.execution.Executor.Ended;
import org.ballast.api.execution.Exit;
import org.ballast.api.execution.Launch;
import org.ballast.api.execution.ProgramModel;
import org.ballast.kernel.execution.CallRunner.Call;
import org.ballast.kernel.execution.CallRunner.Finished;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one batch of calls through their folders, launches and retries to the consumer. */
final class ProgramBatch {
    private static final Logger LOG = LoggerFactory.getLogger(ProgramBatch.class);
    private static final Duration PATIENCE = Duration.ofMillis(20);

    /**
     * The Ctrl-C or SIGTERM that stops Ballast reaches the solvers too, and they may die of it before Ballast has heard.
     * So a failure is believed only after this time, while the other calls go on.
     */
    private static final Duration DOUBT = Duration.ofMillis(250);

    private static final Duration DOUBT_AFTER_A_SIGNAL = Duration.ofSeconds(3);

    /** Deaths by SIGHUP, SIGINT, SIGKILL and SIGTERM. */
    private static final Set<Integer> STATUSES_OF_A_STOP = Set.of(129, 130, 137, 143);

    /** A solver that removes its scratch files on the way out leaves only this sign of a full disk. */
    private static final Pattern FULL_DISK = Pattern.compile("No space left on device|Disk quota exceeded");

    private final ProgramModel model;
    private final Executor.Session session;
    private final CallFolders folders;
    private final Consumer<List<Finished>> consumer;
    private final BooleanSupplier stopped;

    private final Deque<Attempt> waiting = new ArrayDeque<>();
    private final Map<Path, Attempt> running = new HashMap<>();
    private final Deque<Ended> unread = new ArrayDeque<>();
    private final List<Doubted> doubted = new ArrayList<>();
    private final List<Finished> ready = new ArrayList<>();

    /** Folders to remove once the consumer has what is ready. */
    private final List<CallFolder> spent = new ArrayList<>();

    private record Doubted(EndedRun run, long untilNanos) {}

    ProgramBatch(
            ProgramModel model,
            Executor.Session session,
            CallFolders folders,
            Consumer<List<Finished>> consumer,
            BooleanSupplier stopped) {
        this.model = model;
        this.session = session;
        this.folders = folders;
        this.consumer = consumer;
        this.stopped = stopped;
    }

    void run(List<Call> calls) throws IOException, InterruptedException {
        queue(recover(calls));
        while (!stopped.getAsBoolean()) {
            startWhatFits();
            handOver();
            if (waiting.isEmpty() && running.isEmpty() && doubted.isEmpty()) {
                return;
            }
            List<Ended> ended = session.await(PATIENCE);
            if (!stopped.getAsBoolean()) {
                unread.addAll(ended);
                readEnded();
                believeFailures();
            }
        }
        handOver();
    }

    /** Ends what still runs. Results stay in their folders for a resume to collect, and the other folders go. */
    void cutOff() {
        if (!running.isEmpty()) {
            unread.addAll(session.cancel());
        }
        for (Ended ended : unread) {
            try {
                if (ended.exit() instanceof Exit.Status && running.containsKey(ended.folder())) {
                    keepIfResult(ended);
                }
            } catch (IOException failure) {
                LOG.debug("Could not note the result in {}", ended.folder(), failure);
            }
        }
        running.keySet().forEach(folder -> new CallFolder(folder).remove());
        doubted.stream()
                .map(Doubted::run)
                .filter(run -> run.successes().isEmpty())
                .forEach(run -> run.folder().remove());
    }

    /** Collects or rejoins what an earlier process began, and returns the calls that are left. */
    private List<Call> recover(List<Call> calls) throws IOException {
        Set<Long> begun = new HashSet<>();
        for (CallFolders.Found found : folders.claim(calls)) {
            Attempt attempt = found.attempt();
            begun.addAll(attempt.numbers());
            Optional<Ended> ending = found.folder().ending();
            if (ending.isPresent()) {
                // A power cut may have lost outputs that were there, so only results are believed.
                EndedRun run = EndedRun.read(model, attempt, ending.get());
                acceptSuccesses(run);
                if (!run.failedCalls().isEmpty()) {
                    waiting.add(attempt.part(run.failedCalls()));
                }
            } else if (session.rejoin(found.folder().path())) {
                running.put(found.folder().path(), attempt);
            } else {
                spent.add(found.folder());
                waiting.add(attempt);
            }
        }
        return calls.stream().filter(call -> !begun.contains(call.number())).toList();
    }

    /** The cut into runs depends on the calls alone, and not on the jobs or the executor. */
    private void queue(List<Call> calls) {
        for (int from = 0; from < calls.size(); from += model.pointsPerRun()) {
            waiting.add(Attempt.first(calls.subList(from, Math.min(calls.size(), from + model.pointsPerRun()))));
        }
    }

    private void startWhatFits() throws IOException {
        List<Launch> launches = new ArrayList<>();
        int room = session.room();
        while (launches.size() < room && !waiting.isEmpty() && !stopped.getAsBoolean()) {
            Attempt attempt = waiting.remove();
            Launch launch = folders.prepare(attempt);
            running.put(launch.folder(), attempt);
            launches.add(launch);
        }
        if (!launches.isEmpty() && !stopped.getAsBoolean()) {
            session.start(launches);
        }
    }

    private void readEnded() throws IOException {
        while (!unread.isEmpty()) {
            Ended ended = unread.remove();
            if (ended.exit() instanceof Exit.Withdrawn) {
                waiting.addFirst(Objects.requireNonNull(running.remove(ended.folder())));
                spent.add(new CallFolder(ended.folder()));
                continue;
            }
            EndedRun run = keepIfResult(ended);
            running.remove(ended.folder());
            if (run.failedCalls().isEmpty()) {
                acceptSuccesses(run);
            } else {
                doubted.add(
                        new Doubted(run, System.nanoTime() + doubtOf(run.exit()).toNanos()));
                checkDisk(run);
            }
        }
    }

    /** Reads a run, and if it gave any result, notes its exit so that no crash of Ballast can lose it. */
    private EndedRun keepIfResult(Ended ended) throws IOException {
        EndedRun run = EndedRun.read(model, Objects.requireNonNull(running.get(ended.folder())), ended);
        if (!run.successes().isEmpty() && ended.exit() instanceof Exit.Status status) {
            run.folder().writeExit(status, ended.seconds());
            running.remove(ended.folder());
        }
        return run;
    }

    private static Duration doubtOf(Exit exit) {
        boolean signalled = exit instanceof Exit.Status status && STATUSES_OF_A_STOP.contains(status.code());
        return signalled ? DOUBT_AFTER_A_SIGNAL : DOUBT;
    }

    private void checkDisk(EndedRun run) throws IOException {
        Matcher sign = FULL_DISK.matcher(run.causes());
        if (sign.find()) {
            throw new IOException("call " + run.attempt().firstNumber() + " reported: " + sign.group());
        }
        folders.checkRoom();
    }

    private void believeFailures() throws IOException {
        long now = System.nanoTime();
        for (Doubted failure : List.copyOf(doubted)) {
            if (now - failure.untilNanos() >= 0 && !stopped.getAsBoolean()) {
                settle(failure.run());
                doubted.remove(failure);
            }
        }
    }

    /** Halving finds the point that brings a run down, so that its neighbours do not fail with it. */
    private void settle(EndedRun run) throws IOException {
        Attempt attempt = run.attempt();
        List<Call> failed = run.failedCalls();
        if (run.failedAsWhole() && failed.size() > 1) {
            waiting.addFirst(attempt.part(failed.subList(failed.size() / 2, failed.size())));
            waiting.addFirst(attempt.part(failed.subList(0, failed.size() / 2)));
            acceptSuccesses(run);
        } else if (attempt.failures() < model.retries()) {
            waiting.addFirst(attempt.retry(failed));
            acceptSuccesses(run);
        } else {
            run.folder().writeFailure(run.causes());
            ready.addAll(run.results());
        }
    }

    private void acceptSuccesses(EndedRun run) {
        ready.addAll(run.successes());
        if (!model.keepsFolders()) {
            spent.add(run.folder());
        }
    }

    private void handOver() {
        if (!ready.isEmpty()) {
            consumer.accept(List.copyOf(ready));
            ready.clear();
        }
        spent.forEach(CallFolder::remove);
        spent.clear();
    }
}

package org.ballast.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.ballast.api.InputException;
import org.ballast.api.execution.Executor;
import org.ballast.api.execution.Executor.Ended;
import org.ballast.api.execution.Launch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Submits launches, and learns of their end from the status files that the tasks write. The queue is asked far more
 * rarely, and only to find tasks that ended without one.
 */
final class SlurmSession implements Executor.Session {
    private static final Logger LOG = LoggerFactory.getLogger(SlurmSession.class);

    private final Path root;
    private final Cluster cluster;
    private final Packing packing;
    private final Backoff fileLooks = new Backoff(Duration.ofMillis(100), Duration.ofSeconds(5));
    private final Backoff queueLooks = new Backoff(Duration.ofSeconds(2), Duration.ofSeconds(60));

    private final Map<TaskId, Task> tasks = new LinkedHashMap<>();
    private final List<TaskFolder> unsubmitted = new ArrayList<>();
    private final List<Ended> ended = new ArrayList<>();
    private final Set<String> warnings = new HashSet<>();
    private Optional<Map<TaskId, TaskState>> inheritedQueue = Optional.empty();
    private boolean hasRejoined;
    private boolean mayHaveStrays;

    SlurmSession(Path root, Cluster cluster, Packing packing) throws IOException {
        this.root = root;
        this.cluster = cluster;
        this.packing = packing;
        try (Stream<Path> earlier = Files.list(root)) {
            mayHaveStrays = earlier.findAny().isPresent();
        }
    }

    @Override
    public int room() {
        boolean heldUp = !unsubmitted.isEmpty()
                || tasks.values().stream().anyMatch(task -> task.refusal().isPresent());
        return heldUp ? 0 : roomInQueue();
    }

    private int roomInQueue() {
        return packing.room(
                tasks.size(), tasks.values().stream().mapToInt(Task::size).sum());
    }

    @Override
    public void start(List<Launch> launches) throws IOException {
        for (Launch launch : launches) {
            TaskFolder folder = new TaskFolder(launch.folder());
            folder.write(launch);
            unsubmitted.add(folder);
        }
        submit();
        fileLooks.restart();
        queueLooks.restart();
    }

    /** The queue is read before the status, so a task that ends in between is not missed. */
    @Override
    public boolean rejoin(Path launchFolder) {
        TaskFolder folder = new TaskFolder(launchFolder);
        Optional<TaskId> task = folder.task();
        if (task.isEmpty()) {
            return false;
        }
        if (!hasRejoined) {
            hasRejoined = true;
            inheritedQueue = askQueue();
        }
        boolean over = inheritedQueue
                .map(queue -> queue.getOrDefault(task.get(), TaskState.ABSENT).isOver())
                .orElse(false);
        if (!over) {
            tasks.computeIfAbsent(task.get(), id -> new Task()).add(folder);
            return true;
        }
        Optional<Ended> ending = folder.hasStarted() ? folder.ending() : Optional.empty();
        ending.ifPresent(ended::add);
        return ending.isPresent();
    }

    @Override
    public List<Ended> await(Duration patience) throws IOException, InterruptedException {
        if (fileLooks.takeTurn()) {
            readStatuses();
        }
        if (!(tasks.isEmpty() && unsubmitted.isEmpty()) && queueLooks.takeTurn()) {
            askQueue().ifPresent(this::followQueue);
            submit();
        }
        if (ended.isEmpty()) {
            Thread.sleep(patience.toMillis());
        }
        return takeEnded();
    }

    @Override
    public List<Ended> cancel() {
        readStatuses();
        if (mayHaveStrays || !tasks.isEmpty()) {
            try {
                cluster.cancel();
                mayHaveStrays = false;
            } catch (IOException failure) {
                LOG.warn(
                        "Tasks may still run ({}). End them with: scancel --name={}",
                        failure.getMessage(),
                        cluster.jobName());
            }
        }
        tasks.clear();
        unsubmitted.clear();
        return takeEnded();
    }

    private void submit() throws IOException {
        List<TaskFolder> calls = unsubmitted.subList(0, Math.min(unsubmitted.size(), roomInQueue()));
        List<List<List<TaskFolder>>> arrays = packing.arrays(calls);
        calls.clear();
        for (List<List<TaskFolder>> array : arrays) {
            submit(array);
        }
    }

    /** Each folder names its task before sbatch runs, so a crash in between leaves no task that a resume cannot find. */
    private void submit(List<List<TaskFolder>> array) throws IOException {
        String mark = UUID.randomUUID().toString().replace("-", "");
        List<Task> submitted = new ArrayList<>();
        for (List<TaskFolder> folders : array) {
            TaskId id = new TaskId(mark, submitted.size());
            Task task = new Task();
            for (TaskFolder folder : folders) {
                folder.assign(id);
                task.add(folder);
            }
            tasks.put(id, task);
            submitted.add(task);
        }
        try {
            cluster.submit(mark, array.size(), TaskScript.of(root, mark, array));
        } catch (IOException failure) {
            submitted.forEach(task -> task.refused(String.valueOf(failure.getMessage())));
        }
    }

    private void readStatuses() {
        for (Task task : tasks.values()) {
            for (Ended call : task.takeEnded()) {
                packing.observe(call.seconds());
                ended.add(call);
            }
        }
        tasks.values().removeIf(task -> task.size() == 0);
    }

    /** While the controller is silent no task counts as lost. */
    private Optional<Map<TaskId, TaskState>> askQueue() {
        try {
            return Optional.of(cluster.queue());
        } catch (IOException failure) {
            warnOnce("The queue cannot be read, and Ballast waits for it: " + failure.getMessage());
            return Optional.empty();
        }
    }

    private void followQueue(Map<TaskId, TaskState> queue) {
        readStatuses();
        List<String> refusals = new ArrayList<>();
        for (Map.Entry<TaskId, Task> entry : List.copyOf(tasks.entrySet())) {
            Task task = entry.getValue();
            TaskState state = queue.getOrDefault(entry.getKey(), TaskState.ABSENT);
            if (state.equals(TaskState.ABSENT) && task.refusal().isPresent()) {
                refusals.add(task.refusal().get());
                unsubmitted.addAll(task.openCalls());
                tasks.remove(entry.getKey());
            } else {
                follow(task, state);
            }
        }
        boolean othersWereQueued = !tasks.isEmpty();
        tasks.values().removeIf(task -> task.size() == 0);
        refusals.stream().findFirst().ifPresent(refusal -> heed(refusal, othersWereQueued));
    }

    private void follow(Task task, TaskState state) {
        task.seenInQueue();
        if (state.isStuck()) {
            warnOnce("A task cannot start, for the reason " + state.reason() + ". See squeue --name="
                    + cluster.jobName());
        }
        if (state.isOver() && !task.awaitsFiles(state)) {
            ended.addAll(task.settle(state, unsubmitted::add));
        }
    }

    /** To stop would cancel the tasks that run, and a limit on queued jobs passes as they end. */
    private void heed(String refusal, boolean othersWereQueued) {
        if (!othersWereQueued) {
            throw new InputException(
                    "--executor slurm",
                    "Slurm refused the job: " + refusal,
                    "Check the options slurm.partition, account, time, memory, cpus, flags and max_tasks.");
        }
        warnOnce("Slurm refused a job, and Ballast will try again: " + refusal);
    }

    private void warnOnce(String warning) {
        if (warnings.add(warning)) {
            LOG.warn(warning);
        }
    }

    private List<Ended> takeEnded() {
        List<Ended> taken = List.copyOf(ended);
        ended.clear();
        return taken;
    }
}

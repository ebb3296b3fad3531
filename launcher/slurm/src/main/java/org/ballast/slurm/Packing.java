package org.ballast.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Decides how calls are packed into tasks, and tasks into arrays. No result depends on it. */
final class Packing {
    static final int MOST_CALLS = 1000;

    /** Half of the shortest time limit that Slurm has. */
    private static final double SECONDS_PER_TASK = 30;

    /** Keeps a batch script well under Slurm's 4 MB, and bounds the folders that exist at once. */
    private static final int MOST_CALLS_AT_ONCE = 20_000;

    /** The queue is topped up only when this share of it is free, and not by an sbatch for every task that ends. */
    private static final int SHARES_OF_THE_QUEUE = 4;

    /** How quickly a slow call is forgotten. */
    private static final double FADING = 0.98;

    private final Optional<Integer> fixedCalls;
    private final int mostTasks;
    private final int largestArray;
    private OptionalDouble slowCall = OptionalDouble.empty();

    Packing(Optional<Integer> fixedCalls, int mostTasks, int largestArray) {
        this.fixedCalls = fixedCalls;
        this.mostTasks = mostTasks;
        this.largestArray = largestArray;
    }

    void observe(double seconds) {
        slowCall = OptionalDouble.of(Math.max(seconds, FADING * slowCall.orElse(0)));
    }

    /** Until a call has been timed, each may take hours. */
    int callsPerTask() {
        double fitting = SECONDS_PER_TASK / slowCall.orElse(SECONDS_PER_TASK);
        return fixedCalls.orElse((int) Math.max(1, Math.min(MOST_CALLS, fitting)));
    }

    /** Returns how many more calls may be submitted beside these tasks and their calls. */
    int room(int tasks, int calls) {
        int free = mostTasks - tasks;
        int freeCalls = MOST_CALLS_AT_ONCE - calls;
        if (free * SHARES_OF_THE_QUEUE < mostTasks || freeCalls * SHARES_OF_THE_QUEUE < MOST_CALLS_AT_ONCE) {
            return 0;
        }
        return Math.min(freeCalls, free * callsPerTask());
    }

    /** Returns arrays of tasks of calls. */
    <T> List<List<List<T>>> arrays(List<T> calls) {
        return cut(cut(calls, callsPerTask()), largestArray);
    }

    private static <T> List<List<T>> cut(List<T> items, int size) {
        List<List<T>> pieces = new ArrayList<>();
        for (int from = 0; from < items.size(); from += size) {
            pieces.add(List.copyOf(items.subList(from, Math.min(items.size(), from + size))));
        }
        return pieces;
    }
}

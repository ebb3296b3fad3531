package org.ballast.slurm;

import java.time.Duration;

/** Spaces the looks at something ever further apart, the longer it has gone on. */
final class Backoff {
    private static final double GROWTH = 1.5;

    private final long shortestNanos;
    private final long longestNanos;
    private long intervalNanos;
    private long dueNanos = System.nanoTime();

    Backoff(Duration shortest, Duration longest) {
        shortestNanos = shortest.toNanos();
        longestNanos = longest.toNanos();
        intervalNanos = shortestNanos;
    }

    /** Says whether it is time for a look, and if so counts it as taken. */
    boolean takeTurn() {
        if (System.nanoTime() - dueNanos < 0) {
            return false;
        }
        intervalNanos = Math.min(longestNanos, (long) (intervalNanos * GROWTH));
        dueNanos = System.nanoTime() + intervalNanos;
        return true;
    }

    void restart() {
        intervalNanos = shortestNanos;
        dueNanos = System.nanoTime() + shortestNanos;
    }
}

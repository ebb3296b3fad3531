package org.ballast.console;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The jobs under way in this process, which Ctrl-C ends. Thread-safe. */
final class Interruptions {
    /** A job has this long to end its solvers and write what it has. */
    private static final long SECONDS_TO_WIND_UP = 30;

    /** A job that is under way until this is closed. */
    final class UnderWay implements AutoCloseable {
        private final Consumer<String> interrupt;
        private final CountDownLatch ended = new CountDownLatch(1);

        private UnderWay(Consumer<String> interrupt) {
            this.interrupt = interrupt;
        }

        @Override
        public void close() {
            jobs.remove(this);
            ended.countDown();
        }
    }

    private final Set<UnderWay> jobs = ConcurrentHashMap.newKeySet();

    UnderWay begin(Consumer<String> interrupt) {
        UnderWay job = new UnderWay(interrupt);
        jobs.add(job);
        return job;
    }

    /** Asks every job to end, and says whether there was one. */
    boolean interruptAll() {
        List<UnderWay> all = List.copyOf(jobs);
        all.forEach(job -> job.interrupt.accept("it was interrupted"));
        return !all.isEmpty();
    }

    /** Ends every job, and waits until each has shown and stored its result. */
    void windUp() {
        List<UnderWay> all = List.copyOf(jobs);
        interruptAll();
        try {
            for (UnderWay job : all) {
                if (!job.ended.await(SECONDS_TO_WIND_UP, TimeUnit.SECONDS)) {
                    System.err.println("error: the job did not stop in time, and wrote no result. It can be resumed.");
                }
            }
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}

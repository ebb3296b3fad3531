package org.ballast.kernel.evaluation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ballast.api.Workers;
import org.ballast.kernel.Outcome;

/**
 * A job's threads. The caller of {@link #map} works through the tasks itself and the others help when they are free, so
 * nested calls cannot deadlock and at most {@code threads} tasks run at once.
 */
public final class WorkerPool implements Workers, AutoCloseable {
    private final int threads;
    private final ExecutorService helpers;
    private final CompletableFuture<String> interruption = new CompletableFuture<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public WorkerPool(int threads) {
        this.threads = threads;
        this.helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), work -> {
            Thread thread = new Thread(work, "ballast-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int threads() {
        return threads;
    }

    /** Makes every later task end the job. Of several reasons the first stands. */
    public void interrupt(String reason) {
        interruption.complete(reason);
        listeners.forEach(Runnable::run);
    }

    /** Returns why the job was interrupted, if it was. */
    public Optional<String> interruption() {
        return interruption.isDone() ? Optional.of(interruption.join()) : Optional.empty();
    }

    /** Calls the listener, perhaps more than once, when the job is interrupted from now on. */
    public void onInterruption(Runnable listener) {
        listeners.add(listener);
    }

    /** Ends the job if it has been interrupted. */
    public void stopIfInterrupted() {
        if (interruption.isDone()) {
            throw new RunStoppedException(Outcome.Status.INTERRUPTED, interruption.join());
        }
    }

    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        Tasks<T> tasks = new Tasks<>(count, task);
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            helpers.execute(tasks::work);
        }
        tasks.work();
        return tasks.results();
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private final class Tasks<T> {
        private final IntFunction<T> task;
        private final AtomicReferenceArray<T> results;
        private final Map<Integer, Throwable> thrown = new ConcurrentHashMap<>();
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;

        Tasks(int count, IntFunction<T> task) {
            this.task = task;
            this.results = new AtomicReferenceArray<>(count);
            this.unfinished = new CountDownLatch(count);
        }

        void work() {
            for (int index = next.getAndIncrement(); index < results.length(); index = next.getAndIncrement()) {
                try {
                    if (!followsFailure(index)) {
                        stopIfInterrupted();
                        results.set(index, task.apply(index));
                    }
                } catch (RuntimeException | Error failure) {
                    thrown.put(index, failure);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        private boolean followsFailure(int index) {
            return !thrown.isEmpty() && Collections.min(thrown.keySet()) < index;
        }

        List<T> results() {
            awaitHelpers();
            if (!thrown.isEmpty()) {
                Throwable first = Objects.requireNonNull(thrown.get(Collections.min(thrown.keySet())));
                if (first instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) first;
            }
            return IntStream.range(0, results.length()).mapToObj(results::get).toList();
        }

        private void awaitHelpers() {
            try {
                unfinished.await();
            } catch (InterruptedException again) {
                Thread.currentThread().interrupt();
                interrupt("it was interrupted");
                stopIfInterrupted();
            }
        }
    }
}

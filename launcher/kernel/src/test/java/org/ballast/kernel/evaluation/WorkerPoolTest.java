package org.ballast.kernel.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.ballast.kernel.Outcome;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
    @Test
    void nestedTasksKeepTheirOrderAndDoNotDeadlock() {
        try (WorkerPool pool = new WorkerPool(3)) {
            List<List<Integer>> results = pool.map(20, outer -> pool.map(5, inner -> 5 * outer + inner));

            assertThat(results.stream().flatMap(List::stream))
                    .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
        }
    }

    @Test
    void theFirstFailureIsThrownEvenIfALaterOneComesSooner() {
        CountDownLatch laterHasFailed = new CountDownLatch(1);
        try (WorkerPool pool = new WorkerPool(2)) {
            assertThatThrownBy(() -> pool.map(2, index -> failInTurn(index, laterHasFailed)))
                    .hasMessage("task 0");
        }
    }

    @Test
    void anInterruptedPoolEndsTheJob() {
        try (WorkerPool pool = new WorkerPool(2)) {
            pool.interrupt("of a test");

            assertThatThrownBy(() -> pool.map(4, index -> index))
                    .isInstanceOfSatisfying(
                            RunStoppedException.class,
                            stopped -> assertThat(stopped.status()).isEqualTo(Outcome.Status.INTERRUPTED));
        }
    }

    private static int failInTurn(int index, CountDownLatch laterHasFailed) {
        try {
            if (index == 0) {
                laterHasFailed.await();
            }
            throw new IllegalStateException("task " + index);
        } catch (InterruptedException interruption) {
            throw new AssertionError(interruption);
        } finally {
            laterHasFailed.countDown();
        }
    }
}

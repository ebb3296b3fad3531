package org.ballast.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PackingTest {
    @Test
    void callsArePackedOnlyOnceTheyAreKnownToBeShort() {
        Packing packing = new Packing(Optional.empty(), 500, 1001);
        assertThat(packing.callsPerTask()).isOne();

        packing.observe(2);
        assertThat(packing.callsPerTask()).isEqualTo(15);

        packing.observe(3600);
        packing.observe(2);
        assertThat(packing.callsPerTask()).isOne();
    }

    @Test
    void callsTooQuickToTimeArePackedToTheLimit() {
        Packing packing = new Packing(Optional.empty(), 500, 1001);
        packing.observe(0);

        assertThat(packing.callsPerTask()).isEqualTo(Packing.MOST_CALLS);
    }

    @Test
    void theQueueIsToppedUpInLargeSteps() {
        Packing packing = new Packing(Optional.of(2), 100, 1001);

        assertThat(packing.room(0, 0)).isEqualTo(200);
        assertThat(packing.room(99, 198)).isZero();
        assertThat(packing.room(75, 150)).isEqualTo(50);
    }

    @Property(seed = "1", tries = 200)
    void everyCallIsInOneTaskAndNoArrayIsTooLarge(
            @ForAll @IntRange(max = 300) int count,
            @ForAll @IntRange(min = 1, max = 9) int perTask,
            @ForAll @IntRange(min = 1, max = 9) int largestArray) {
        List<Integer> calls = IntStream.range(0, count).boxed().toList();

        List<List<List<Integer>>> arrays = new Packing(Optional.of(perTask), 500, largestArray).arrays(calls);

        assertThat(arrays).allMatch(array -> array.size() <= largestArray);
        assertThat(arrays.stream().flatMap(List::stream)).allMatch(task -> task.size() <= perTask);
        assertThat(arrays.stream().flatMap(List::stream).flatMap(List::stream).toList())
                .isEqualTo(calls);
    }
}

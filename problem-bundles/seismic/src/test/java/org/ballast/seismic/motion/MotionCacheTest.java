package org.ballast.seismic.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.junit.jupiter.api.Test;

class MotionCacheTest {
    private static final int SAMPLES = 1008;
    private static final int BYTES_OF_ONE = 8192;

    private int made;

    @Test
    void aKeptRecordIsMadeOnceAndIsSafeFromItsReader() {
        MotionCache cache = new MotionCache(10 * BYTES_OF_ONE, SAMPLES);
        for (int round = 0; round < 3; round++) {
            readAll(cache, 10);
        }

        assertThat(made).isEqualTo(10);
    }

    @Test
    void aFullCacheKeepsNoMoreThanItsSizeAndStillServes() {
        MotionCache cache = new MotionCache(100 * BYTES_OF_ONE, SAMPLES);
        readAll(cache, 110);
        made = 0;
        readAll(cache, 110);

        assertThat(made).isBetween(10, 55);
    }

    @Test
    void aCacheOfNoSizeKeepsNothing() {
        MotionCache cache = new MotionCache(0, SAMPLES);
        readAll(cache, 2);
        readAll(cache, 2);

        assertThat(made).isEqualTo(4);
    }

    private void readAll(MotionCache cache, int count) {
        double[] keys = IntStream.range(0, count).asDoubleStream().toArray();
        long[] fingerprints = Columns.of(count, keys).fingerprints(0, 1);
        for (int index = 0; index < count; index++) {
            double key = keys[index];
            long fingerprint = fingerprints[index];
            double[] values = cache.find(fingerprint).orElseGet(() -> {
                made++;
                double[] fresh = DoubleStream.generate(() -> key).limit(SAMPLES).toArray();
                cache.keep(fingerprint, fresh);
                return fresh;
            });
            assertThat(values[SAMPLES - 1]).isEqualTo(key);
            Arrays.fill(values, -1);
        }
    }
}

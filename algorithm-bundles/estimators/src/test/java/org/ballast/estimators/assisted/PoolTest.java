package org.ballast.estimators.assisted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SeededStream;
import org.junit.jupiter.api.Test;

class PoolTest {
    private static final int SIZE = 300;

    @Property(tries = 50, seed = "1")
    void choosesExactlyAsManyDistinctPointsAsItsChancesAddUpTo(
            @ForAll @IntRange(min = 1, max = SIZE / 2) int count, @ForAll long seed) {
        Pool pool = pool(count, SeededStream.of(seed), SeededStream.of(seed).split(1));

        assertThat(pool.chosen()).hasSize(count).doesNotHaveDuplicates();
        assertThat(Arrays.stream(pool.chances()).sum()).isCloseTo(count, within(1e-9));
        assertThat(Arrays.stream(pool.chances()).max().orElseThrow()).isLessThanOrEqualTo(1);
    }

    @Test
    void choosesEachPointAsOftenAsItsChanceSays() {
        int repeats = 2000;
        double[] shares = new double[SIZE];
        for (int repeat = 0; repeat < repeats; repeat++) {
            Arrays.stream(pool(40, SeededStream.of(1), SeededStream.of(2).split(repeat))
                            .chosen())
                    .forEach(row -> shares[row] += 1.0 / repeats);
        }

        // Five standard errors of a share of a half.
        assertThat(shares)
                .containsExactly(
                        pool(40, SeededStream.of(1), SeededStream.of(3)).chances(), within(0.056));
    }

    private static Pool pool(int count, RandomStream ofClaims, RandomStream ofChoice) {
        double[] claims = DoubleStream.generate(() -> Math.exp(3 * ofClaims.nextNormal()))
                .limit(SIZE)
                .toArray();
        return Pool.choosing(count, Columns.of(SIZE), new double[SIZE], claims, ofChoice);
    }
}

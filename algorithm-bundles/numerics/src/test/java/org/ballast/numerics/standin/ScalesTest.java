package org.ballast.numerics.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SeededStream;
import org.junit.jupiter.api.Test;

class ScalesTest {
    @Property(tries = 100, seed = "1")
    void everyOutputScaleCanBeUndone(@ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int exponent) {
        RandomStream random = SeededStream.of(seed);
        double unit = Math.pow(10, exponent);
        double offset = random.nextNormal();
        double[] values = DoubleStream.generate(() -> unit * (Math.exp(random.nextNormal()) + offset))
                .limit(12)
                .toArray();
        double[] elsewhere = {-30 * unit, 0, 30 * unit};
        for (OutputScale scale : Stream.concat(
                        OutputScale.logarithms(values).stream(), OutputScale.twoSided(values).stream())
                .toList()) {
            assertThat(scale.outputsOf(scale.of(values))).containsExactly(values, within(1e-9 * unit));
            assertThat(scale.outputsOf(scale.of(elsewhere))).containsExactly(elsewhere, within(1e-9 * unit));
        }
    }

    @Property(tries = 20, seed = "2")
    void theScreenFindsTheLogarithmOfAPowerLaw(@ForAll long seed) {
        RandomStream random = SeededStream.of(seed);
        double[] inputs = DoubleStream.generate(() -> 1 + 4 * random.nextDouble())
                .limit(15)
                .toArray();
        double[] outputs =
                Arrays.stream(inputs).map(input -> 7 / Math.pow(input, 3)).toArray();
        Columns data = Columns.of(15, inputs);
        LinearScreen screen =
                new LinearScreen(InputScale.logarithmic(new int[] {0}, data).of(data), outputs);
        assertThat(screen.best(OutputScale.logarithms(outputs)).orElseThrow().centre())
                .isZero();
    }

    @Test
    void aLogarithmicInputStaysDefinedBelowItsData() {
        InputScale scale = InputScale.logarithmic(new int[] {0}, Columns.of(2, new double[] {2, 8}));
        assertThat(scale.of(Columns.of(4, new double[] {-1, 0, 1, Math.E})).column(0))
                .containsExactly(new double[] {-2, -1, 0, 1}, within(1e-12));
    }
}

package org.ballast.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.sampling.Sampler;
import org.ballast.numerics.SeededStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every {@link Sampler} must do. A sampler's test class extends this. */
public abstract class SamplerContract extends PluginContract {
    /** Returns the sampler under test. */
    protected abstract Sampler sampler();

    @Override
    final Plugin plugin() {
        return sampler();
    }

    /** Draws with the default settings. */
    protected final Columns sample(int size, int dimension, long seed) {
        return sampler().sample(size, dimension, Standalone.settings(sampler()), SeededStream.of(seed));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 3", "3, 0", "1, 1", "2, 2", "37, 5", "4, 5200", "20000, 2"})
    public void givesTheShapeAskedForStrictlyInsideTheCube(int size, int dimension) {
        Columns points = sample(size, dimension, 1);
        assertThat(points.size()).isEqualTo(size);
        assertThat(points.width()).isEqualTo(dimension);
        DoubleStream values =
                IntStream.range(0, dimension).mapToObj(points::column).flatMapToDouble(Arrays::stream);
        assertThat(values.allMatch(value -> value > 0 && value < 1)).isTrue();
    }

    @Test
    public void dependsOnTheStreamAlone() {
        assertThat(sample(20, 3, 1).column(2)).isEqualTo(sample(20, 3, 1).column(2));
        assertThat(sample(20, 3, 2).column(2)).doesNotContain(sample(20, 3, 1).column(2));
    }

    /** The chi-square law with 9 degrees of freedom passes 39.4 once in 100,000. */
    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    public void eachCoordinateOfAPointIsUniformOverStreams(int row) {
        int streams = 1000;
        int[] counts = new int[10];
        for (int seed = 0; seed < streams; seed++) {
            counts[(int) (counts.length * sample(6, 2, seed).column(1)[row])]++;
        }
        double expected = (double) streams / counts.length;
        double chiSquare = Arrays.stream(counts)
                .mapToDouble(count -> Math.pow(count - expected, 2) / expected)
                .sum();
        assertThat(chiSquare).isLessThan(39.4);
    }

    /** Independent points would give a correlation beyond 4.5 standard errors once in 150,000. */
    @Test
    public void coordinatesAreUncorrelated() {
        int size = 1024;
        Columns points = sample(size, 4, 1);
        for (int column = 1; column < points.width(); column++) {
            double correlation = 0;
            for (int row = 0; row < size; row++) {
                correlation += 12 * (points.column(0)[row] - 0.5) * (points.column(column)[row] - 0.5) / size;
            }
            assertThat(correlation).isCloseTo(0, within(4.5 / Math.sqrt(size)));
        }
    }
}

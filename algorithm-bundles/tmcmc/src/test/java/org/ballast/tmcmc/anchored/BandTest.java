package org.ballast.tmcmc.anchored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.StandardNormal;
import org.junit.jupiter.api.Test;

class BandTest {

    @Property(seed = "1", tries = 50)
    void aQuantileOfEvenlySpreadMarginsIsItsProbability(
            @ForAll @IntRange(min = 1, max = 500) int size,
            @ForAll @DoubleRange(min = 0.01, max = 1) double probability) {
        RankedSample sample = new RankedSample(IntStream.range(0, size)
                .mapToObj(rank -> new RankedSample.Point(new double[0], (double) (size - rank) / size, 1.0 / size)));
        assertThat(sample.quantile(probability)).isBetween(probability - 1e-9, probability + 1.0 / size + 1e-9);
    }

    /** The mean of 100 squared errors over their claimed variances leaves this range once in 1,000. */
    @Test
    void pooledRunsFindANormalQuantileWithinTheErrorThatTheyClaim() {
        double squares = 0;
        for (int trial = 0; trial < 100; trial++) {
            RandomStream random = SeededStream.of(trial);
            Band band = Band.pooled(
                    IntStream.range(0, 6)
                            .mapToObj(run -> run(3, random.split(run)))
                            .toList(),
                    32);
            squares += Math.pow((band.line().quantile() + 3) / band.standardError(), 2);
        }
        assertThat(squares / 100).isBetween(0.55, 1.6);
    }

    private static Band run(double beta, RandomStream random) {
        Columns normals = random.normals(512, 2);
        UnaryOperator<Columns> margin = samples -> Columns.of(samples.size(), samples.column(0));
        SubsetLevels levels = new SubsetLevels(normals, margin.apply(normals), margin, row -> row[0], random);
        double probability = StandardNormal.cdf(-beta);
        while (probability < SubsetLevels.LEAST_CONDITIONAL * levels.probability()) {
            assertThat(levels.descend()).isTrue();
        }
        return Band.at(probability, levels.rankedBy(0), 64, 1.3, levels.relativeError())
                .orElseThrow();
    }
}

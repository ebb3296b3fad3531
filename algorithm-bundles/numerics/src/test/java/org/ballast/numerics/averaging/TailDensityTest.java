package org.ballast.numerics.averaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.StandardNormal;

class TailDensityTest {
    private static final int SIZE = 20_000;

    @Property(tries = 10, seed = "1")
    void aMixtureWeighsBothTailsRightly(@ForAll long seed, @ForAll @DoubleRange(min = 2, max = 5) double limit) {
        RandomStream random = SeededStream.of(seed);
        TailDensity density = new TailDensity(List.of(
                new Hint.ImportanceDensity(new double[] {limit, 0, 0}, new double[] {0.8, 1, 1}),
                new Hint.ImportanceDensity(new double[] {0, -limit, 0}, new double[] {1, 1.2, 1})));

        SamplePart part =
                density.shift(SamplePart.evenlyWeighted(random.normals(SIZE, 3), FailureTerms::indicator), random);

        double estimate = IntStream.range(0, SIZE)
                .filter(row ->
                        part.normals().column(0)[row] > limit || part.normals().column(1)[row] < -limit)
                .mapToDouble(row -> part.weights()[row])
                .sum();
        double tail = StandardNormal.cdf(-limit);
        // The c.o.v. is at most 2%, so this is five standard errors.
        assertThat(estimate).isCloseTo(2 * tail - tail * tail, withinPercentage(10));
    }
}

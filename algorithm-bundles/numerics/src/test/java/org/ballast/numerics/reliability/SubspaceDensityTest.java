package org.ballast.numerics.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;

class SubspaceDensityTest {
    @Property(tries = 10, seed = "1")
    void weighsItsDrawsBackToTheNormalLaw(@ForAll @IntRange(min = 2, max = 40) int dimension, @ForAll long seed) {
        RandomStream random = SeededStream.of(seed);
        double[] axis = Vectors.unit(random.normals(1, dimension).row(0));
        SamplingDensity density =
                new SubspaceDensity(List.of(axis), ImportanceMixture.about(List.of(new double[] {3})));
        Columns points = density.draw(10_000, random);
        double[] weights = density.weights(points);

        double beyond = IntStream.range(0, points.size())
                .mapToDouble(row -> Vectors.dot(axis, points.row(row)) > 3 ? weights[row] / points.size() : 0)
                .sum();

        // The coefficient of variation is 1.9%.
        assertThat(beyond).isCloseTo(1.3499e-3, withinPercentage(9));
    }
}

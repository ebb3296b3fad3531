package org.ballast.numerics.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SeededStream;

class FailingRegionTest {
    @Property(tries = 10, seed = "3")
    void learnsACurvedBoundaryAmongIdleInputs(@ForAll long seed) {
        RandomStream random = SeededStream.of(seed);
        Columns inputs = random.normals(120, 4);
        double[] outputs = new double[inputs.size()];
        Arrays.setAll(outputs, row -> Math.sqrt(trueClearance(inputs.row(row))));
        FailingRegion region = new FailingRegion(new Calls(inputs, Columns.of(inputs.size(), outputs)));
        Columns others = random.normals(500, 4);
        double[] clearances = region.clearances(others, 0);
        double[] deviations = region.deviations(others);
        int[] wrong = IntStream.range(0, 500)
                .filter(row -> clearances[row] * trueClearance(others.row(row)) < 0)
                .toArray();
        assertThat(wrong.length).isLessThan(40);
        assertThat(Arrays.stream(wrong)
                        .filter(row -> Math.abs(clearances[row]) > 4 * deviations[row] + 0.005)
                        .count())
                .isLessThan(10);
    }

    private static double trueClearance(double[] point) {
        return 1 + point[0] - 0.3 * point[1] * point[1];
    }
}

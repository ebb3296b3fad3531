package org.ballast.tsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ballast.numerics.Vectors;

class ZeroContourTest {
    private static final int SIDE = 21;

    @Property(tries = 30, seed = "1")
    void tracesACircleAsOneClosedPiece(@ForAll @DoubleRange(min = 2, max = 9) double radius) {
        double[] centre = {10.3, 9.6};
        double[] values = new double[SIDE * SIDE];
        Arrays.setAll(
                values,
                node -> Vectors.distance(new double[] {Math.floorDiv(node, SIDE), node % SIDE}, centre) - radius);

        List<List<double[]>> pieces = ZeroContour.of(values, SIDE);

        assertThat(pieces).hasSize(1);
        List<double[]> circle = pieces.get(0);
        assertThat(circle.get(0)).isEqualTo(circle.get(circle.size() - 1));
        assertThat(circle)
                .allSatisfy(point -> assertThat(Vectors.distance(point, centre)).isCloseTo(radius, within(0.15)));
    }
}

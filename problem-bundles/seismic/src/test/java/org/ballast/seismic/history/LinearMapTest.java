package org.ballast.seismic.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LinearMapTest {
    @Property(tries = 100, seed = "1")
    void eachLaneIsThePlainProductToTheBit(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 27) int width,
            @ForAll @IntRange(min = 1, max = 3) int rows) {
        Random random = new Random(seed);
        Lanes lanes = Lanes.forRows(rows);
        double[][] sources = lanes.columns(width);
        for (double[] source : sources) {
            Arrays.setAll(source, lane -> random.nextGaussian());
        }
        List<double[][]> matrices = Stream.generate(() -> new double[][] {
                    random.doubles(width)
                            .map(weight -> weight < 0.3 ? 0 : weight)
                            .toArray()
                })
                .limit(rows)
                .toList();
        double[][] targets = lanes.columns(1);

        LinearMap map = new LinearMap(matrices, lanes);
        map.apply(sources, targets);
        map.apply(sources, targets);

        for (int lane = 0; lane < rows; lane++) {
            double product = 0;
            for (int source = 0; source < width; source++) {
                product += matrices.get(lane)[0][source] * sources[source][lane];
            }
            assertThat(targets[0][lane]).isCloseTo(product, within(0.0));
        }
    }
}

package org.ballast.sdd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.LeastSquares;

class KnotScanTest {
    @Property(seed = "3", tries = 30)
    void findsThePlaceThatTryingEveryOneFinds(@ForAll long seed) {
        RandomStream random = SeededStream.of(seed);
        Columns draws = random.normals(40, 3);
        Sample sample = new Sample(draws, draws.column(1));
        double[] influence = draws.column(2);
        LeastSquares base = withColumns(sample, List.of(influence, draws.column(0)));
        double expected = IntStream.range(Sample.POINTS_BESIDE_KNOT, 40 - Sample.POINTS_BESIDE_KNOT)
                .mapToObj(rank -> sample.valueAtRank(0, rank))
                .min(Comparator.comparingDouble(knot -> {
                    double[] kink = ColumnMath.centre(new Piece(1, knot, 1).values(draws.column(0)));
                    List<double[]> columns = List.of(influence, draws.column(0), ColumnMath.product(kink, influence));
                    return Vectors.meanSquare(withColumns(sample, columns).residuals());
                }))
                .orElseThrow();
        List<double[]> explained = List.of(base.direction(0), base.direction(1));
        assertThat(new KnotScan(sample, 0, influence).best(explained, base.residuals()))
                .hasValue(expected);
    }

    private static LeastSquares withColumns(Sample sample, List<double[]> columns) {
        LeastSquares fit = new LeastSquares(sample.outputs());
        columns.forEach(fit::add);
        return fit;
    }
}

package org.ballast.numerics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    private static RealMatrix matrix(Columns columns) {
        return MatrixUtils.createRealMatrix(
                IntStream.range(0, columns.size()).mapToObj(columns::row).toArray(double[][]::new));
    }

    private static double[] solve(Columns columns, double[] outputs) {
        return new QRDecomposition(matrix(columns))
                .getSolver()
                .solve(MatrixUtils.createRealVector(outputs))
                .toArray();
    }

    @Property(tries = 20, seed = "1")
    void agreesWithRefittingWithoutEachRow(@ForAll @IntRange(min = 1, max = 9) int width, @ForAll long seed) {
        int size = 15;
        RandomStream random = SeededStream.of(seed);
        Columns columns = random.normals(size, width);
        double[] outputs = random.normals(size, 1).column(0);
        LeastSquares fit = new LeastSquares(outputs);
        IntStream.range(0, width).forEach(column -> fit.add(columns.column(column)));

        assertThat(fit.coefficients()).containsExactly(solve(columns, outputs), within(1e-10));
        double trace = MatrixUtils.inverse(matrix(columns).transpose().multiply(matrix(columns)))
                .getTrace();
        assertThat(fit.correction()).isCloseTo(size * (1 + trace) / (size - width), within(1e-9));
        for (int left : new int[] {0, 7, 14}) {
            int[] kept = IntStream.range(0, size).filter(row -> row != left).toArray();
            double predicted =
                    Vectors.dot(solve(columns.select(kept), Vectors.select(outputs, kept)), columns.row(left));
            assertThat(fit.leaveOneOutResiduals()[left]).isCloseTo(outputs[left] - predicted, within(1e-9));
        }
    }

    @Test
    void passesOverAColumnThatIsAlreadySpanned() {
        LeastSquares fit = new LeastSquares(new double[] {1, 2, 4});
        assertThat(fit.add(new double[] {1, 1, 1})).isTrue();
        assertThat(fit.add(new double[] {1e9, 1e9, 1e9})).isFalse();
        assertThat(fit.add(new double[3])).isFalse();
        assertThat(fit.coefficients()).containsExactly(new double[] {7.0 / 3}, within(1e-14));
    }
}

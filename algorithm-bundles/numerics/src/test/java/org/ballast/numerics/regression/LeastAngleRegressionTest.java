package org.ballast.numerics.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.junit.jupiter.api.Test;

class LeastAngleRegressionTest {
    private static final int SIZE = 20;
    private static final int WIDTH = 30;
    private static final int STEPS = 10;

    @Property(tries = 20, seed = "1")
    void entersInTheOrderOfThePublishedEquations(@ForAll long seed) {
        RandomStream random = SeededStream.of(seed);
        Columns candidates = random.normals(SIZE, WIDTH);
        double[] outputs = random.normals(SIZE, 1).column(0);
        double[] equal = new double[WIDTH];
        Arrays.fill(equal, 1);
        LeastAngleRegression path = new LeastAngleRegression(candidates, equal, outputs);
        List<Integer> order =
                Stream.generate(() -> path.next().orElseThrow()).limit(STEPS).toList();
        assertThat(order).isEqualTo(publishedOrder(candidates, outputs));
    }

    /** Efron, Hastie, Johnstone and Tibshirani (2004), Eqs. 2.4 to 2.13, with an explicit inverse at each step. */
    private static List<Integer> publishedOrder(Columns candidates, double[] outputs) {
        double[][] shapes = new double[WIDTH][];
        Arrays.setAll(
                shapes, column -> InputScreening.shape(candidates.column(column).clone()));
        RealMatrix transposed = MatrixUtils.createRealMatrix(shapes);
        RealMatrix gram = transposed.multiply(transposed.transpose());
        double[] correlations = transposed.operate(outputs);
        List<Integer> order = new ArrayList<>();
        while (order.size() < STEPS) {
            order.add(inactive(order)
                    .boxed()
                    .max(Comparator.comparingDouble(column -> Math.abs(correlations[column])))
                    .orElseThrow());
            int[] active = order.stream().mapToInt(Integer::intValue).toArray();
            double[] signs = Arrays.stream(active)
                    .mapToDouble(column -> Math.signum(correlations[column]))
                    .toArray();
            double[] weights =
                    MatrixUtils.inverse(gram.getSubMatrix(active, active)).operate(signs);
            double[] rates = gram.getSubMatrix(IntStream.range(0, WIDTH).toArray(), active)
                    .operate(weights);
            double top = Math.abs(correlations[active[0]]);
            double step = inactive(order)
                    .boxed()
                    .flatMapToDouble(column -> DoubleStream.of(
                            (top - correlations[column]) / (1 - rates[column]),
                            (top + correlations[column]) / (1 + rates[column])))
                    .filter(length -> length > 0)
                    .min()
                    .orElseThrow();
            Vectors.add(correlations, -step, rates);
        }
        return order;
    }

    private static IntStream inactive(List<Integer> active) {
        return IntStream.range(0, WIDTH).filter(column -> !active.contains(column));
    }

    @Test
    void skipsConstantAndRepeatedCandidatesAndThenEnds() {
        double[] slope = {0, 1, 2, 3};
        Columns candidates = Columns.of(4, new double[] {5, 5, 5, 5}, slope, slope.clone());
        LeastAngleRegression path =
                new LeastAngleRegression(candidates, new double[] {1, 1, 1}, new double[] {1, 0, 4, 5});
        assertThat(path.next()).hasValue(1);
        assertThat(path.next()).isEmpty();
    }
}

package org.ballast.sdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.Entry;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.UsableInput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected variances are those of Lee, Jahanbin and Rahman, table 2, which has exact coefficients. */
class OrthonormalSplinesTest {
    @Property(seed = "2", tries = 40)
    void haveZeroMeansAndTheIdentityAsTheirMomentMatrix(
            @ForAll @IntRange(max = 4) int degree, @ForAll @IntRange(min = 2, max = 8) int intervals) {
        UsableInput axis = axis(0.4);
        OrthonormalSplines basis = plan(degree, intervals, "1.5", "").basis(axis, 1);
        // A midpoint rule, which shares nothing with the one that made the basis.
        double[] normals = IntStream.range(0, 40_000)
                .mapToDouble(step -> -10 + (step + 0.5) / 2000)
                .toArray();
        double[] weights = Arrays.stream(normals)
                .map(normal -> Math.exp(StandardNormal.logDensity(normal)) / 2000)
                .toArray();
        List<double[]> values = basis.values(axis.scale(axis.law().orElseThrow().fromNormal(normals)));
        assertThat(values).hasSize(degree + intervals - 1);
        double tolerance = degree == 0 ? 3e-3 : 1e-5;
        for (int first = 0; first < values.size(); first++) {
            double[] weighted = ColumnMath.product(values.get(first), weights);
            assertThat(Arrays.stream(weighted).sum()).isCloseTo(0, within(tolerance));
            for (int second = 0; second <= first; second++) {
                assertThat(Vectors.dot(weighted, values.get(second)))
                        .isCloseTo(first == second ? 1 : 0, within(tolerance));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 4, 288.6518", "1, 6, 289.2490", "2, 2, 289.3101", "2, 4, 289.4472"})
    void giveThePapersVariancesOfTheSmoothFunction(int degree, int intervals, double expected) {
        KnotPlan plan = plan(degree, intervals, "2", "");
        double first = captured(plan, 0.4, x -> Math.pow(x - 4, 3) + Math.pow(x - 3, 4));
        double second = captured(plan, 0.4, x -> (x - 5) * (x - 5));
        assertThat(first + second).isCloseTo(expected, within(2e-4));
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 6, 10.0067", "1, 4, 6, 10.6451", "2, 2, 6 6, 11.0350"})
    void giveThePapersVariancesOfTheNonsmoothFunction(int degree, int intervals, String knots, double expected) {
        // The mean of the function, 3.2067, is 2 m + m^2 / 50 for a mean m of one peak.
        double meanOfPeak = 50 * (Math.sqrt(1 + 3.2067 / 50) - 1);
        DoubleUnaryOperator mainEffect = x -> 10 * Math.exp(-3 * Math.abs(x - 6)) * (1 + meanOfPeak / 50);
        assertThat(2 * captured(plan(degree, intervals, "1", knots), 0.8, mainEffect))
                .isCloseTo(expected, within(1e-3));
    }

    /** Returns the sum of the squares of a function's exact coefficients. */
    private static double captured(KnotPlan plan, double deviation, DoubleUnaryOperator function) {
        UsableInput axis = axis(deviation);
        LawQuadrature fine = LawQuadrature.of(
                axis,
                IntStream.range(-200, 200).mapToDouble(step -> step / 200.0).toArray());
        double[] values = Arrays.stream(fine.points())
                .map(point -> function.applyAsDouble(5 + 4 * point))
                .toArray();
        double[] weighted = ColumnMath.product(values, fine.weights());
        return plan.basis(axis, 1).values(fine.points()).stream()
                .mapToDouble(spline -> Math.pow(Vectors.dot(spline, weighted), 2))
                .sum();
    }

    private static UsableInput axis(double deviation) {
        return new UsableInput(0, 5, 4, 1000, Optional.of(Normals.of(5, deviation)));
    }

    private static KnotPlan plan(int degree, int intervals, String spread, String knots) {
        return new KnotPlan(
                degree,
                intervals,
                PerInput.read(Entry.ofText("knot_spread", "", spread)),
                PerInput.read(Entry.ofText("knots", "", knots)));
    }
}

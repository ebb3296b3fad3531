package org.ballast.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ballast.api.Columns;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.surrogate.FitWithMoments;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.ballast.testkit.ShippedSurrogateContract;
import org.junit.jupiter.api.Test;

class PolynomialChaosTest extends ShippedSurrogateContract {
    @Override
    protected Surrogate surrogate() {
        return new PolynomialChaos();
    }

    /** The partial variances are in closed form (Ishigami and Homma 1990). */
    @Test
    void findsTheSobolIndicesOfTheIshigamiFunction() {
        Distribution angle = Laws.of("uniform", "min", -Math.PI, "max", Math.PI);
        FitWithMoments fit = fitUnder(
                List.of(angle, angle, angle),
                150,
                row -> Math.sin(row[0]) * (1 + 0.1 * Math.pow(row[2], 4)) + 7 * Math.pow(Math.sin(row[1]), 2));
        double first = 0.5 * Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2);
        double second = 49.0 / 8;
        double joint = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
        double all = first + second + joint;
        assertThat(fit.mean()).isCloseTo(3.5, within(1e-4));
        assertThat(fit.variance()).isCloseTo(all, within(1e-3));
        assertThat(fit.firstOrderIndices()).containsExactly(new double[] {first / all, second / all, 0}, within(1e-4));
        assertThat(fit.totalIndices())
                .containsExactly(new double[] {(first + joint) / all, second / all, joint / all}, within(1e-4));
    }

    /** The moments of a product of independent variables are the products of theirs. */
    @Test
    void givesMomentsUnderEachInputsOwnLaw() {
        List<Distribution> laws =
                List.of(Laws.of("lognormal", "mean", 2e9, "std", 6e8), Laws.of("gumbel", "mean", 5e-9, "std", 1e-9));
        FitWithMoments fit = fitUnder(laws, 30, row -> row[0] * row[1]);
        assertThat(fit.mean()).isCloseTo(10, within(1e-8));
        assertThat(fit.variance()).isCloseTo(4.36 * 26 - 100, within(1e-7));
    }

    private FitWithMoments fitUnder(List<Distribution> laws, int size, ToDoubleFunction<double[]> function) {
        Columns normals = SeededStream.of(1).normals(size, laws.size());
        double[][] columns = new double[laws.size()][];
        Arrays.setAll(columns, input -> laws.get(input).fromNormal(normals.column(input)));
        Columns inputs = Columns.of(size, columns);
        return (FitWithMoments)
                fit(new TrainingData(inputs, tabulate(inputs, function).outputs(), laws));
    }

    @Test
    void recoversAFewTermsAmongMoreInputsThanRows() {
        ToDoubleFunction<double[]> function = row -> 3 * row[7] - 2 * row[41] + row[7] * row[41];
        assertThat(freshError(fit(tabulate(uniformPoints(40, 60, 1), function)), 60, function))
                .isLessThan(1e-20);
    }

    @Test
    void doesNotMistakeHighDegreesForLowOnesOnAGrid() {
        List<double[]> grid = new ArrayList<>();
        for (int node = 0; node < 27; node++) {
            int[] levels = {node % 3, node / 3 % 3, node / 9};
            grid.add(Arrays.stream(levels).mapToDouble(level -> level / 2.0).toArray());
        }
        ToDoubleFunction<double[]> function = row -> row[0] * row[0] + row[1] * row[2] + row[2];
        assertThat(freshError(fit(tabulate(Columns.ofRows(3, grid), function)), 3, function))
                .isLessThan(1e-20);
    }

    @Test
    void keepsToTheHighestDegreeAskedFor() {
        assertThat(fit(smoothData(60), PolynomialChaos.MAX_DEGREE.is("2")).description())
                .endsWith("degree 2");
    }

    @Test
    void usesEveryRowOfALargeTable() {
        Columns inputs = uniformPoints(20_000, 2, 1);
        double[] outputs = tabulate(inputs, row -> row[0] * row[1]).outputs();
        Vectors.add(outputs, 0.1, SeededStream.of(2).normals(outputs.length, 1).column(0));
        // Four coefficients leave an error of 4 noise variances over the rows: 4e-5 of the variance, 7/144.
        assertThat(freshError(fit(TrainingData.of(inputs, outputs)), 2, row -> row[0] * row[1]))
                .isLessThan(2e-4);
    }

    @Test
    void refusesDataPastItsLimits() {
        assertRefused(smoothData(50_001), "at most 50,000 rows", "random choice");
        assertRefused(tabulate(uniformPoints(5, 201, 1), row -> row[0]), "at most 200 inputs");
    }
}

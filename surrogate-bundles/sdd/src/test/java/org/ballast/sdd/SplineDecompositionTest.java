package org.ballast.sdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ballast.sdd.SplineDecomposition.DEGREE;
import static org.ballast.sdd.SplineDecomposition.INTERACTION;
import static org.ballast.sdd.SplineDecomposition.INTERVALS;
import static org.ballast.sdd.SplineDecomposition.KNOTS;
import static org.ballast.sdd.SplineDecomposition.KNOT_SPREAD;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.Columns;
import org.ballast.api.InputException;
import org.ballast.api.RandomStream;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.FitWithMoments;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SeededStream;
import org.ballast.testkit.ShippedSurrogateContract;
import org.junit.jupiter.api.Test;

class SplineDecompositionTest extends ShippedSurrogateContract {
    private static final double[] KINKS = {0.31, 0.57, 0.43, 0.72};

    @Override
    protected Surrogate surrogate() {
        return new SplineDecomposition();
    }

    private static double kinkedProduct(double[] row) {
        return IntStream.range(0, 4)
                .mapToDouble(input -> 0.2 + Math.abs(row[input] - KINKS[input]))
                .reduce(1, (a, b) -> a * b);
    }

    @Test
    void findsTheKinksAndTheMomentsOfAProduct() {
        Fit fit = fit(tabulate(uniformPoints(300, 4, 1), SplineDecompositionTest::kinkedProduct));
        assertThat(freshError(fit, 4, SplineDecompositionTest::kinkedProduct)).isLessThan(1e-6);

        double[] means = Arrays.stream(KINKS)
                .map(kink -> 0.2 + (kink * kink + (1 - kink) * (1 - kink)) / 2)
                .toArray();
        double[] variances = new double[4];
        Arrays.setAll(
                variances,
                input -> (Math.pow(KINKS[input], 3) + Math.pow(1 - KINKS[input], 3)) / 3
                        - Math.pow(means[input] - 0.2, 2));
        double mean = Arrays.stream(means).reduce(1, (a, b) -> a * b);
        double growth = IntStream.range(0, 4)
                .mapToDouble(input -> 1 + variances[input] / (means[input] * means[input]))
                .reduce(1, (a, b) -> a * b);
        FitWithMoments moments = (FitWithMoments) fit;
        // The laws are uniform over the range of the data, which falls a little short of the unit cube.
        assertThat(moments.mean()).isCloseTo(mean, withinPercentage(3));
        assertThat(moments.variance()).isCloseTo(mean * mean * (growth - 1), withinPercentage(8));
        assertThat(moments.firstOrderIndices()[0])
                .isCloseTo(variances[0] / (means[0] * means[0]) / (growth - 1), within(0.01));
    }

    @Test
    void findsAnInteractionOfInputsThatHaveNoEffectAlone() {
        ToDoubleFunction<double[]> saddle = row -> (row[1] - 0.5) * (row[4] - 0.5);
        assertThat(freshError(fit(tabulate(uniformPoints(80, 6, 1), saddle)), 6, saddle))
                .isLessThan(1e-12);
    }

    @Test
    void keepsToTheInteractionThatItIsAllowed() {
        FitWithMoments fit = (FitWithMoments)
                fit(tabulate(uniformPoints(150, 4, 1), SplineDecompositionTest::kinkedProduct), INTERACTION.is("1"));
        assertThat(fit.totalIndices()).containsExactly(fit.firstOrderIndices(), within(1e-12));
    }

    @Test
    void repeatedKnotsGiveAKinkAndAJump() {
        ToDoubleFunction<double[]> function = row -> Math.abs(row[0] - 0.3) * row[0] + (row[1] < 0.6 ? 0 : 1);
        TrainingData data = tabulate(uniformPoints(60, 2, 1), function);
        assertThat(freshError(fit(data, KNOTS.is("0.3 0.3; 0.6 0.6 0.6")), 2, function))
                .isLessThan(1e-20);
        assertThat(freshError(fit(data, KNOTS.is("0.3; 0.6 0.6 0.6")), 2, function))
                .isGreaterThan(1e-6);
    }

    /** The mean and the bivariate variance are those of the paper's table 2; the exact variance is 940.1776. */
    @Test
    void aBivariateFitGivesThePapersMomentsOfTheKinkedConstraint() {
        Distribution law = Normals.of(5, 0.8);
        Columns normals = SeededStream.of(1).normals(400, 2);
        Columns inputs = Columns.of(400, law.fromNormal(normals.column(0)), law.fromNormal(normals.column(1)));
        double[] outputs = new double[400];
        Arrays.setAll(outputs, row -> {
            double first = 18 - 3 * Math.abs(inputs.column(0)[row] - 6);
            double second = 18 - 3 * Math.abs(inputs.column(1)[row] - 6);
            return 8 * first + 10 * second + first * second / 10 - 165;
        });
        TrainingData data = new TrainingData(inputs, outputs, List.of(law, law));
        for (Fit fit :
                List.of(fit(data, INTERACTION.is("2"), DEGREE.is("1"), INTERVALS.is("2"), KNOTS.is("6")), fit(data))) {
            assertThat(((FitWithMoments) fit).mean()).isCloseTo(122.4067, within(2e-4));
            assertThat(((FitWithMoments) fit).variance()).isCloseTo(940.1776, within(2e-3));
        }
    }

    @Test
    void saysWhenTheDataDoNotDetermineEveryTerm() {
        Fit fit = fit(smoothData(12), INTERVALS.is("6"));
        assertSound(fit, uniformPoints(50, 3, 2));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("only 11 of the 22 terms"));
    }

    @Test
    void refusesSettingsThatItCannotHonour() {
        TrainingData data = smoothData(30);
        assertThatThrownBy(() -> fit(data, KNOTS.is("0.3; 0.5")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2 inputs");
        assertThatThrownBy(() -> fit(data, KNOTS.is("middle"))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> fit(data, KNOT_SPREAD.is("-1"))).hasMessageContaining("positive");
        assertThatThrownBy(() -> fit(data, DEGREE.is("0"))).hasMessageContaining("sdd.intervals");
        assertThatThrownBy(() -> fit(data, INTERVALS.is("50"), INTERACTION.is("3")))
                .hasMessageContaining("2000 terms");
    }

    @Property(seed = "4", tries = 50)
    void readsBackTheGroupsThatWereWritten(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int inputs) {
        RandomStream random = SeededStream.of(seed);
        List<List<Double>> groups = Stream.generate(() -> Stream.generate(random::nextNormal)
                        .limit(random.nextInt(3))
                        .toList())
                .limit(inputs)
                .toList();
        String text = groups.stream()
                .map(group ->
                        group.stream().map(String::valueOf).collect(Collectors.joining(seed % 2 == 0 ? " " : ", ")))
                .collect(Collectors.joining("; "));
        assertThat(PerInput.read(KNOTS.is(text)).groups()).isEqualTo(groups);
    }
}

package org.ballast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.ballast.api.Columns;
import org.ballast.api.InputException;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SeededStream;
import org.ballast.testkit.contract.SurrogateContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a shipped {@link Surrogate} must do besides: be accurate, and name each defect of a user's table in our words. */
public abstract class ShippedSurrogateContract extends SurrogateContract {
    @Test
    public void fitsASmoothFunctionWithoutAWarning() {
        Fit fit = fit(smoothData(60));
        assertThat(freshError(fit, 3, ShippedSurrogateContract::smooth)).isLessThan(2e-3);
        assertThat(fit.leaveOneOutError()).isBetween(0.0, 1e-2);
        assertThat(fit.leaveOneOutResiduals()).hasSize(60);
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.description()).isNotBlank();
    }

    @Test
    public void takesDifferentOutputsAtEqualInputsAsNoise() {
        Columns once = uniformPoints(20, 1, 1);
        Columns twice = Columns.concat(List.of(once, once));
        double[] outputs = new double[40];
        Arrays.setAll(outputs, row -> 3 * twice.column(0)[row] + (row < 20 ? 0.1 : -0.1));
        Fit fit = fit(TrainingData.of(twice, outputs));
        assertThat(freshError(fit, 1, row -> 3 * row[0])).isLessThan(1e-4);
        assertThat(fit.leaveOneOutError()).isCloseTo(0.01 / variance(outputs), withinPercentage(20));
        assertThat(fit.leaveOneOutResiduals()[0]).isCloseTo(0.1, within(0.01));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("noise"));
    }

    /** The outputs are pure noise, so the true error is at least 1, however near to each row its twin lies. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-7, 1e-4})
    public void isNotFlatteredByTwinRows(double offset) {
        Columns once = uniformPoints(25, 2, 1);
        double[] moved =
                Arrays.stream(once.column(0)).map(value -> value + offset).toArray();
        double[] noise = SeededStream.of(1).normals(25, 1).column(0);
        double[] outputs =
                DoubleStream.concat(Arrays.stream(noise), Arrays.stream(noise)).toArray();
        Fit fit = fit(TrainingData.of(Columns.concat(List.of(once, Columns.of(25, moved, once.column(1)))), outputs));
        assertThat(fit.leaveOneOutError()).isGreaterThan(0.6);
    }

    /** The true error is at least 1. An estimate from so few points scatters by some 0.4, so four are averaged. */
    @ParameterizedTest
    @CsvSource({"24, 10", "8, 20", "15, 3"})
    public void isNotFlatteredByItsOwnChoicesOnPureNoise(int size, int width) {
        double sum = 0;
        for (int seed = 1; seed <= 4; seed++) {
            double[] noise = SeededStream.of(-seed).normals(size, 1).column(0);
            Fit fit = fit(TrainingData.of(uniformPoints(size, width, seed), noise));
            assertSound(fit, uniformPoints(10, width, 0));
            String error = String.format(Locale.ROOT, "%.3g", fit.leaveOneOutError());
            assertThat(fit.warnings()).anyMatch(warning -> warning.contains("poor") && warning.contains(error));
            sum += fit.leaveOneOutError();
        }
        assertThat(sum / 4).isGreaterThan(0.7);
    }

    @Test
    public void setsAsideAndNamesColumnsThatAreConstantOrRepeated() {
        TrainingData clean = smoothData(30);
        List<String> names = List.of("fixed", "length", "inches", "width", "load");
        Fit fit = fit(TrainingData.of(padded(clean.inputs()), clean.outputs()).withNames(names));
        Columns fresh = uniformPoints(10, 3, 2);
        assertThat(fit.predict(padded(fresh))).containsExactly(fit(clean).predict(fresh), within(1e-9));
        assertSound(fit, padded(fresh));
        assertThat(String.join(" ", fit.warnings())).contains("'fixed'", "'inches' repeats input 'length'");
    }

    private static Columns padded(Columns inputs) {
        double[] fixed = new double[inputs.size()];
        Arrays.fill(fixed, 0.1);
        double[] inches =
                Arrays.stream(inputs.column(0)).map(value -> value / 0.0254).toArray();
        return Columns.of(inputs.size(), fixed, inputs.column(0), inches, inputs.column(1), inputs.column(2));
    }

    @Test
    public void namesAColumnThatFollowsFromOthers() {
        Columns free = uniformPoints(40, 2, 1);
        double[] sums = tabulate(free, row -> row[0] + row[1]).outputs();
        Columns inputs = Columns.of(40, free.column(0), free.column(1), sums);
        Fit fit = fit(tabulate(inputs, ShippedSurrogateContract::smooth));
        assertSound(fit, inputs);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("input 3"));
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 6", "5, 12", "4, 3"})
    public void givesASoundFitAndAWarningForTooFewRows(int size, int width) {
        Fit fit = fit(tabulate(uniformPoints(size, width, 1), row -> Math.sin(9 * row[0]) + row[width - 1]));
        assertSound(fit, uniformPoints(10, width, 2));
        assertThat(fit.warnings()).isNotEmpty();
    }

    @Test
    public void namesAColumnThatSpansTooManyDecadesToFit() {
        Columns unit = uniformPoints(30, 2, 1);
        double[] spread = Arrays.stream(unit.column(1))
                .map(value -> Math.pow(10, 18 * value - 9))
                .toArray();
        Columns inputs = Columns.of(30, unit.column(0), spread);
        Fit fit = fit(tabulate(inputs, row -> row[0] + Math.log(row[1])));
        assertSound(fit, inputs);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("input 2") && warning.contains("logarithm"));
    }

    @Test
    public void fitsAConstantOutputAndSaysSo() {
        Fit fit = fit(tabulate(uniformPoints(12, 2, 1), row -> 0.7));
        assertThat(fit.predict(uniformPoints(5, 2, 2))).containsOnly(0.7);
        assertSound(fit, uniformPoints(5, 2, 2));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("constant"));
    }

    @Test
    public void refusesWhatCannotBeFittedAndNamesTheCause() {
        assertRefused(smoothData(0), "rows");
        assertRefused(smoothData(2), "rows");
        assertRefused(TrainingData.of(Columns.of(3, new double[3]), new double[] {1, 2, 3}), "no input varies");
        assertRefused(smoothData(9).withPoint(new double[] {0, Double.NaN, 0}, 1), "input 2 is NaN in row 10");
        assertRefused(smoothData(9).withPoint(new double[3], Double.POSITIVE_INFINITY), "output is Infinity in row 10");
    }

    /** Asserts that the data are refused with a message that holds the words. */
    protected final void assertRefused(TrainingData data, String... words) {
        assertThatThrownBy(() -> fit(data)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}

package org.ballast.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.InputException;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every {@link Surrogate} must do. A surrogate's test class extends this. */
public abstract class SurrogateContract extends SurrogateAbilityContract {
    /** A constant would have an error of 1. The fit's own estimate may be cautious, but must not flatter it tenfold. */
    @Test
    public void learnsASmoothFunctionAndKnowsItsError() {
        Fit fit = fit(smoothData(60));
        double error = freshError(fit, 3, SurrogateAbilityContract::smooth);

        assertThat(error).isLessThan(0.2);
        assertThat(fit.leaveOneOutError()).isBetween(error / 10 - 1e-3, 1.0);
        assertThat(fit.leaveOneOutResiduals()).hasSize(60);
        assertThat(fit.description()).isNotBlank();
    }

    @Test
    public void givesTheSameBitsForTheSameDataWhateverTheBatch() {
        Columns fresh = uniformPoints(1100, 3, 2);
        double[] all = fit(smoothData(30)).predict(fresh);
        Fit again = fit(smoothData(30));
        assertThat(again.predict(fresh)).isEqualTo(all);
        assertThat(again.predict(fresh.slice(1099, 1100))).containsExactly(all[1099]);
        assertThat(again.predict(fresh.slice(0, 0))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    public void givesTheSameFitInAnyUnits(double unit) {
        TrainingData data = smoothData(40);
        Columns fresh = uniformPoints(20, 3, 2);
        double[] outputs =
                Arrays.stream(data.outputs()).map(value -> unit * value).toArray();
        double[] scaled =
                fit(TrainingData.of(inOtherUnits(data.inputs()), outputs)).predict(inOtherUnits(fresh));
        assertThat(Arrays.stream(scaled).map(value -> value / unit).toArray())
                .containsExactly(fit(data).predict(fresh), within(1e-4));
    }

    private static Columns inOtherUnits(Columns inputs) {
        return Columns.of(
                inputs.size(),
                Arrays.stream(inputs.column(0)).map(value -> 1e-9 * value).toArray(),
                Arrays.stream(inputs.column(1)).map(value -> 1e9 * value).toArray(),
                Arrays.stream(inputs.column(2)).map(value -> 1e6 + value).toArray());
    }

    @Test
    public void staysFiniteFarOutsideTheData() {
        assertSound(fit(smoothData(30)), Columns.ofRows(3, List.of(new double[] {5, -5, 50}, new double[] {
            1e300, -1e300, 0
        })));
    }

    @Test
    public void fitsRepeatedAndNearlyRepeatedPoints() {
        Columns inputs = Columns.of(6, new double[] {0, 1, 1, 1 + 1e-12, 2, 3});
        Fit fit = fit(tabulate(inputs, row -> Math.sin(row[0])));
        assertSound(fit, Columns.concat(List.of(inputs, uniformPoints(50, 1, 2))));
        assertThat(fit.predict(inputs)[1]).isCloseTo(Math.sin(1), within(0.1));
    }

    @Test
    public void fitsAConstantOutput() {
        Fit fit = fit(tabulate(uniformPoints(12, 2, 1), row -> 0.7));

        assertThat(fit.predict(uniformPoints(1, 2, 2))[0]).isCloseTo(0.7, within(1e-9));
        assertSound(fit, uniformPoints(5, 2, 2));
    }

    @Test
    public void refusesEmptyDataAsAMistakeOfTheUser() {
        assertThatThrownBy(() -> fit(smoothData(0))).isInstanceOf(InputException.class);
    }
}

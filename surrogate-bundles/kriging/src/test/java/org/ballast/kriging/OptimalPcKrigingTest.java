package org.ballast.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ballast.api.Columns;
import org.ballast.api.Entry;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.testkit.ShippedSurrogateContract;
import org.junit.jupiter.api.Test;

class OptimalPcKrigingTest extends ShippedSurrogateContract {
    @Override
    protected Surrogate surrogate() {
        return new OptimalPcKriging();
    }

    @Test
    void putsAPolynomialIntoTheTrendAndSoExtrapolatesIt() {
        Fit fit = fit(tabulate(uniformPoints(30, 3, 1), row -> row[0] * row[1] * row[1] - row[2]));
        assertThat(fit.predict(Columns.ofRows(3, List.of(new double[] {2, 3, 4})))[0])
                .isCloseTo(14, within(1e-6));
    }

    @Test
    void leavesToTheProcessWhatNoPolynomialFits() {
        ToDoubleFunction<double[]> peak =
                row -> Math.exp(-6 * (Math.pow(row[0] - 0.4, 2) + Math.pow(row[1] - row[0], 2)));
        assertThat(freshError(fit(tabulate(uniformPoints(50, 2, 1), peak)), 2, peak))
                .isLessThan(1e-2);
    }

    /** The sine's Legendre term of degree 11 is 1.5e-7 of the variance, and far smaller than what the kink leaves. */
    @Test
    void findsTheSmallTermsOfASmoothPartBesideAKink() {
        ToDoubleFunction<double[]> kinked = row -> Math.abs(2 * row[0] - 1) + Math.sin(10 * row[1] - 5);
        assertThat(freshError(fit(tabulate(uniformPoints(500, 2, 1), kinked)), 2, kinked))
                .isLessThan(1e-7);
    }

    @Test
    void thePaperPresetIsMaternUpToDegreeFive() {
        Fit fit = fit(
                tabulate(uniformPoints(40, 1, 1), row -> Math.exp(3 * row[0])), Entry.ofText("preset", "", "paper"));
        assertThat(fit.description()).startsWith("Matérn 5/2 kernel").contains("degree 5");
    }

    @Test
    void refusesDataPastItsLimitAndNamesTheAlternative() {
        assertRefused(smoothData(3001), "at most 3,000 rows", "pce");
    }
}

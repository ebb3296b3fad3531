package org.ballast.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimator;
import org.ballast.testkit.EstimatorContract;
import org.ballast.testkit.EstimatorTrial;
import org.junit.jupiter.api.Test;

class MonteCarloTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new MonteCarlo();
    }

    @Test
    void boundsAnEventThatItNeverSaw() {
        Estimate estimate = trial(1, "z[1]", "prob(g > 9)").budget(1000).first();

        assertThat(estimate.high()).isCloseTo(1 - Math.pow(0.025, 1.0 / 1000), withinPercentage(1e-6));
    }

    @Test
    void leavesTheIntervalOfAQuantileOpenBeyondItsSample() {
        Estimate estimate = trial(1, "z[1]", "quantile(g, 0.9999)").budget(1000).first();

        assertThat(estimate.high()).isInfinite();
        assertThat(estimate.note()).contains("too few");
    }

    @Test
    void findsAQuantileOnAnAtom() {
        Estimate estimate =
                trial(1, "max(z[1], 1)", "quantile(g, 0.5)").budget(200_000).first();

        assertThat(List.of(estimate.low(), estimate.value(), estimate.high())).containsOnly(1.0);
    }

    @Test
    void ranksFailedCallsAboveEveryValue() {
        EstimatorTrial trial = trial(2, "z[1] + 0*sqrt(1 + z[2])", "quantile(g, 0.9)", "quantile(g, 0.420672373)");

        Estimates estimates = trial.run();

        // 84.13% of the calls succeed, and half of those lie below zero.
        assertThat(estimates.get(trial.statistic(0)).value()).isEqualTo(Double.POSITIVE_INFINITY);
        assertAgrees(estimates.get(trial.statistic(1)), 0);
    }

    @Test
    void doesNotStopOnAResponseThatHasNotVariedYet() {
        Estimate estimate = trial(1, "if(z[1] > 3.719, 1, 0)", "mean(g)")
                .budget(300_000)
                .precision((statistic, soFar) -> soFar.get(statistic).standardError() / 0.1)
                .first();

        assertThat(estimate.value()).isPositive();
        assertAgrees(estimate, 1e-4);
    }

    @Test
    void endsWithoutABudget() {
        EstimatorTrial trial = trial(1, "z[1]", "prob(g > 9)").budget(Long.MAX_VALUE);

        trial.run();

        assertThat(trial.calls()).isEqualTo(10_000_000);
    }
}

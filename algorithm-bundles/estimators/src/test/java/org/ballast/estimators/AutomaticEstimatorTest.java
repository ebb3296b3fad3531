package org.ballast.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimator;
import org.ballast.testkit.EstimatorContract;
import org.ballast.testkit.EstimatorTrial;
import org.junit.jupiter.api.Test;

class AutomaticEstimatorTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new AutomaticEstimator();
    }

    @Test
    void givesEachStatisticTheMethodThatSuitsIt() {
        EstimatorTrial trial = trial(
                2, "z[1]", "prob(g > 0.5)", "prob(g > 4.5)", "quantile(g, 0.7)", "quantile(g, 0.99999)", "mean(g)");

        Estimates estimates = trial.budget(90_000).run();

        assertThat(estimates.values().values())
                .extracting(Estimate::method)
                .containsExactly("monte-carlo", "importance", "monte-carlo", "importance", "monte-carlo");
    }

    @Test
    void isImportanceSamplingForOneRareEvent() {
        EstimatorTrial named = EstimatorTrial.of(new ImportanceSampling(), 2, "z[1]", "prob(g > 2.3)");

        assertThat(trial(2, "z[1]", "prob(g > 2.3)").budget(40_000).first())
                .isEqualTo(named.budget(40_000).first());
    }

    @Test
    void sharesOnePlainSampleAmongManyFrequentEvents() {
        String[] events = IntStream.rangeClosed(1, 10)
                .mapToObj(index -> "prob(g + z[" + index + "] > 1.5)")
                .toArray(String[]::new);
        EstimatorTrial trial = trial(10, "0*z[1]", events).budget(1_000_000).targetCov(0.02);

        Estimates estimates = trial.run();

        // One event alone needs (1 - p) / (p * 0.02^2) = 35,000 calls.
        assertThat(trial.calls()).isLessThan(50_000);
        assertThat(estimates.values().values()).allSatisfy(estimate -> assertAgrees(estimate, 0.0668072));
    }

    @Test
    void splitsAHundredCallsAmongHintedEvents() {
        EstimatorTrial trial =
                trial(3, "z[1]", "prob(g > 3)", "prob(z[2] + 0*g > 3)", "prob(z[3] + 0*g > 3)", "mean(g)");

        Estimates estimates = trial.hint(0, 3, 0, 0)
                .hint(1, 0, 3.1, 0)
                .hint(2, 0, 0, 2.9)
                .budget(100)
                .run();

        for (int index = 0; index < 3; index++) {
            Estimate estimate = estimates.get(trial.statistic(index));
            assertAgrees(estimate, 1.3498980e-3);
            assertThat(estimate.standardError()).isLessThan(0.05 * estimate.value());
        }
        assertAgrees(estimates.get(trial.statistic(3)), 0);
    }

    @Test
    void doesNotLetAnImpossibleEventStarveAnother() {
        EstimatorTrial trial = trial(2, "z[1]", "prob(abs(g) < -1)", "prob(g > 4)")
                .budget(80_000)
                .targetCov(0.02);

        Estimate rare = trial.run().get(trial.statistic(1));

        assertAgrees(rare, 3.1671242e-5);
        assertThat(rare.standardError()).isLessThanOrEqualTo(0.02 * rare.value());
    }

    @Test
    void doesNotSpendItsBudgetOnAnEventBeyondReach() {
        EstimatorTrial trial = trial(2, "z[1]", "prob(g > 30)").budget(1_000_000);

        Estimate estimate = trial.precision(
                        (statistic, soFar) -> soFar.get(statistic).high() > 0 ? Double.POSITIVE_INFINITY : 0)
                .first();

        assertThat(estimate.high()).isPositive().isLessThan(1e-25);
        assertThat(trial.calls()).isLessThan(100_000);
    }

    @Test
    void stopsDescendingOnceTheBoundIsEnough() {
        EstimatorTrial trial = trial(2, "z[1]", "prob(g > 11)").budget(1_000_000);

        Estimate estimate = trial.precision(
                        (statistic, soFar) -> soFar.get(statistic).high() / 1e-6)
                .first();

        assertThat(estimate.high()).isLessThanOrEqualTo(1e-6);
        assertThat(trial.calls()).isLessThan(25_000);
    }
}

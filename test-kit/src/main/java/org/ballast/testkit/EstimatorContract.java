package org.ballast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimator;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every {@link Estimator} must do. An estimator's test extends this class.
 *
 * <p>Expected values are closed forms. A figure with an interval must lie within twice that interval of the truth,
 * which a correct estimator fails to do on about one seed in ten thousand.
 */
public abstract class EstimatorContract {
    private static final String SUM = "(z[1] + z[2] + z[3] + z[4])/2";
    private static final double BEYOND_TWO = 0.022750131948179;
    private static final double BEYOND_ONE = 0.158655253931457;

    protected abstract Estimator estimator();

    /** Says whether the estimator's probabilities come from samples, and so have intervals. */
    protected boolean samples() {
        return true;
    }

    /** Asserts that an estimate agrees with the truth: by its interval, or within 1% if it has none and says so. */
    public static void assertAgrees(Estimate estimate, double truth) {
        double value = estimate.value();
        if (Double.isNaN(estimate.low())) {
            assertThat(estimate.note()).isNotEmpty();
            assertThat(value).as("%s", estimate).isCloseTo(truth, withinPercentage(1));
        } else {
            assertThat(value).isBetween(estimate.low(), estimate.high());
            assertThat(truth).as("%s", estimate).isBetween(2 * estimate.low() - value, 2 * estimate.high() - value);
        }
    }

    @Test
    public void answersEveryKindOfStatisticInOneTask() {
        EstimatorTrial trial = trial(
                4,
                "10 + 3*" + SUM,
                "prob(g < 4)",
                "prob(g < 16)",
                "mean(g)",
                "var(g)",
                "quantile(g, 0.5)",
                "quantile(g, 0.99)",
                "quantile(g, 0.01)");
        double[] truths = {BEYOND_TWO, 1 - BEYOND_TWO, 10, 9, 10, 10 + 3 * 2.3263479, 10 - 3 * 2.3263479};

        Estimates estimates = trial.budget(60_000).run();

        for (int index = 0; index < truths.length; index++) {
            Estimate estimate = estimates.get(trial.statistic(index));
            assertAgrees(estimate, truths[index]);
            assertThat(estimate.value()).isCloseTo(truths[index], withinPercentage(25));
        }
        assertThat(estimates.get(trial.statistic(2)).method()).isEqualTo("monte-carlo");
    }

    @Test
    public void tellsSeriesSystemsFromParallelOnes() {
        EstimatorTrial trial = trial(2, "z[1]", "prob(g > 2 or z[2] > 2)", "prob(g > 1 and z[2] > 1)");

        Estimates estimates = trial.run();

        assertAgrees(estimates.get(trial.statistic(0)), 1 - Math.pow(1 - BEYOND_TWO, 2));
        assertAgrees(estimates.get(trial.statistic(1)), BEYOND_ONE * BEYOND_ONE);
    }

    @Test
    public void correlatesTheMomentsOfOneSample() {
        EstimatorTrial trial =
                EstimatorTrial.of(estimator(), "x: {distribution: exponential, mean: 1}", "x", "mean(g)", "var(g)");

        List<Estimates.Correlation> correlations = trial.run().correlations();

        // The third central moment, 2, over the root of the second, 1, times the variance of the square, 8.
        assertThat(correlations).hasSize(1);
        assertThat(correlations.get(0).coefficient()).isCloseTo(2 / Math.sqrt(8), within(0.06));
    }

    @Test
    public void givesTheSameBitsOnAnyNumberOfThreads() {
        EstimatorTrial trial =
                trial(4, SUM, "prob(g > 3)", "var(g)", "quantile(g, 0.999)").budget(30_000);

        assertThat(trial.threads(3).run().values())
                .isEqualTo(trial.threads(1).run().values());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 5, 9, 17, 40, 100, 333, 700, 1500, 3500, 9000})
    public void makesDoWithAnyBudget(long budget) {
        EstimatorTrial trial = trial(4, SUM, "prob(g > 3)", "mean(g)", "var(g)", "quantile(g, 0.999)")
                .budget(budget);

        Estimates estimates = trial.run();

        assertThat(estimates.values()).hasSize(4);
        for (Estimate estimate : estimates.values().values()) {
            if (!Double.isFinite(estimate.value() + estimate.low() + estimate.high())) {
                assertThat(estimate.note()).as("%s", estimate).isNotEmpty();
            }
        }
    }

    @Test
    public void stopsWhenPreciseEnough() {
        EstimatorTrial trial = trial(4, SUM, "prob(g > 2)").budget(1_000_000).targetCov(0.05);

        Estimate estimate = trial.first();

        assertAgrees(estimate, BEYOND_TWO);
        assertThat(trial.calls()).isLessThan(50_000);
        if (samples()) {
            assertThat(estimate.standardError()).isLessThanOrEqualTo(0.05 * estimate.value());
        }
    }

    @Test
    public void spendsTheWholeBudgetIfNoPrecisionIsEnough() {
        EstimatorTrial trial = trial(4, SUM, "prob(g > 3)", "mean(g)").budget(12_345);

        trial.run();

        assertThat(trial.calls()).isEqualTo(12_345);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    public void doesNotDependOnUnits(double unit) {
        EstimatorTrial plain = trial(2, "z[1] - 2", "prob(g > 0 or z[2] > 2.5)", "var(g)");
        EstimatorTrial scaled = trial(2, unit + "*(z[1] - 2)", "prob(g > 0 or z[2] > 2.5)", "var(g)");

        Estimates expected = plain.run();
        Estimates found = scaled.run();

        assertThat(found.get(scaled.statistic(0)).value())
                .isCloseTo(expected.get(plain.statistic(0)).value(), withinPercentage(0.01));
        assertThat(found.get(scaled.statistic(1)).value() / (unit * unit))
                .isCloseTo(expected.get(plain.statistic(1)).value(), withinPercentage(1e-6));
    }

    @Test
    public void keepsTheDigitsOfASmallVarianceBesideALargeMean() {
        assertAgrees(trial(1, "1e12 + z[1]", "var(g)").first(), 1);
    }

    @Test
    public void findsCertainFailureOrSaysThatItCannot() {
        Estimate estimate = trial(1, "z[1] - 5000", "prob(g < 0)").first();

        assertThat(estimate.note()).isNotEmpty();
        if (samples()) {
            assertThat(estimate.value()).isEqualTo(1);
            assertThat(estimate.low()).isGreaterThan(0.999);
        }
    }

    @Test
    public void neverGivesABareZero() {
        String variables = "R: {distribution: uniform, min: 2, max: 3}, S: {distribution: uniform, min: 0, max: 1}";

        Estimate estimate = EstimatorTrial.of(estimator(), variables, "R - S", "prob(g < 0)")
                .first();

        assertThat(estimate.note()).isNotEmpty();
        if (samples()) {
            assertThat(estimate.value()).isZero();
            assertThat(estimate.high()).isPositive().isLessThan(1e-3);
            assertThat(estimate.note()).isEqualTo("no failure seen");
        }
    }

    @Test
    public void takesAnIndicatorOrSaysThatItCannot() {
        Estimate estimate =
                trial(4, "if(" + SUM + " > 2, 0, 1)", "prob(g <= 0)").first();

        if (samples()) {
            assertAgrees(estimate, BEYOND_TWO);
        } else {
            assertThat(estimate.note()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {3000, 40_000})
    public void doesNotTakeAPlateauForAQuantileBeyondIt(long budget) {
        Estimate estimate = trial(12, "max(0, z[1] - 4)", "quantile(g, 0.999999)")
                .budget(budget)
                .first();

        if (samples()) {
            assertThat(estimate.high()).as("%s", estimate).isGreaterThan(0.6);
        } else {
            assertThat(estimate.note()).contains("no point");
        }
    }

    @Test
    public void neverPutsAQuantileBelowTheFailedCallsThatItLiesAmong() {
        Estimate estimate =
                trial(2, "z[1] + 0*sqrt(2 + z[2])", "quantile(g, 0.999)").first();

        if (samples()) {
            assertThat(estimate.value()).isEqualTo(Double.POSITIVE_INFINITY);
        }
        assertThat(estimate.note()).isNotEmpty();
    }

    @Test
    public void neverCountsAFailedCallAsSafe() {
        EstimatorTrial trial = trial(2, "2 - z[1] + 0*sqrt(1 + z[2])", "prob(g < 0)", "mean(g)");

        Estimates estimates = trial.run();

        Estimate counted = estimates.get(trial.statistic(0));
        Estimate ifSafe = Objects.requireNonNull(estimates.ifFailedCallsSafe().get(trial.statistic(0)));
        assertThat(counted.value()).isGreaterThan(ifSafe.value());
        assertAgrees(estimates.get(trial.statistic(1)), 2);
        if (samples()) {
            assertAgrees(counted, BEYOND_ONE + (1 - BEYOND_ONE) * BEYOND_TWO);
            assertAgrees(ifSafe, (1 - BEYOND_ONE) * BEYOND_TWO);
        }
    }

    @Test
    public void knowsNothingIfEveryCallFails() {
        Estimates estimates = trial(1, "sqrt(-1 - z[1]^2)", "prob(g < 0)", "mean(g)", "quantile(g, 0.99)")
                .budget(3000)
                .run();

        assertThat(estimates.values().values()).hasSize(3).allSatisfy(estimate -> {
            assertThat(estimate.value()).isNaN();
            assertThat(estimate.note()).contains("failed");
        });
    }

    @Test
    public void isNotMisledByAWrongHint() {
        EstimatorTrial trial = trial(2, "2 - z[1]", "prob(g < 0)")
                .hint(0, -3, 1)
                .hint(0, 1, 2, 3)
                .hint(0, Double.NaN, 0);

        assertAgrees(trial.budget(200).first(), BEYOND_TWO);
        assertAgrees(trial.budget(10_000).first(), BEYOND_TWO);
    }

    @Test
    public void estimatesWhatUsesNoModelBesideWhatDoes() {
        Workbench bench = Workbench.create().with(estimator());
        String study = """
                random: {x: {distribution: normal, mean: 0, std: 1}}
                model: {formulas: {g: 2*x}}
                estimate: {paid: var(g), free: prob(x > 2)}
                """;

        Outcome outcome = bench.analyze(
                bench.study(study),
                new Request().estimator(estimator().descriptor().name()).targetCov(0.05));

        assertAgrees(
                Objects.requireNonNull(
                        outcome.answer().orElseThrow().estimates().get("free")),
                BEYOND_TWO);
    }

    protected final EstimatorTrial trial(int dimension, String formula, String... statistics) {
        return EstimatorTrial.of(estimator(), dimension, formula, statistics);
    }
}

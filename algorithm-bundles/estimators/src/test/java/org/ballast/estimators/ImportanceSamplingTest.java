package org.ballast.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.evaluation.Hint;
import org.ballast.testkit.EstimatorContract;
import org.ballast.testkit.EstimatorTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportanceSamplingTest extends EstimatorContract {
    private static final double BEYOND_THREE = 1.3498980e-3;
    private static final double BEYOND_FIVE = 2.8665157e-7;

    @Override
    protected Estimator estimator() {
        return new ImportanceSampling();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2;  5 - max(abs(z[1]), abs(z[2]));                  1.1466060e-6
            40; 5 - abs(z[1] + z[20] - z[30] + z[40])/2;        5.7330314e-7
            2;  25 - z[1]^2 - z[2]^2;                           3.7266532e-6
            30; 25 - z[1]^2 - z[2]^2;                           3.7266532e-6
            2;  3 - min(z[1], z[2]);                            1.8222247e-6
            2;  if(abs(z[1]) > 4.5, -1, 1);                     6.7953462e-6
            2;  min(if(z[1] < 3.5, 100, 4 - z[1]), 6 - z[2]);   3.1672228e-5
            """)
    void findsEveryRegionOfOneMargin(int dimension, String margin, double truth) {
        Estimate estimate =
                trial(dimension, margin, "prob(g < 0)").budget(40_000).first();

        assertAgrees(estimate, truth);
        assertThat(estimate.method()).isEqualTo("importance");
        assertThat(estimate.standardError()).isLessThan(0.04 * truth);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if(z[1] > 4, -1, 1)",
                "if(z[1] > 4, -1, 20 - z[2])",
                "min(if(z[1] < 3.5, 100, 4 - z[1]), 20 - z[2])"
            })
    void doesNotUnderrateARegionThatOnlyTheScoutHitsInManyDimensions(String margin) {
        Estimate estimate = trial(60, margin, "prob(g < 0)").first();

        assertAgrees(estimate, 3.1671242e-5);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void doesNotTrustChainsThatStumbleOnARegionFarDownAWrongSlope(long seed) {
        EstimatorTrial trial = trial(30, "if(z[1] > 4, -1, 20 - z[2])", "prob(g < 0)");

        assertAgrees(trial.budget(40_000).seed(seed).first(), 3.1671242e-5);
    }

    @Test
    void resolvesAProbabilityNearOne() {
        Estimate estimate = trial(2, "z[1]", "prob(g < 5)").first();

        assertAgrees(estimate, 1 - BEYOND_FIVE);
        assertThat(estimate.standardError()).isLessThan(0.04 * BEYOND_FIVE);
    }

    @Test
    void reachesAFarQuantileOfTwoRegions() {
        Estimate estimate = trial(3, "abs(z[1])", "quantile(g, 0.999998)").first();

        assertAgrees(estimate, 4.7534243);
        assertThat(estimate.standardError()).isLessThan(0.01);
    }

    @Test
    void passesOnTheDesignPoints() {
        List<Hint> hints = trial(2, "4 - abs(z[2])", "prob(g < 0)").run().hints();

        assertThat(Hint.ofKind(Hint.FailurePoint.class, hints))
                .extracting(hint -> Math.rint(hint.normal()[1]))
                .containsExactlyInAnyOrder(-4.0, 4.0);
    }

    @Test
    void leavesMoreRegionsThanItCanFindToSubsetSimulation() {
        String largest = IntStream.rangeClosed(1, 300)
                .mapToObj(index -> "z[" + index + "]")
                .collect(Collectors.joining(", ", "max(", ")"));

        Estimate estimate = trial(300, largest, "prob(g > 5)").budget(30_000).first();

        assertThat(estimate.method()).isEqualTo("subset");
        assertAgrees(estimate, 1 - Math.pow(1 - BEYOND_FIVE, 300));
    }

    @Test
    void followsAHintWithAHundredCallsInManyDimensions() {
        double[] hint = new double[200];
        hint[0] = 2.8;
        hint[1] = 0.15;

        Estimate estimate = trial(200, "exp(3) - exp(z[1])", "prob(g < 0)")
                .hint(0, hint)
                .budget(100)
                .first();

        assertAgrees(estimate, BEYOND_THREE);
        assertThat(estimate.standardError()).isLessThan(0.06 * BEYOND_THREE);
        assertThat(estimate.note()).contains("any other region is left out");
    }

    @Test
    void findsTheMirrorImageOfAHint() {
        Estimate estimate = trial(4, "3 - abs(z[1])", "prob(g < 0)")
                .hint(0, 3, 0, 0, 0)
                .budget(100)
                .first();

        assertAgrees(estimate, 2 * BEYOND_THREE);
        assertThat(estimate.method()).isEqualTo("importance");
    }

    @Test
    void findsARegionAtRightAnglesInManyDimensionsWithFewCalls() {
        String second = IntStream.rangeClosed(2, 50)
                .mapToObj(index -> "z[" + index + "]")
                .collect(Collectors.joining(" + ", "(", ")/7"));

        Estimate estimate = trial(50, "min(5 - z[1], 5.0001 - " + second + ")", "prob(g < 0)")
                .budget(1000)
                .first();

        assertAgrees(estimate, 2 * BEYOND_FIVE);
    }

    @Test
    void measuresACurvedBoundaryCloselyWithAHundredCalls() {
        Estimate estimate = trial(2, "2.5 - z[1] + 0.2*z[2]^2", "prob(g < 0)")
                .hint(0, 2.5, 0)
                .budget(100)
                .first();

        // The integral of the normal density times Φ(-2.5 - 0.2 t²).
        assertAgrees(estimate, 4.2073e-3);
        assertThat(estimate.standardError()).isLessThan(0.02 * estimate.value());
    }

    @Test
    void doesNotLayLinesPastARegionBehindAJump() {
        Estimate estimate = trial(2, "if(z[1] > 0.5 or z[2] < 2, 3 - z[1], -1)", "prob(g < 0)")
                .hint(0, 3, 0)
                .budget(100)
                .first();

        assertThat(estimate.high()).isGreaterThan(0.0171);
    }

    @Test
    void doesNotLayLinesThroughASlab() {
        Estimate estimate = trial(2, "abs(z[1] - 2.1) - 0.1", "prob(g < 0)")
                .hint(0, 2, 0)
                .budget(300)
                .first();

        assertThat(estimate.method()).isEqualTo("monte-carlo");
    }

    @Test
    void doesNotLayLinesThroughASphere() {
        String squares = IntStream.rangeClosed(1, 100)
                .mapToObj(index -> "z[" + index + "]^2")
                .collect(Collectors.joining(" + "));

        Estimate estimate = trial(100, "160 - (" + squares + ")", "prob(g < 0)")
                .budget(2000)
                .first();

        assertThat(estimate.note()).doesNotContain("lines");
    }
}

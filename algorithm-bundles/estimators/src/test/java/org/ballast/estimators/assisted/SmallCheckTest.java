package org.ballast.estimators.assisted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Verdict;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.numerics.StandardNormal;
import org.ballast.testkit.CostlyStudy;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What `auto` makes of the 200 calls of a costly model. */
class SmallCheckTest {
    private static final Workbench BENCH = Workbench.create();

    /** The logarithms of strength and load are normal, so beta is 1.5 / hypot(0.3, 0.4) = 3. */
    private static final String LOGNORMAL_PAIR = """
            random:
              R: {distribution: lognormal, log_mean: 1.5, log_std: 0.3}
              S: {distribution: lognormal, log_mean: 0, log_std: 0.4}
            model: {formulas: {g: R - S}}
            """;

    private static final String AT_THREE = "subject_to: {strength: beta(g < 0) >= 3}\n";

    @Test
    void callsADesignAtItsLimitMarginalAndSaysWhatItCannotSee() {
        Outcome outcome = analyze(LOGNORMAL_PAIR + AT_THREE, new Request());
        Assessment.Check check = outcome.chosen().constraints().get(0);

        assertThat(check.verdict()).isIn(Verdict.MARGINAL, Verdict.MET);
        assertThat(check.quantity().high() - check.quantity().low()).isLessThan(0.03);
        assertCovers(check.quantity(), 3);
        assertThat(outcome.calls().search()).isLessThanOrEqualTo(200);
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("cannot see a way of failing"));
    }

    @Test
    void findsADesignViolatedThatIsATenthOfABetaShort() {
        Outcome outcome = analyze(LOGNORMAL_PAIR + AT_THREE.replace("3", "3.1"), new Request().budget(100));

        assertThat(outcome.has(Verdict.VIOLATED)).isTrue();
    }

    @Test
    void givesBothBoundsAndNoVerdictWhereTheModelFailsAtRandom() {
        // The root fails for a share of acos(0.998) / pi = 2% of the inputs, in no region.
        String failing = LOGNORMAL_PAIR.replace("R - S", "R - S + 0*sqrt(0.998 - cos(1e6*(R + S)))");
        Assessment.Check check = analyze(failing + AT_THREE, new Request())
                .chosen()
                .constraints()
                .get(0);

        assertThat(check.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(check.quantity().low()).isLessThan(StandardNormal.beta(0.0214));
        assertThat(check.ifFailedCallsSafe().orElseThrow().value()).isCloseTo(3, within(0.05));
    }

    @Test
    void judgesTheMomentsOfAHiddenMaximum() {
        // The larger of two independent standard normal values has the mean 1/sqrt(pi) and the variance 1 - 1/pi.
        double truth = 40 + 1 / Math.sqrt(Math.PI) + 3 * Math.sqrt(1 - 1 / Math.PI);
        String study = """
                random: {z: {distribution: normal, mean: 0, std: 1, size: 8}}
                model: {formulas: {peak: '40 + max(z[1] + z[2] + z[3] + z[4], z[5] + z[6] + z[7] + z[8])/2'}}
                subject_to: {stress: mean(peak) + 3*std(peak) <= %s}
                """.formatted(truth);
        Assessment.Check check =
                analyze(study, new Request()).chosen().constraints().get(0);

        assertThat(check.verdict()).isIn(Verdict.MARGINAL, Verdict.MET);
        // Plain sampling leaves a standard error of 0.14 with these calls.
        assertThat(check.quantity().standardError()).isLessThan(0.11);
        assertCovers(check.quantity(), truth);
    }

    @Test
    void leavesAQuantileOpenThatLiesBeyondWhatTheSurrogateReaches() {
        String study = """
                random: {z: {distribution: normal, mean: 0, std: 1, size: 2}}
                model: {formulas: {g: 'abs(z[1])'}}
                estimate: {far: 'quantile(g, 0.999999)'}
                """;
        Outcome outcome = analyze(study, new Request().budget(40));

        assertCovers(outcome.answer().orElseThrow().estimates().get("far"), StandardNormal.beta(5e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.5, 9})
    void claimsLittleOfAnOutputThatGivesNoHintOfFailure(double distance) {
        String study = """
                random: {z: {distribution: normal, mean: 0, std: 1, size: 3}}
                model: {formulas: {g: 'if(z[1] > %s, -1, 1)'}}
                subject_to: {rare: beta(g < 0) >= 4}
                """.formatted(distance);
        Assessment.Check check =
                analyze(study, new Request().budget(100)).chosen().constraints().get(0);

        assertThat(check.verdict()).isIn(Verdict.INCONCLUSIVE, Verdict.VIOLATED);
        assertThat(check.quantity().low()).isLessThan(3.5);
    }

    @Test
    void findsAVerySafeDesignMetBesideARuleThatTakesOneCall() {
        String study = """
                design: {a: {min: 40, max: 60}}
                random: {z: {distribution: normal, mean: 0, std: 1, size: 2}}
                model: {formulas: {g: 'a - z[1] - z[2]', mass: 2*a}}
                subject_to: {rare: beta(g < 0) >= 4.5, light: mass <= 120}
                """;
        Outcome outcome = analyze(study, new Request());

        assertThat(outcome.chosen().constraints()).allMatch(check -> check.verdict() == Verdict.MET);
        // Rounds of 50 and 100 calls, beside the one call for the mass.
        assertThat(outcome.calls().search() % 50).isIn(0L, 1L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 23})
    void keepsToAnyBudget(int budget) {
        Outcome outcome =
                analyze(LOGNORMAL_PAIR + AT_THREE + "estimate: {spread: std(g)}", new Request().budget(budget));

        assertThat(outcome.calls().search()).isLessThanOrEqualTo(budget);
        assertThat(outcome.has(Verdict.VIOLATED)).isFalse();
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("cannot see"));
    }

    @Test
    void doesWithoutAnInstalledSurrogate() {
        Workbench bare = BENCH.without("kriging", "opc-kriging");
        Outcome outcome = bare.analyze(CostlyStudy.of(bare.study(LOGNORMAL_PAIR + AT_THREE)), new Request());

        assertCovers(outcome.chosen().constraints().get(0).quantity(), 3);
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("may then be too short"));
    }

    /** Twice the 95% interval misses less than once in 10,000 times. */
    private static void assertCovers(Estimate estimate, double truth) {
        assertThat(truth).isBetween(2 * estimate.low() - estimate.value(), 2 * estimate.high() - estimate.value());
    }

    private static Outcome analyze(String study, Request request) {
        return BENCH.analyze(CostlyStudy.of(BENCH.study(study)), request);
    }
}

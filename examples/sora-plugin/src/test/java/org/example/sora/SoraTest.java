package org.example.sora;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ballast.api.InputException;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Solution;
import org.ballast.embed.Ballast;
import org.ballast.embed.Result;
import org.ballast.testkit.contract.AlgorithmContract;
import org.junit.jupiter.api.Test;

class SoraTest extends AlgorithmContract {
    private final Ballast ballast = Ballast.create().withPlugin(algorithm());

    @Override
    protected Algorithm algorithm() {
        return new Sora();
    }

    /** First-order methods reach 4.558, 1.964 in table 3 of the threshold shift method's paper. */
    @Test
    void reachesThePublishedDesignOnAConcaveLimit() {
        Result result = ballast.run("""
                design:
                  d1: {min: 0, max: 10, start: 5}
                  d2: {min: 0, max: 10, start: 5}
                random:
                  x1: {distribution: normal, mean: d1, std: 0.3}
                  x2: {distribution: normal, mean: d2, std: 0.3}
                model:
                  formulas:
                    along: 0.9063*x1 + 0.4226*x2 - 6
                    g1: 1 - x1^2*x2/20
                    g2: -1 + along^2 + along^3 - 0.6*along^4 + 0.4226*x1 - 0.9063*x2
                    g3: 1 - 80/(x1^2 + 8*x2 + 5)
                minimize: -((d1 + d2 - 10)^2)/30 - (d1 - d2 + 10)^2/120
                subject_to:
                  c1: beta(g1 > 0) >= 3
                  c2: beta(g2 > 0) >= 3
                  c3: beta(g3 > 0) >= 3
                algorithm: sora
                verify: {budget: 0}
                """);

        assertThat(result.status()).isEqualTo(Solution.Status.CONVERGED);
        assertThat(result.design().get("d1")).isCloseTo(4.558, within(0.005));
        assertThat(result.design().get("d2")).isCloseTo(1.964, within(0.005));
    }

    /** The limit is flat in the logarithms, so FORM is exact: the area is exp(3 √(0.3² + 0.4²)), and w = 2 h. */
    @Test
    void isExactForLognormalsBesideADeterministicRule() {
        Result result = ballast.run(bar(10));

        assertThat(result.design().get("w") * result.design().get("h")).isCloseTo(Math.exp(1.5), withinPercentage(0.1));
        assertThat(result.design().get("w") / result.design().get("h")).isCloseTo(2, withinPercentage(0.1));
        assertThat(result.chosen().has(Verdict.VIOLATED)).isFalse();
    }

    @Test
    void saysSoIfNoDesignIsSafe() {
        assertThat(ballast.run(bar(2)).status()).isEqualTo(Solution.Status.INFEASIBLE);
    }

    @Test
    void refusesASystemEvent() {
        assertThatThrownBy(() -> ballast.run(bar(10).replace("margin < 0", "margin < 0 or load > 9")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one comparison each");
    }

    private static String bar(int largestSide) {
        return """
                design:
                  w: {min: 0.5, max: LARGEST}
                  h: {min: 0.5, max: LARGEST}
                random:
                  strength: {distribution: lognormal, log_mean: 0, log_std: 0.3}
                  load: {distribution: lognormal, log_mean: 0, log_std: 0.4}
                model: {formulas: {margin: strength - load/(w*h)}}
                minimize: w + h
                subject_to:
                  holds: beta(margin < 0) >= 3
                  flat: w >= 2*h
                algorithm: sora
                """.replace("LARGEST", Integer.toString(largestSide));
    }
}

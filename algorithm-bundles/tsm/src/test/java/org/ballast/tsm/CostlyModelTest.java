package org.ballast.tsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.tsm.Bars.BENCH;
import static org.ballast.tsm.Bars.BOTH_AT_THREE;
import static org.ballast.tsm.Bars.PAIR;
import static org.ballast.tsm.Bars.assertOptimalAtThree;
import static org.ballast.tsm.Bars.beta;

import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Verdict;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.testkit.CostlyStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search and its default check, on a model that is taken as costly. */
class CostlyModelTest {
    @Test
    void getsItsAnswerConfirmedWithoutSpendingTheWholeCheck() {
        Outcome outcome = run(PAIR);

        assertThat(outcome.calls().verification()).isLessThan(200);
        for (int bar = 0; bar < 2; bar++) {
            Assessment.Check check = outcome.chosen().constraints().get(bar);
            assertThat(check.verdict()).isIn(Verdict.MET, Verdict.MARGINAL);
            assertThat(check.quantity().value())
                    .isCloseTo(beta(outcome.chosen().design().get(bar)), within(0.02));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.998, 0.95})
    void getsPastASolverThatFailsAtRandomAndGivesBothBounds(double cosine) {
        // The root fails for a share of acos(cosine) / pi of the inputs: 2% and 10%.
        Outcome outcome = run(PAIR.replace("F1/a", "F1/a + 0*sqrt(" + cosine + " - cos(1e6*(F1 + S2)))"));

        assertThat(outcome.calls().failed()).isPositive();
        assertThat(outcome.calls().search()).isLessThan(100);
        assertOptimalAtThree(outcome.chosen().design().toArray());
        assertThat(outcome.chosen().constraints()).allSatisfy(check -> {
            assertThat(check.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
            assertThat(check.ifFailedCallsSafe().orElseThrow().value()).isCloseTo(3, within(0.2));
        });
    }

    private static Outcome run(String model) {
        return BENCH.run(
                CostlyStudy.of(BENCH.study(model + BOTH_AT_THREE)),
                new Request().algorithm("tsm").seed(1));
    }
}

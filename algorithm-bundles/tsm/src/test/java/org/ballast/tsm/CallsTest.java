package org.ballast.tsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.tsm.Bars.BENCH;
import static org.ballast.tsm.Bars.BOTH_AT_THREE;
import static org.ballast.tsm.Bars.PAIR;
import static org.ballast.tsm.Bars.assertOptimalAtThree;
import static org.ballast.tsm.Bars.beta;
import static org.ballast.tsm.Bars.request;
import static org.ballast.tsm.Bars.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.ballast.api.model.Model;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;
import org.ballast.kernel.Outcome;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the method spends, and what it does with few calls. */
class CallsTest {
    private static final String STUDY = PAIR + BOTH_AT_THREE;

    @Test
    void reportsExactlyTheCallsThatTheModelSaw() {
        CountingPair model = new CountingPair();
        Outcome outcome = runOn(model);
        assertThat(outcome.calls().search()).isEqualTo(model.calls.get()).isLessThan(50);
        assertOptimalAtThree(outcome.chosen().design().toArray());
    }

    @Test
    void takesFewerStepsWithSeveralPointsInEach() {
        Outcome outcome = run(STUDY, "points_per_step=4");
        List<Outcome.HistoryRow> history = outcome.history();
        assertThat(history.get(1).calls() - history.get(0).calls()).isEqualTo(4);
        assertThat(history.size()).isLessThan(run(STUDY).history().size());
        assertOptimalAtThree(outcome.chosen().design().toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12})
    void keepsToAnyBudget(int budget) {
        Outcome outcome = BENCH.run(BENCH.study(STUDY), request().budget(budget));
        assertThat(outcome.ending().status()).isNotEqualTo(Outcome.Status.CONVERGED);
        assertThat(outcome.ending().reason()).contains("budget");
        assertThat(outcome.calls().search()).isLessThanOrEqualTo(budget);
        assertThat(outcome.answer()).isPresent();
    }

    @Test
    void saysHowUncertainADesignIsWhenTheBudgetEndsFirst() {
        Outcome outcome = BENCH.run(BENCH.study(STUDY), request().budget(17));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("the beta of first ±"));
        assertThat(beta(outcome.chosen().design().get(0))).isCloseTo(3, within(0.7));
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        assertThat(BENCH.run(BENCH.study(STUDY), request().jobs(3)).chosen().design())
                .isEqualTo(run(STUDY).chosen().design());
    }

    @Test
    void worksWithASurrogateThatHasNoVariance() {
        Outcome outcome = BENCH.run(BENCH.study(STUDY), request("surrogate=pce").budget(200));
        assertThat(outcome.ending().status()).isEqualTo(Outcome.Status.CONVERGED);
        assertOptimalAtThree(outcome.chosen().design().toArray());
    }

    @Test
    void worksOnTheModelItself() {
        assertOptimalAtThree(run(STUDY, "surrogate=none").chosen().design().toArray());
    }

    @Test
    void makesDoWithASmallBudgetOnTheModelItself() {
        Outcome outcome =
                BENCH.run(BENCH.study(STUDY), request("surrogate=none").budget(3000));
        assertThat(outcome.calls().search()).isLessThanOrEqualTo(3000);
        assertThat(beta(outcome.chosen().design().get(0))).isCloseTo(3, within(0.2));
    }

    private static Outcome runOn(Model model) {
        Workbench bench = BENCH.withModel("pair", model);
        return bench.run(
                bench.study(PAIR.substring(0, PAIR.indexOf("model:")) + "model: {use: pair}\n" + BOTH_AT_THREE),
                request());
    }

    private static final class CountingPair implements PointModel {
        private final AtomicLong calls = new AtomicLong();

        @Override
        public List<Variable> inputs() {
            return Stream.of("a", "b", "F1", "S1", "F2", "S2")
                    .map(Variable::scalar)
                    .toList();
        }

        @Override
        public List<String> outputs() {
            return List.of("unused", "g1", "g2");
        }

        @Override
        public double[] evaluatePoint(double[] inputs) {
            calls.incrementAndGet();
            return new double[] {
                Math.sin(1e3 * inputs[0]), inputs[3] - inputs[2] / inputs[0], inputs[5] - inputs[4] / inputs[1]
            };
        }
    }
}

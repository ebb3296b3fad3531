package org.ballast.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParetoTracerTest {
    private static final Workbench BENCH = Workbench.create();

    /** The mean is a and the deviation 1.1 - a^2 + (b - 0.5)^2, so the front is concave and has b = 0.5. */
    private static final String CONCAVE = """
            design:
              a: {min: 0, max: 1, start: 0.4}
              b: {min: 0, max: 1, start: 0.1}
            random: {x: {distribution: normal, mean: 0, std: 1}}
            model: {formulas: {y: a + (1.1 - a^2 + (b - 0.5)^2)*x}}
            minimize: [mean(y), std(y)]
            """;

    /** The reliability index is (a - 5)/2. */
    private static final String RELIABLE = """
            design: {a: {min: 7, max: 11, start: 9}}
            random: {load: {distribution: normal, mean: 5, std: 2}}
            model: {formulas: {g: a - load}}
            minimize: [prob(g < 0), a^2]
            """;

    private static Request request(String algorithm, int points) {
        return new Request().algorithm(algorithm).seed(1).verifyBudget(0).set("pareto.points=" + points);
    }

    private static Outcome run(String study, Request request) {
        return BENCH.run(BENCH.study(study), request);
    }

    private static double[] along(Outcome outcome, int variable) {
        return outcome.answer().orElseThrow().front().stream()
                .mapToDouble(point -> point.design().get(variable))
                .toArray();
    }

    @Test
    void coversAConcaveFrontWithSharedCallsAndNoWeaklyDominatedEnd() {
        Outcome outcome = run(CONCAVE, request("auto", 6));
        double[] a = along(outcome, 0);
        assertThat(outcome.method().algorithm()).contains("robust-mpss");
        assertThat(a).hasSize(6).isSorted();
        assertThat(a[0]).isCloseTo(0, within(0.01));
        assertThat(a[5]).isCloseTo(1, within(0.01));
        for (int index = 1; index < 6; index++) {
            // The parabola is 1.479 long.
            double gap = Math.hypot(a[index] - a[index - 1], a[index] * a[index] - a[index - 1] * a[index - 1]);
            assertThat(gap).isCloseTo(1.479 / 5, withinPercentage(35));
        }
        assertThat(Arrays.stream(along(outcome, 1))
                        .map(b -> Math.abs(b - 0.5))
                        .max()
                        .orElseThrow())
                .isLessThan(0.05);
        assertThat(outcome.calls().search()).isLessThan(250);
    }

    /** The root is not a number for 2% of the inputs. */
    @Test
    void findsTheSameFrontThoughSomeCallsFail() {
        String flaky = CONCAVE.replace("{y: a +", "{y: 0*sqrt(sin(1e5*(x + a)) + 0.998) + a +");
        Outcome outcome = run(flaky, request("robust-mpss", 4).set("points_per_step=60"));
        assertThat(outcome.calls().failed()).isBetween(1L, outcome.calls().search() / 15);
        double[] a = along(outcome, 0);
        assertThat(new double[] {a[0], a[3]}).containsExactly(new double[] {0, 1}, within(0.01));
        assertThat(along(outcome, 1)).containsExactly(new double[] {0.5, 0.5, 0.5, 0.5}, within(0.05));
    }

    @Test
    void spacesAProbabilityByItsReliabilityIndexOverTheReachableRange() {
        double[] a = along(run(RELIABLE, request("tmcmc", 5)), 0);
        assertThat(a).containsExactly(new double[] {11, 10, 9, 8, 7}, within(0.35));
    }

    @Test
    void maximizesBothAndSkipsTheGapsOfADiscreteFront() {
        Outcome outcome = run("""
                design: {n: {values: [1, 2, 3, 4, 5]}}
                maximize: [n, 'if(n > 1.5 and n < 3.5, 0, 10 - n)']
                """, request("tmcmc", 6));
        assertThat(along(outcome, 0)).containsExactlyInAnyOrder(1, 4, 5);
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("Only 3 of the 6"));
    }

    @Test
    void saysSoWhenTheObjectivesDoNotConflict() {
        Outcome outcome = run(CONCAVE.replace("a + (1.1 - a^2", "1 + a + (1.1 + a"), request("robust-mpss", 5));
        assertThat(along(outcome, 0)).containsExactly(new double[] {0}, within(0.01));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("single point"));
    }

    @Test
    void saysSoWhenNothingIsFeasible() {
        Outcome outcome = run(CONCAVE + "subject_to: {far: mean(y) >= 3}\n", request("robust-mpss", 5));
        assertThat(outcome.ending().status()).isEqualTo(Outcome.Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 60})
    void keepsToAnyBudget(int budget) {
        Outcome outcome = run(CONCAVE, request("robust-mpss", 4).budget(budget));
        assertThat(outcome.calls().search()).isLessThanOrEqualTo(budget);
        assertThat(outcome.ending().status()).isEqualTo(Outcome.Status.BUDGET);
    }
}

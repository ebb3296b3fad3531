package org.ballast.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;
import org.ballast.api.problem.Design;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What matters once a call is dear: failures, earlier calls, batches, and the choice of the method. */
class CostlyModelTest {
    private static final String STUDY = Studies.BOWL.replaceAll("(?s)model:.*minimize", "model: {use: bowl}\nminimize");

    /** The nearest point to (3, 2) on x + y = 6 is (3.5, 2.5). */
    private static final String DETERMINISTIC = """
            design: {x: {min: 0, max: 10}, y: {min: 0, max: 10}}
            model: {use: bowl}
            minimize: f
            subject_to: {safe: g >= 0}
            """;

    private record Bowl(Flaky flaky) implements PointModel {
        @Override
        public List<Variable> inputs() {
            return List.of(Variable.scalar("x"), Variable.scalar("y"));
        }

        @Override
        public List<String> outputs() {
            return List.of("f", "g");
        }

        @Override
        public boolean costly() {
            return true;
        }

        @Override
        public double[] evaluatePoint(double[] at) {
            flaky.call(at);
            return new double[] {Math.pow(at[0] - 3, 2) + Math.pow(at[1] - 2, 2) + 1, at[0] + at[1] - 6};
        }
    }

    private static Outcome run(String study, Flaky flaky, Request request) {
        Workbench bench = Studies.BENCH.withModel("bowl", new Bowl(flaky));
        return bench.run(bench.study(study), request);
    }

    /** The model is a quadratic, so the design is this exact only if no stand-in for a failed call entered a fit. */
    @ParameterizedTest
    @CsvSource({"robust-mpss, default, 0.01", "robust-mpss, paper, 0.05", "robust-direct, default, 0.02"})
    void leavesFailedCallsOutAndDoesNotReturnToThem(String algorithm, String preset, double tolerance) {
        Flaky flaky = Flaky.onShare(0.02);
        Outcome outcome = run(STUDY, flaky, Studies.request(algorithm, "preset=" + preset, "points_per_step=100"));
        Studies.assertBowlSolved(outcome, tolerance);
        flaky.assertFailedAndNeverAskedAgain();
        assertThat(outcome.calls().failed()).isPositive();
    }

    @Test
    void stepsAsideIfTheCallAtItsAnswerFails() {
        Design answer = run(DETERMINISTIC, Flaky.onShare(0), Studies.request("robust-mpss"))
                .chosen()
                .design();
        Flaky flaky = new Flaky(inputs -> Arrays.equals(inputs, answer.toArray()));
        Outcome outcome =
                run(DETERMINISTIC, flaky, Studies.request("robust-mpss").verifyBudget(10));
        flaky.assertFailedAndNeverAskedAgain();
        assertThat(outcome.has(Verdict.MET)).isTrue();
        assertThat(outcome.chosen().design().toArray()).containsExactly(new double[] {3.5, 2.5}, within(0.01));
    }

    @Test
    void isChosenForMeansAloneAndForDeterministicStudiesAndNeedsNoMoreCallsThanItSays() {
        for (String study : List.of(DETERMINISTIC, STUDY.replace("mean(g) - 3*std(g) >= 0", "a + b >= 6"))) {
            Outcome outcome = run(study, Flaky.onShare(0), Studies.request("auto"));
            Suitability claim = new RobustMpss().suitability(outcome.study().problem());
            assertThat(claim.rating()).isEqualTo(Suitability.Rating.SPECIALIZED);
            assertThat(outcome.calls().search()).isLessThanOrEqualTo(claim.expectedCalls());
            assertThat(outcome.chosen().design().toArray()).containsExactly(new double[] {3.5, 2.5}, within(0.01));
        }
    }

    @Test
    void asksForWholeStepsOfPoints() {
        Outcome outcome = Studies.run("robust-nonsmooth", Studies.request("robust-mpss", "points_per_step=48"));
        assertThat(outcome.history()).isNotEmpty().allMatch(row -> row.calls() % 48 == 0);
    }

    @Test
    void needsFewCallsAfterAnEarlierRun() {
        Workbench bench = Studies.BENCH.withModel("bowl", new Bowl(Flaky.onShare(0)));
        List<Rerun.Run> runs = Rerun.of(
                bench, STUDY, STUDY.replace(">= 0", ">= 0.1"), Rerun.Handover.EVERYTHING, Rerun.Handover.CALLS);
        double shift = Studies.BOWL_SHIFT + 0.05;
        for (Rerun.Run again : runs.subList(1, 3)) {
            assertThat(again.calls()).isLessThan(runs.get(0).calls() / 4);
            assertThat(again.design().toArray()).containsExactly(new double[] {3 + shift, 2 + shift}, within(0.01));
        }
    }
}

package org.ballast.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.ballast.api.problem.Design;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.study.Study;
import org.ballast.testkit.Judge;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HiddenMaximumTest {
    private static final Workbench SOUND = Studies.BENCH.withModel("beam", new Beam(Flaky.onShare(0)));

    private static void assertSolved(Design design, double limit) {
        Judge judge = Judge.at(SOUND.study(Beam.study(limit)), design, 20_000);
        assertThat(judge.objective()).isCloseTo(Beam.leastVolume(limit), withinPercentage(1));
        assertThat(judge.worstExcessInTolerances()).isLessThan(0.5);
    }

    @Test
    void isSolvedThoughCallsFailAndCheaplyAgainForATighterLimit() {
        Flaky flaky = Flaky.onShare(0.02);
        List<Rerun.Run> runs = Rerun.of(
                Studies.BENCH.withModel("beam", new Beam(flaky)),
                Beam.study(400),
                Beam.study(388),
                Rerun.Handover.EVERYTHING,
                Rerun.Handover.CALLS);
        flaky.assertFailedAndNeverAskedAgain();
        assertSolved(runs.get(0).design(), 400);
        assertSolved(runs.get(1).design(), 388);
        assertSolved(runs.get(2).design(), 388);
        assertThat(runs.get(0).calls()).isLessThan(1000);
        assertThat(runs.get(1).calls()).isLessThan(runs.get(0).calls() / 3);
        assertThat(runs.get(2).calls()).isLessThan(2 * runs.get(0).calls() / 3);
    }

    @Test
    void isSolvedWithoutRandomVariables() {
        Outcome outcome = SOUND.run(SOUND.study(Beam.studyWithoutScatter(400)), Studies.request("robust-mpss"));
        Judge judge = Judge.at(outcome.study(), outcome.chosen().design(), 1);
        assertThat(judge.objective()).isCloseTo(Beam.leastVolumeWithoutScatter(400), withinPercentage(1));
        assertThat(judge.isFeasible()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {19, 22, 60, 130})
    void keepsToAnyBudget(int budget) {
        Outcome outcome = SOUND.run(
                SOUND.study(Beam.study(400)), Studies.request("robust-mpss").budget(budget));
        assertThat(outcome.calls().search()).isLessThanOrEqualTo(budget);
        assertThat(outcome.ending().status()).isEqualTo(Outcome.Status.BUDGET);
    }

    @Test
    void doesNotDependOnTheNumberOfThreads() {
        Study study = SOUND.study(Beam.study(400));
        Request request = Studies.request("robust-mpss", "points_per_step=40").budget(240);
        assertThat(SOUND.run(study, request.jobs(3)).chosen().design())
                .isEqualTo(SOUND.run(study, request.jobs(1)).chosen().design());
    }
}

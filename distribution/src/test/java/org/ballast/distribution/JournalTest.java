package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.ballast.api.InputException;
import org.ballast.kernel.Flag;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.operations.Finished;
import org.ballast.operations.Resumption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resuming and extending a run. */
class JournalTest extends CostlyRuns {
    @ParameterizedTest
    @CsvSource({"tsm, 3", "tsm, 16", "tmcmc, 170"})
    void aResumedRunRepeatsNoCallAndEndsAsAnUnbrokenOne(String algorithm, int stopAt) throws IOException {
        Finished unbroken = run("whole", new Request().algorithm(algorithm).budget(300));
        List<List<Double>> unbrokenCalls = List.copyOf(model.calls);
        model.calls.clear();

        runUntil(stopAt, "broken", new Request().algorithm(algorithm).budget(300));
        Finished resumed = resume("broken", false, new Flag("--jobs", "4"));

        assertThat(withoutTime(resumed)).isEqualTo(withoutTime(unbroken));
        assertThat(folder.resolve("broken/history.csv")).hasSameTextualContentAs(folder.resolve("whole/history.csv"));
        assertThat(model.calls).doesNotHaveDuplicates().containsExactlyInAnyOrderElementsOf(unbrokenCalls);
        Outcome.Calls counted = resumed.outcome().calls();
        assertThat(counted.search() + counted.verification()).isEqualTo(unbrokenCalls.size());
    }

    @Test
    void aChangedSolverIsNamedAndOnceAcceptedItsEarlierCallsStand() throws IOException {
        runUntil(5, "run", new Request());
        Files.writeString(folder.resolve("solver.txt"), "version 2");
        model.broken = true;

        assertThatThrownBy(() -> resume("run", false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("solver.txt")
                .hasMessageContaining("--accept-changes");
        Finished resumed = resume("run", true);

        assertThat(model.calls).doesNotHaveDuplicates().hasSizeGreaterThan(5);
        assertThat(resumed.outcome().calls().failed()).isEqualTo(model.calls.size() - 5);
        assertThat(resumed.outcome().warnings()).anyMatch(warning -> warning.contains("after 5 calls"));
        assertThat(folder.resolve("run/solver.txt")).hasContent("version 2");
        assertThat(folder.resolve("run/earlier/1/solver.txt")).hasContent("version 1");
    }

    @Test
    void aRunWhoseFirstCallsFailStopsAtOnceAndGoesOnWhenTheSolverIsMended() throws IOException {
        model.broken = true;
        Finished failed = run("run", new Request().algorithm("tmcmc").budget(300));
        assertThat(failed.outcome().ending().reason()).contains("all 10 model calls failed", "no licence");
        assertThat(model.calls).hasSize(10);

        model.broken = false;
        Files.writeString(folder.resolve("solver.txt"), "version 2");

        assertThat(resume("run", true).outcome().calls().failed()).isZero();
    }

    @Test
    void aChangedStudyStartsAnewAndIsGivenEveryCall() throws IOException {
        runUntil(30, "run", new Request().algorithm("tsm"));
        Files.writeString(folder.resolve("study.yaml"), CostlyMargin.STUDY.replace("std: 0.5", "std: 0.4"));

        assertThatThrownBy(() -> resume("run", false)).hasMessageContaining("the study");
        Outcome outcome = resume("run", true).outcome();

        assertThat(outcome.calls().reused()).isEqualTo(30);
        // (d - 3)^2 = 4 (0.01 d^2 + 0.16)
        assertThat(outcome.chosen().design().get(0)).isCloseTo(4.1525, within(0.04));
        assertThat(model.calls).doesNotHaveDuplicates();
    }

    @Test
    void anExtensionGoesOnFromEveryCallWithinTheNewBudget() {
        Finished first = run("run", new Request().algorithm("tsm").budget(4));
        assertThat(first.outcome().ending().status()).isEqualTo(Outcome.Status.BUDGET);

        Finished extended = resume("run", false, new Flag("--budget", "50"));
        Outcome.Calls calls = extended.outcome().calls();

        assertThat(extended.outcome().ending().status()).isEqualTo(Outcome.Status.CONVERGED);
        // (d - 3)^2 = 4 (0.01 d^2 + 0.25)
        assertThat(extended.outcome().chosen().design().get(0)).isCloseTo(4.3218, within(0.04));
        assertThat(calls.search()).isLessThanOrEqualTo(50);
        assertThat(model.calls).doesNotHaveDuplicates().hasSize((int)
                (calls.search() + calls.verification() + calls.reused()));
        assertThat(withoutTime(resume("run", false))).isEqualTo(withoutTime(extended));
        assertThatThrownBy(() -> resume("run", false, new Flag("--budget", "20")))
                .hasMessageContaining("can only extend");
    }

    @Test
    void aFailedCallInTheMiddleOfASearchIsTheFirstToBeRetried() {
        model.beforeCall = made -> model.broken = made == 1;
        run("run", new Request());
        model.beforeCall = made -> {};
        int made = model.calls.size();

        operations
                .resume(new Resumption(folder.resolve("run"), List.of(), Optional.empty(), false, true))
                .execute(new Progress() {});

        assertThat(model.calls.get(made)).isEqualTo(model.calls.get(1));
    }

    @Test
    void aNewCheckIsGivenTheOldOnesCallsAndTheOldResultIsKept() throws IOException {
        Finished first = run("run", new Request().verifyBudget(20));

        Finished second = resume("run", false, new Flag("--verify-budget", "80"));
        Outcome.Calls calls = second.outcome().calls();

        assertThat(calls.reused()).isEqualTo(first.outcome().calls().verification());
        assertThat(model.calls).doesNotHaveDuplicates().hasSize((int)
                (calls.search() + calls.verification() + calls.reused()));
        assertThat(folder.resolve("run/earlier/1/result.json")).hasContent(first.json());
        assertThat(folder.resolve("run/report.html")).content().contains("resume RUN_FOLDER --verify-budget 80");
        assertThat(withoutTime(resume("run", false))).isEqualTo(withoutTime(second));
    }

    @Test
    void anAcceptedEditOfTheCopyStandsAndARaisedBudgetInItExtendsTheRun() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), CostlyMargin.STUDY + "budget: 60\nalgorithm: tmcmc\n");
        run("run", new Request());
        Files.writeString(folder.resolve("run/study.yaml"), CostlyMargin.STUDY + "budget: 100\nalgorithm: tmcmc\n");

        Finished edited = resume("run", true);

        assertThat(edited.outcome().method().budget()).hasValue(100);
        assertThat(edited.outcome().warnings()).noneMatch(warning -> warning.contains("another path"));
        assertThat(withoutTime(resume("run", false))).isEqualTo(withoutTime(edited));
    }

    @Test
    void aRunGoesOnFromItsOwnCopiesWhenTheOriginalsAreGone() throws IOException {
        runUntil(5, "what? 100% sure", new Request());
        Files.delete(folder.resolve("study.yaml"));
        Files.delete(folder.resolve("solver.txt"));

        assertThat(resume("what? 100% sure", false).outcome().ending().status()).isEqualTo(Outcome.Status.CONVERGED);
        assertThat(model.calls).doesNotHaveDuplicates();
    }
}

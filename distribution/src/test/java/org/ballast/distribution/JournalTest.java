package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.api.InputException;
import org.ballast.api.problem.Design;
import org.ballast.fitting.FitRequest;
import org.ballast.fitting.FitResult;
import org.ballast.kernel.Flag;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.operations.Finished;
import org.ballast.operations.Operations;
import org.ballast.operations.Order;
import org.ballast.operations.Resumption;
import org.ballast.operations.StoredJob;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resuming, extending, reusing and exporting the calls of a costly model. */
class JournalTest {
    @TempDir
    Path folder;

    private final CostlyMargin model = new CostlyMargin();
    private final Operations operations =
            new Operations(Workbench.create().withModel("margin", model).catalogue());

    @BeforeEach
    void writeStudy() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), CostlyMargin.STUDY);
        Files.writeString(folder.resolve("solver.txt"), "version 1");
    }

    private Order order(String out, Request request, String... reuse) {
        List<Path> sources = Stream.of(reuse).map(folder::resolve).toList();
        return new Order(
                folder.resolve("study.yaml").toString(), request, Optional.of(folder.resolve(out)), sources, false);
    }

    private Finished run(String out, Request request, String... reuse) {
        return operations.run(order(out, request, reuse)).execute(new Progress() {});
    }

    /** A model that throws ends the job as a crash would, before the call is made. */
    private void runUntil(int calls, String out, Request request) {
        model.beforeCall = made -> {
            if (made >= calls) {
                throw new IllegalStateException("the power failed");
            }
        };
        assertThat(run(out, request).outcome().ending().status()).isEqualTo(Outcome.Status.FAILED);
        model.beforeCall = made -> {};
    }

    private Finished resume(String out, boolean acceptChanges, Flag... flags) {
        return operations
                .resume(new Resumption(folder.resolve(out), List.of(flags), Optional.empty(), acceptChanges, false))
                .execute(new Progress() {});
    }

    private static String withoutTime(Finished finished) {
        return finished.json().replaceAll("\"seconds\": .*", "");
    }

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
    void anotherTargetStartsFromARunOrFromItsExport() throws IOException {
        Outcome first = run("first", new Request()).outcome();
        int made = model.calls.size();
        StringWriter csv = new StringWriter();
        assertThat(operations.export(folder.resolve("first"), csv)).isEqualTo(made);
        Files.writeString(folder.resolve("calls.csv"), csv.toString());
        Files.writeString(folder.resolve("study.yaml"), CostlyMargin.STUDY.replace(">= 2", ">= 2.5"));

        for (String source : List.of("first", "calls.csv")) {
            Outcome second = run("from-" + source, new Request(), source).outcome();

            assertThat(second.calls().reused()).isEqualTo(made);
            assertThat(second.calls().search()).isLessThan(first.calls().search());
            // (d - 3)^2 = 6.25 (0.01 d^2 + 0.25)
            assertThat(second.chosen().design().get(0)).isCloseTo(4.7184, within(0.04));
        }
    }

    @Test
    void aVerdictNeverRestsOnAReusedCall() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), """
                constants: {r: 1, s: 3.5}
                design: {d: {values: [1, 5]}}
                model: {use: margin}
                minimize: d
                subject_to: {safe: g >= 0}
                """);
        Files.writeString(folder.resolve("other.csv"), "d,g,load\n1,7,3.5\n5,8,3.5\n");

        Outcome outcome = run("run", new Request(), "other.csv").outcome();

        assertThat(outcome.chosen().design()).isEqualTo(Design.of(5));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("may be of another model"));
        resume("run", false);
        assertThat(model.calls).containsExactly(List.of(1.0, 1.0, 3.5), List.of(5.0, 1.0, 3.5));
    }

    @Test
    void aFolderWithTheUsersOwnFilesInTheWayIsRefused() throws IOException {
        Files.createDirectories(folder.resolve("one/calls/20240115"));
        Files.writeString(Files.createDirectory(folder.resolve("other")).resolve("solver.txt"), "mine");

        assertThatThrownBy(() -> run("one", new Request())).hasMessageContaining("already holds calls");
        assertThatThrownBy(() -> run("other", new Request())).hasMessageContaining("already holds solver.txt");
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
    void aModelsOptionOnTheCommandLineIsRefusedAndNotIgnored() {
        assertThatThrownBy(() -> run("run", new Request().set("command.timeout=1")))
                .hasMessageContaining("in the study, under model");
    }

    @Test
    void aDesignThatWasNeverFeasibleIsNotListedAsSuch() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), CostlyMargin.STUDY.replace("max: 10, start: 8", "max: 2"));

        run("run", new Request().algorithm("tsm").verifyBudget(0));

        assertThat(folder.resolve("run/designs.csv"))
                .content()
                .contains("false")
                .doesNotContain("true");
    }

    @Test
    void callsOfAnotherSolverAreNotReused() throws IOException {
        run("first", new Request());
        Files.writeString(folder.resolve("solver.txt"), "version 2");

        assertThatThrownBy(() -> run("second", new Request(), "first"))
                .hasMessageContaining("differs from this one in solver.txt");
        assertThat(folder.resolve("second")).doesNotExist();
    }

    @Test
    void aFitOfAnExportTakesNoOutputForAnInput() throws IOException {
        run("run", new Request());
        try (var csv = Files.newBufferedWriter(folder.resolve("calls.csv"))) {
            operations.export(folder.resolve("run"), csv);
        }

        FitRequest request =
                new FitRequest(folder.resolve("calls.csv"), "pce", Optional.of("g"), List.of(), Optional.empty(), 1);
        FitResult fit = operations
                .fit(request, List.of(), Optional.of(folder.resolve("fit")))
                .fit();

        assertThat(fit.inputs()).containsExactly("d", "r", "s");
        assertThat(fit.error()).isLessThan(1e-9);
    }

    @Test
    void aLiveRunCanBeExportedButNotResumedOrOverwritten() throws IOException {
        StoredJob live = operations.run(order("run", new Request()));

        assertThatThrownBy(() -> resume("run", false)).hasMessageContaining("the run is live");
        assertThatThrownBy(() -> run("run", new Request())).hasMessageContaining("never overwritten");
        assertThat(operations.export(folder.resolve("run"), new StringWriter())).isZero();
        assertThat(withoutTime(live.execute(new Progress() {}))).isEqualTo(withoutTime(resume("run", false)));
    }

    @Test
    void aRunGoesOnFromItsOwnCopiesWhenTheOriginalsAreGone() throws IOException {
        runUntil(5, "what? 100% sure", new Request());
        Files.delete(folder.resolve("study.yaml"));
        Files.delete(folder.resolve("solver.txt"));

        assertThat(resume("what? 100% sure", false).outcome().ending().status()).isEqualTo(Outcome.Status.CONVERGED);
        assertThat(model.calls).doesNotHaveDuplicates();
    }

    @Test
    void aNewerOrDamagedDatabaseIsRefused() throws Exception {
        runUntil(5, "run", new Request());
        alter("run", "PRAGMA user_version = 2");
        assertThatThrownBy(() -> resume("run", false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a newer Ballast");

        Files.writeString(
                folder.resolve("run/run.db"), "not a database, though long enough to hold a header".repeat(9));
        assertThatThrownBy(() -> resume("run", false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("run.db");
    }

    @Test
    void aJournalThatCannotBeWrittenStopsTheRunAndLosesNothingInIt() throws Exception {
        String unbroken = withoutTime(run("whole", new Request()));
        model.calls.clear();
        StoredJob job = operations.run(order("run", new Request()));
        alter(
                "run",
                "CREATE TRIGGER no_room BEFORE INSERT ON calls WHEN (SELECT count(*) FROM calls) = 7"
                        + " BEGIN SELECT RAISE(ROLLBACK, 'disk is full'); END");

        assertThat(job.execute(new Progress() {}).outcome().ending().reason()).contains("disk is full");
        List<List<Double>> journaled = List.copyOf(model.calls.subList(0, 7));
        model.calls.clear();
        alter("run", "DROP TRIGGER no_room");

        assertThat(withoutTime(resume("run", false))).isEqualTo(unbroken);
        assertThat(model.calls).doesNotContainAnyElementsOf(journaled);
    }

    private void alter(String run, String sql) throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(run + "/run.db"));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}

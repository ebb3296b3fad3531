package org.ballast.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ballast.command.Solver.await;
import static org.ballast.command.Solver.callsAt;
import static org.ballast.command.Solver.values;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.ballast.api.model.Model;
import org.ballast.kernel.execution.CallRunner;
import org.ballast.kernel.execution.CallRunner.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stop fails no call and loses no result, and nothing that it leaves is mistaken for one. */
class StopsTest {
    private Solver solver;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        solver = new Solver(folder);
    }

    @Test
    void anInterruptEndsEveryTreeAndHandsOverNoCutOffCall() throws Exception {
        Model model = solver.script("(sleep 600 & echo $! >> \"$here/pids\"); echo $$ >> \"$here/pids\"; await never");

        assertThat(runUntil(model, () -> await(() -> solver.lines("pids").size() == 4)))
                .isEmpty();
        assertThat(solver.lines("pids")).noneMatch(Solver::isRunning);
        assertThat(solver.starts()).hasSize(2);
        assertThat(solver.keptFolders()).isEmpty();
    }

    @Test
    void aSolverThatDiesOfTheSignalBeforeBallastHearsOfItIsNoFailedCall() throws Exception {
        Model model = solver.script("echo $$ >> \"$here/pids\"; kill -TERM $$");

        // The third start shows that Ballast has seen a death.
        assertThat(runUntil(model, () -> await(() -> solver.starts().size() == 3)))
                .isEmpty();
        assertThat(solver.keptFolders()).isEmpty();
    }

    @Test
    void aSolverThatFindsTheDiskFullStopsTheRun() throws IOException {
        Model model = solver.script("[ $x = 1.0 ] || cp inputs.json /dev/full || exit 1; answer 1", "env: {LC_ALL: C}");
        List<Finished> finished = new ArrayList<>();

        try (CallRunner runner = solver.open(model, 1)) {
            assertThatThrownBy(() -> runner.run(callsAt(1, 2), finished::addAll))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("No space left on device");
        }
        assertThat(values(finished)).containsExactly(1);
        assertThat(solver.keptFolders()).isEmpty();
    }

    @Test
    void outputsAreNotBelievedIfNothingMoreCanBeWritten() throws IOException {
        Model model = solver.script("answer 1.2; ln -s /dev/full .ballast-exit");

        assertThatThrownBy(() -> solver.run(model, 1, 1)).isInstanceOf(UncheckedIOException.class);
        assertThat(solver.keptFolders()).isEmpty();
    }

    @Test
    void aCallThatEndedButWasNotJournaledIsCollected() throws IOException {
        Model model = endWithoutJournaling();

        assertThat(values(solver.run(model, 1, 5))).containsExactly(5);
        assertThat(solver.starts()).hasSize(1);
        assertThat(solver.keptFolders()).isEmpty();
    }

    @Test
    void aFolderOfOtherInputsIsNotCollected() throws IOException {
        assertThat(values(solver.run(endWithoutJournaling(), 1, 6))).containsExactly(6);
        assertThat(solver.keptFolders()).isEmpty();
    }

    @Test
    void aFailedCallThatIsAskedForAgainGetsAllItsRetries() throws IOException {
        Model model = solver.script("exit 1", "retries: 1");

        solver.run(model, 1, 5);
        solver.run(model, 1, 5);

        assertThat(solver.starts()).hasSize(4);
        assertThat(solver.keptFolders()).containsExactly("000001.4");
    }

    @Test
    void aFolderOfAnotherSolverIsNotCollected() throws IOException {
        endWithoutJournaling();

        assertThat(values(solver.run(solver.script("answer -$x"), 1, 5))).containsExactly(-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {".ballast-call", ".ballast-exit", "outputs.json"})
    void aHalfWrittenFolderIsRunAgain(String file) throws IOException {
        Model model = endWithoutJournaling();
        Path cut = solver.calls().resolve("000001").resolve(file);
        Files.writeString(cut, Files.readString(cut).substring(0, (int) Files.size(cut) - 2));

        assertThat(values(solver.run(model, 1, 5))).containsExactly(5);
        assertThat(solver.starts()).hasSize(2);
        assertThat(solver.keptFolders()).isEmpty();
    }

    @Test
    void theFolderOfACallThatWasJournaledIsRemovedOnResume() throws IOException {
        Model model = endWithoutJournaling();

        solver.run(model, 1, callsAt(5, 6).subList(1, 2));

        assertThat(solver.keptFolders()).isEmpty();
    }

    @Test
    void anOrphanIsEndedAndAStrangerWithItsNumberIsNot() throws Exception {
        Model model = endWithoutJournaling();
        Process orphan = new ProcessBuilder("sleep", "600").start();
        Process stranger = new ProcessBuilder("sleep", "600").start();
        try {
            noteProcess(
                    "000002", orphan.pid() + " " + orphan.info().startInstant().orElseThrow());
            noteProcess("000003", stranger.pid() + " 2001-01-01T00:00:00Z");

            assertThat(values(solver.run(model, 1, 5, 6, 7))).containsExactly(5, 6, 7);
            assertThat(orphan.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            orphan.destroyForcibly();
            stranger.destroyForcibly();
        }
    }

    private void noteProcess(String call, String identity) throws IOException {
        Path folder = Files.createDirectory(solver.calls().toRealPath().resolve(call));
        Files.writeString(folder.resolve(".ballast-process"), identity + " " + folder + "\n");
    }

    /** Leaves the folder of call 1, at x = 5, as a journal that cannot be written does. */
    private Model endWithoutJournaling() throws IOException {
        Model model = solver.script("answer $x");
        try (CallRunner runner = solver.open(model, 1)) {
            assertThatThrownBy(() -> runner.run(callsAt(5), finished -> {
                        throw new IllegalStateException("journal");
                    }))
                    .hasMessage("journal");
        }
        assertThat(solver.keptFolders()).containsExactly("000001");
        return model;
    }

    /** Runs three calls on two jobs, and interrupts them once the wait is over. */
    private List<Finished> runUntil(Model model, Runnable wait) throws Exception {
        List<Finished> finished = new ArrayList<>();
        try (CallRunner runner = solver.open(model, 2)) {
            CompletableFuture<Void> stop =
                    CompletableFuture.runAsync(wait).whenComplete((done, error) -> runner.interrupt());
            runner.run(callsAt(1, 2, 3), finished::addAll);
            stop.get();
        }
        return finished;
    }
}

package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import org.ballast.api.InputException;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.operations.StoredJob;
import org.junit.jupiter.api.Test;

/** What a run folder refuses, survives and holds. */
class RunFolderTest extends CostlyRuns {
    @Test
    void aFolderWithTheUsersOwnFilesInTheWayIsRefused() throws IOException {
        Files.createDirectories(folder.resolve("one/calls/20240115"));
        Files.writeString(Files.createDirectory(folder.resolve("other")).resolve("solver.txt"), "mine");

        assertThatThrownBy(() -> run("one", new Request())).hasMessageContaining("already holds calls");
        assertThatThrownBy(() -> run("other", new Request())).hasMessageContaining("already holds solver.txt");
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
    void aLiveRunCanBeExportedButNotResumedOrOverwritten() throws IOException {
        StoredJob live = operations.run(order("run", new Request()));

        assertThatThrownBy(() -> resume("run", false)).hasMessageContaining("the run is live");
        assertThatThrownBy(() -> run("run", new Request())).hasMessageContaining("never overwritten");
        assertThat(operations.export(folder.resolve("run"), new StringWriter())).isZero();
        assertThat(withoutTime(live.execute(new Progress() {}))).isEqualTo(withoutTime(resume("run", false)));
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

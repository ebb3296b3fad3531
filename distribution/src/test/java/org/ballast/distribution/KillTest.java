package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.ballast.operations.Operations;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real runs of a real solver, killed with no chance to clean up. */
class KillTest {
    @TempDir
    Path folder;

    @Test
    void aRunKilledAtSeededMomentsRepeatsNoJournaledCallAndEndsWithTheSameBits() throws Exception {
        Installation ballast = new Installation(folder);
        GatedSolver solver = GatedSolver.in(folder);
        String flags = " --algorithm tmcmc --budget 200 --json";
        String unbroken =
                ballast.run("run gated.yaml --out whole --jobs 1" + flags).out();
        int calls = solver.begun().size();

        String command = "run gated.yaml --out killed --jobs 3" + flags;
        int journaled = 0;
        for (int moment : new Random(7).ints(4, 1, calls - 20).sorted().toArray()) {
            solver.forget();
            solver.letThrough(moment + 15);
            Process process = ballast.start(command);
            GatedSolver.await(() -> solver.begun().stream().anyMatch(number -> number >= moment));
            List<ProcessHandle> solvers = process.descendants().toList();
            process.destroyForcibly().waitFor();
            solvers.forEach(ProcessHandle::destroyForcibly);

            // Three calls may run, and three more may have ended and be on their way into the journal.
            assertThat(journaled()).as("journaled calls").isGreaterThanOrEqualTo(Math.max(journaled, moment - 6));
            journaled = journaled();
            command = "resume killed --json";
        }
        solver.forget();
        solver.letThrough(calls);
        String resumed = ballast.run(command).out();

        assertThat(withoutTime(resumed)).contains("\"design\"").isEqualTo(withoutTime(unbroken));
        assertThat(journaled()).isEqualTo(calls);
        assertThat(solver.begun().size()).isLessThanOrEqualTo(calls - journaled);
        assertThat(folder.resolve("killed/history.csv")).hasSameTextualContentAs(folder.resolve("whole/history.csv"));
    }

    private int journaled() throws IOException {
        return new Operations(Workbench.create().catalogue()).export(folder.resolve("killed"), new StringWriter());
    }

    private static String withoutTime(String json) {
        return json.replaceAll("\"seconds\": .*", "");
    }
}

package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.kernel.Flag;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.operations.Finished;
import org.ballast.operations.Operations;
import org.ballast.operations.Order;
import org.ballast.operations.Resumption;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs of a costly model in a folder of the test's. */
abstract class CostlyRuns {
    @TempDir
    Path folder;

    final CostlyMargin model = new CostlyMargin();
    final Operations operations =
            new Operations(Workbench.create().withModel("margin", model).catalogue());

    @BeforeEach
    void writeStudy() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), CostlyMargin.STUDY);
        Files.writeString(folder.resolve("solver.txt"), "version 1");
    }

    Order order(String out, Request request, String... reuse) {
        List<Path> sources = Stream.of(reuse).map(folder::resolve).toList();
        return new Order(
                folder.resolve("study.yaml").toString(), request, Optional.of(folder.resolve(out)), sources, false);
    }

    Finished run(String out, Request request, String... reuse) {
        return operations.run(order(out, request, reuse)).execute(new Progress() {});
    }

    /** A model that throws ends the job as a crash would, before the call is made. */
    void runUntil(int calls, String out, Request request) {
        model.beforeCall = made -> {
            if (made >= calls) {
                throw new IllegalStateException("the power failed");
            }
        };
        assertThat(run(out, request).outcome().ending().status()).isEqualTo(Outcome.Status.FAILED);
        model.beforeCall = made -> {};
    }

    Finished resume(String out, boolean acceptChanges, Flag... flags) {
        return operations
                .resume(new Resumption(folder.resolve(out), List.of(flags), Optional.empty(), acceptChanges, false))
                .execute(new Progress() {});
    }

    static String withoutTime(Finished finished) {
        return finished.json().replaceAll("\"seconds\": .*", "");
    }
}

package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.ballast.api.problem.Design;
import org.ballast.fitting.FitRequest;
import org.ballast.fitting.FitResult;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.junit.jupiter.api.Test;

/** Reusing and exporting the calls of a run. */
class ReuseTest extends CostlyRuns {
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
}

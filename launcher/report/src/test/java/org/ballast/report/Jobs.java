package org.ballast.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ballast.api.search.Iteration;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.operations.Finished;
import org.ballast.operations.Operations;
import org.ballast.operations.Order;
import org.ballast.operations.StoredJob;
import org.ballast.testkit.Workbench;

/** Whole jobs, each into the folder {@code run} of a test's own folder. */
record Jobs(Workbench workbench, Path folder) {
    /** Its beta is (b - 10)/5, so the optimum is b = 20; the load has 64% of the variance, and the strength 36%. */
    static final String TIE_ROD = """
            name: Tie rod
            design:
              b: {min: 12, max: 40, start: 20, unit: kN}
              c: {min: 1, max: 2, start: 1}
            random:
              strength: {distribution: normal, mean: b, std: 3}
              load: {distribution: normal, mean: 10, std: 4}
            model:
              formulas:
                g: strength - load
            minimize: 2*b + c
            subject_to:
              rupture: beta(g < 0) >= 2
            """;

    StoredJob prepare(String studyOrName, Request request) throws IOException {
        return new Operations(workbench.catalogue()).run(order(studyOrName, request));
    }

    Finished run(String studyOrName, Request request) throws IOException {
        return prepare(studyOrName, request).execute(new Progress() {});
    }

    Finished analyze(String study, Request request) throws IOException {
        return new Operations(workbench.catalogue())
                .analyze(order(study, request))
                .execute(new Progress() {});
    }

    void compare(String study, int seeds, String... algorithms) throws IOException {
        new Operations(workbench.catalogue())
                .compare(order(study, new Request()), List.of(algorithms), seeds)
                .execute(done -> {});
    }

    /** Runs until the search has reported a design. */
    Finished interrupted(String study, Request request) throws IOException {
        StoredJob job = prepare(study, request);
        return job.execute(new Progress() {
            @Override
            public void iteration(Iteration iteration) {
                job.interrupt("the test asked for it");
            }
        });
    }

    Path out() {
        return folder.resolve("run");
    }

    Path report() {
        return out().resolve("report.html");
    }

    private Order order(String studyOrName, Request request) throws IOException {
        String study = studyOrName.contains("\n")
                ? Files.writeString(folder.resolve("study.yaml"), studyOrName).toString()
                : studyOrName;
        return new Order(study, request, Optional.of(out()), List.of(), false);
    }
}

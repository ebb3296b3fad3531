package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Comparison;
import org.ballast.kernel.Request;
import org.ballast.operations.Compared;
import org.ballast.operations.Operations;
import org.ballast.operations.Order;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    @TempDir
    Path folder;

    /** Answers with the design 1, 2, 3 and so on, in as many calls. */
    private static final class Counting implements Algorithm {
        private int runs;

        @Override
        public Descriptor descriptor() {
            return Descriptor.of("counting", "A test's algorithm.");
        }

        @Override
        public Suitability suitability(Problem problem) {
            return new Suitability(Suitability.Rating.POSSIBLE, 0, "it counts");
        }

        @Override
        public Solution solve(Search search) {
            Design design = Design.of(++runs);
            search.evaluator().evaluate(Points.atMedians(Collections.nCopies(runs, design), 0));
            return Solution.of(Candidate.of(design, runs, runs < 4), Solution.Status.CONVERGED, "it counted");
        }
    }

    private Compared compare(String study, Workbench bench, Request request, int seeds, String... algorithms)
            throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study);
        Order order = new Order(
                file.toString(), request, Optional.of(folder.resolve("jobs-" + request.jobs())), List.of(), false);
        return new Operations(bench.catalogue())
                .compare(order, List.of(algorithms), seeds)
                .execute(done -> {});
    }

    @Test
    void theFiguresAreOfTheFeasibleRunsAndTheCallsOfAll() throws IOException {
        String study = """
                design: {d: {min: 0, max: 9}}
                model: {formulas: {gain: 10*d}}
                maximize: gain
                subject_to: {small: d <= 3}
                """;

        Comparison.Row row = compare(study, Workbench.create().with(new Counting()), new Request(), 4, "counting")
                .comparison()
                .rows()
                .get(0);

        assertThat(List.of(row.best(), row.mean(), row.worst(), row.cov())).containsExactly(30.0, 20.0, 10.0, 0.5);
        assertThat(List.of(row.feasibleShare(), row.calls(), row.medianCalls())).containsExactly(0.75, 2.5, 2.5);
        assertThat(Files.readAllLines(folder.resolve("jobs-1/compare.csv")).get(1))
                .startsWith("counting,4,30.0,20.0,10.0,0.5,0.75,2.5,");
    }

    @Test
    void aPresetStandsBesideTheDefaultAndCostlyRunsKeepTheirCalls() throws IOException {
        Files.writeString(folder.resolve("solver.txt"), "");
        Workbench bench = Workbench.create().withModel("margin", new CostlyMargin());

        Compared one = compare(CostlyMargin.STUDY, bench, new Request().budget(40), 2, "tsm", "tsm:paper");
        Compared four =
                compare(CostlyMargin.STUDY, bench, new Request().budget(40).jobs(4), 2, "tsm", "tsm:paper");

        assertThat(four.json().replaceAll("\"seconds\".*", ""))
                .isEqualTo(one.json().replaceAll("\"seconds\".*", ""));
        assertThat(folder.resolve("jobs-1/runs/tsm-paper-2/result.json"))
                .content()
                .contains("\"preset\": \"paper\"", "\"seed\": 2");
        assertThat(folder.resolve("jobs-1/runs/tsm-1/run.db")).exists();
    }

    @Test
    void aMistakeInAnyContenderIsRefusedBeforeTheFirstCall() throws IOException {
        Files.writeString(folder.resolve("solver.txt"), "");
        CostlyMargin model = new CostlyMargin();
        Workbench bench = Workbench.create().withModel("margin", model);

        assertThatThrownBy(() -> compare(CostlyMargin.STUDY, bench, new Request(), 2, "tsm", "tmcmc:papr"))
                .hasMessageContaining("Did you mean 'paper'");
        assertThatThrownBy(() -> compare(CostlyMargin.STUDY, bench, new Request(), 10, "tsm"))
                .hasMessageContaining("100,600 calls");
        assertThat(model.calls).isEmpty();
    }
}

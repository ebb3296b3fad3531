package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Job;
import org.ballast.kernel.Kernel;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.study.Study;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;

/** What the kernel does for every algorithm and model, shown with scripted ones. */
class KernelTest {
    private static final String STUDY = """
            design: {d: {min: 0, max: 10, start: 2}}
            random: {z: {distribution: normal, mean: 0, std: 1}}
            model: {use: margin}
            minimize: mean(g^2)/initial(mean(g^2))
            subject_to: {safe: beta(g < 0) >= 2}
            """;

    private final AtomicLong calls = new AtomicLong();

    /** g = d - z, which fails above a value of z. */
    private Workbench failingAbove(double limit) {
        return Workbench.create().withModel("margin", new PointModel() {
            @Override
            public List<Variable> inputs() {
                return List.of(Variable.scalar("d"), Variable.scalar("z"));
            }

            @Override
            public List<String> outputs() {
                return List.of("g");
            }

            @Override
            public double[] evaluatePoint(double[] inputs) {
                calls.incrementAndGet();
                if (inputs[1] > limit) {
                    throw new ArithmeticException("the mesh is tangled");
                }
                return new double[] {inputs[0] - inputs[1]};
            }
        });
    }

    private static Algorithm scripted(Function<Search, Solution> script) {
        return new Algorithm() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("scripted", "A test's.");
            }

            @Override
            public Suitability suitability(Problem problem) {
                return new Suitability(Suitability.Rating.SPECIALIZED, 0, "the test wants it");
            }

            @Override
            public Solution solve(Search search) {
                return script.apply(search);
            }
        };
    }

    private static Solution answer(double design) {
        return Solution.of(Candidate.of(Design.of(design), Double.NaN, true), Solution.Status.CONVERGED, "it was told");
    }

    /** Reports d = 3, and then asks for 100 calls at a time until it is stopped. */
    private static Solution neverEnding(Search search) {
        search.report(new Iteration("loop", Candidate.of(Design.of(3), 2, true), Map.of()));
        while (true) {
            search.evaluator().evaluate(Points.at(Design.of(3), search.random().normals(100, 1)));
        }
    }

    private static Outcome run(Workbench bench, Function<Search, Solution> script, Request request) {
        Workbench scripted = bench.with(scripted(script));
        return scripted.run(scripted.study(STUDY), request);
    }

    @Test
    void countsEveryCallAndHoldsBothBudgets() {
        Outcome outcome = run(
                failingAbove(99),
                KernelTest::neverEnding,
                new Request().budget(950).verifyBudget(3000).jobs(3));

        assertThat(outcome.ending().status()).isEqualTo(Outcome.Status.BUDGET);
        assertThat(outcome.chosen().design()).isEqualTo(Design.of(3));
        assertThat(outcome.calls().search()).isEqualTo(900);
        assertThat(outcome.calls().verification()).isEqualTo(calls.get() - 900).isBetween(1L, 3000L);
    }

    @Test
    void anInnerRunSpendsTheOuterBudgetAndEndsAtItsOwn() {
        Algorithm inner = scripted(KernelTest::neverEnding);
        Function<Search, Solution> outer = search -> {
            Solution first = search.run(inner, search.settings(), search.problem(), List.of(), 250);
            assertThat(search.evaluator().remaining()).isEqualTo(800);
            return first;
        };

        assertThat(run(failingAbove(99), outer, new Request().budget(1000).verifyBudget(0))
                        .calls()
                        .search())
                .isEqualTo(200);
    }

    @Test
    void theCheckJudgesTheDesignWhateverTheSearchBelieves() {
        Outcome outcome = run(failingAbove(99), search -> answer(1.9), new Request());

        Assessment.Check check = outcome.chosen().constraints().get(0);
        assertThat(check.verdict()).isEqualTo(Verdict.VIOLATED);
        assertThat(check.quantity().value()).isCloseTo(1.9, within(0.03));
        assertThat(outcome.chosen().objectives().get(0).value()).isCloseTo((1.9 * 1.9 + 1) / 5, withinPercentage(1.5));
    }

    @Test
    void anUnsafeAlternativeIsDropped() {
        List<Candidate> others = List.of(Candidate.of(Design.of(1), 0, true), Candidate.of(Design.of(4), 0, true));

        Outcome outcome =
                run(failingAbove(99), search -> answer(3).withAlternatives(others), new Request().verifyBudget(50_000));

        assertThat(outcome.answer().orElseThrow().alternatives())
                .extracting(Assessment::design)
                .containsExactly(Design.of(4));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("alternative"));
    }

    @Test
    void failedCallsNeverCountAsSafeAndAVerdictThatHangsOnThemIsInconclusive() {
        Outcome outcome = run(
                failingAbove(1),
                search -> answer(5),
                new Request().estimator("monte-carlo").verifyBudget(60_000));

        Assessment.Check check = outcome.chosen().constraints().get(0);
        assertThat(check.quantity().value()).isCloseTo(1, within(0.04));
        assertThat(check.ifFailedCallsSafe().orElseThrow().low()).isGreaterThan(3);
        assertThat(check.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(outcome.calls().firstFailed()).hasSize(5).allSatisfy(call -> {
            assertThat(call.inputs()[1]).isGreaterThan(1);
            assertThat(call.cause()).isEqualTo("the mesh is tangled");
        });
    }

    @Test
    void aRunWhoseFirstCallsAllFailStops() {
        Outcome outcome = run(failingAbove(-99), KernelTest::neverEnding, new Request());

        assertThat(outcome.ending().status()).isEqualTo(Outcome.Status.FAILED);
        assertThat(outcome.ending().reason()).contains("all 5000 model calls failed", "the mesh is tangled");
    }

    @Test
    void anInterruptedRunKeepsItsBestDesignUnchecked() {
        Workbench bench = failingAbove(99).with(scripted(KernelTest::neverEnding));
        Job job = new Kernel(bench.catalogue()).run(bench.study(STUDY), new Request());

        Outcome outcome = job.execute(new Progress() {
            @Override
            public void calls(long soFar) {
                job.interrupt("it was interrupted");
            }
        });

        assertThat(outcome.ending().status()).isEqualTo(Outcome.Status.INTERRUPTED);
        assertThat(outcome.chosen().design()).isEqualTo(Design.of(3));
        assertThat(outcome.has(Verdict.UNVERIFIED)).isTrue();
    }

    @Test
    void formulasOfTheInputsAloneCostNoCall() {
        Workbench bench = failingAbove(99);
        Study study = bench.study(STUDY.replaceAll("(?s)minimize.*", "estimate: {tail: prob(z > 1)}"));

        Outcome outcome = bench.analyze(study, new Request());

        assertThat(outcome.answer().orElseThrow().estimates().get("tail").value())
                .isCloseTo(0.158655, withinPercentage(4));
        assertThat(calls).hasValue(0);
    }
}

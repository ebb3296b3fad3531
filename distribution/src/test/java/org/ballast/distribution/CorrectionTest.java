package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleBiFunction;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.numerics.StandardNormal;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;

/** The search goes on from a check that finds a violation. Here beta(g < 0) is d itself. */
class CorrectionTest {
    private static final String STUDY = """
            design: {d: {min: 0, max: 10, start: 5}}
            random: {z: {distribution: normal, mean: 0, std: 1}}
            model: {formulas: {g: d - z}}
            minimize: d
            subject_to: {safe: RULE}
            algorithm: scripted
            """;

    /** An algorithm that answers with a design which it believes feasible, at no call. */
    private record Scripted(ToDoubleBiFunction<Search, Constraint> answer) implements Algorithm {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("scripted", "A test's algorithm.");
        }

        @Override
        public Suitability suitability(Problem problem) {
            return new Suitability(Suitability.Rating.POSSIBLE, 0, "it is scripted");
        }

        @Override
        public Solution solve(Search search) {
            double size =
                    answer.applyAsDouble(search, search.problem().constraints().get(0));
            return Solution.of(Candidate.of(Design.of(size), size, true), Solution.Status.CONVERGED, "it is scripted");
        }
    }

    private static Outcome run(String rule, Request request, ToDoubleBiFunction<Search, Constraint> answer) {
        Workbench bench = Workbench.create().with(new Scripted(answer));
        return bench.run(bench.study(STUDY.replace("RULE", rule)), request);
    }

    private static double optimisticBeta(Search unused, Constraint rule) {
        return rule.reliability().orElseThrow().beta() - 0.3;
    }

    @Test
    void aBiasedMethodIsCorrectedByATighterLimitAndTheFirstCheckCountsAsSearch() {
        Outcome outcome = run("beta(g < 0) >= 2", new Request(), CorrectionTest::optimisticBeta);

        assertThat(outcome.chosen().design().get(0)).isCloseTo(2, within(0.03));
        assertThat(outcome.has(Verdict.VIOLATED)).isFalse();
        assertThat(outcome.superseded())
                .singleElement()
                .matches(check -> check.design().equals(Design.of(1.7)));
        assertThat(outcome.calls().search()).isPositive();
        assertThat(outcome.warnings()).anyMatch(warning -> warning.startsWith("Check 1 found safe violated"));
    }

    @Test
    void theLimitOfAProbabilityOrOfAMomentMovesToo() {
        Outcome probability = run(
                "prob(g < 0) <= 0.02275",
                new Request(),
                (search, rule) -> StandardNormal.beta(rule.limit().value(Design.of(0))) - 0.3);
        Outcome moment = run(
                "mean(g) >= 2", new Request(), (search, rule) -> rule.limit().value(Design.of(0)) - 0.3);

        assertThat(probability.chosen().design().get(0)).isCloseTo(2, within(0.03));
        assertThat(moment.chosen().design().get(0)).isCloseTo(2, within(0.03));
    }

    @Test
    void aMethodThatLearnsKeepsTheStatedLimit() {
        Outcome outcome = run("beta(g < 0) >= 2", new Request(), (search, rule) -> {
            boolean again = search.problem().design().start().equals(Design.of(1.7));
            return again ? rule.reliability().orElseThrow().beta() : 1.7;
        });

        assertThat(outcome.chosen().design().get(0)).isEqualTo(2);
    }

    @Test
    void afterTwoCorrectionsTheViolationStands() {
        Outcome outcome = run(
                "beta(g < 0) >= 2",
                new Request(),
                (search, rule) -> search.problem().design().start().get(0) / 4);

        assertThat(outcome.superseded()).hasSize(2);
        assertThat(outcome.has(Verdict.VIOLATED)).isTrue();
    }

    @Test
    void aCheckThatWouldPassTheBudgetIsNotSuperseded() {
        Outcome outcome = run("beta(g < 0) >= 2", new Request().budget(10), CorrectionTest::optimisticBeta);

        assertThat(outcome.has(Verdict.VIOLATED)).isTrue();
        assertThat(outcome.calls().search()).isZero();
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("resume --budget"));
    }
}

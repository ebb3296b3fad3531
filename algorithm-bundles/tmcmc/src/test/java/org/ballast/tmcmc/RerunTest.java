package org.ballast.tmcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ballast.tmcmc.Runs.design;
import static org.ballast.tmcmc.Runs.request;

import java.util.List;
import java.util.Optional;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Outcome;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A second search, started at the first one's design and with its hints, as after a check that found a violation. */
class RerunTest {
    /** The least a + 2b with ab = beta is 2 sqrt(2 beta). */
    private static final String STUDY = """
            design:
              a: {min: 0.2, max: 8}
              b: {min: 0.2, max: 8}
            random:
              z: {distribution: normal, mean: 0, std: 1}
            model:
              formulas: {g: a*b - z}
            minimize: a + 2*b
            subject_to:
              safe: beta(g < 0) >= 3
            """;

    @ParameterizedTest
    @CsvSource({"3, 1", "3.1, 1", "2, 2", "5, 2"})
    void annealsAgainOnlyIfTheLimitIsLooserOrFarTighter(double beta, int annealings) {
        Workbench bench = Runs.BENCH.with(new Twice(beta));
        Outcome outcome = bench.run(bench.study(STUDY), request().algorithm("twice"));
        double[] x = design(outcome);
        assertThat(x[0] * x[1]).isCloseTo(beta, within(0.03));
        assertThat(x[0] + 2 * x[1]).isCloseTo(2 * Math.sqrt(2 * beta), withinPercentage(1));
        assertThat(outcome.history())
                .filteredOn(row -> row.iteration().stage().equals("start"))
                .hasSize(annealings);
        assertThat(outcome.answer().orElseThrow().pictures()).isNotEmpty();
    }

    private record Twice(double secondBeta) implements Algorithm {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("twice", "Runs tmcmc, and again with another limit.");
        }

        @Override
        public Suitability suitability(Problem problem) {
            return new Tmcmc().suitability(problem);
        }

        @Override
        public Solution solve(Search search) {
            Tmcmc tmcmc = new Tmcmc();
            Settings settings = search.plugins().settings(tmcmc);
            Solution first = search.run(tmcmc, settings, search.problem(), List.of(), 1_000_000);
            Problem second = changed(search.problem(), first.best().design());
            return search.run(tmcmc, settings, second, first.hints(), 1_000_000);
        }

        private Problem changed(Problem problem, Design start) {
            Constraint rule = problem.constraints().get(0);
            Constraint.Reliability reliability =
                    new Constraint.Reliability(rule.reliability().orElseThrow().failure(), secondBeta);
            Constraint moved = new Constraint(
                    rule.name(),
                    rule.quantity(),
                    rule.upperLimit(),
                    rule.limit(),
                    rule.tolerance(),
                    Optional.of(reliability));
            List<DesignVariable> variables = List.of(
                    new DesignVariable.Continuous("a", "", 0.2, 8, start.get(0)),
                    new DesignVariable.Continuous("b", "", 0.2, 8, start.get(1)));
            return problem.withGoals(problem.objectives(), List.of(moved)).withDesign(new DesignSpace(variables));
        }
    }
}

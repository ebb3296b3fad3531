package org.ballast.isso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Outcome;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search that goes on from its own solution, under a tighter limit. */
class RerunTest {
    private static final String STUDY = """
            design: {a: {min: -5, max: 5}, b: {min: -5, max: 5}}
            random: {z: {distribution: normal, mean: 0, std: 0.3}}
            model: {formulas: {y: (a + NOISE - 3)^2 + (b - 4)^2, g: a^2 + b^2}}
            minimize: GOAL
            subject_to: {first: g <= 4, second: g <= LIMIT}
            """;

    /** Solves under the first limit, and then under the second from there. */
    private static final class Twice implements Algorithm {
        private final String algorithm;
        private long firstCalls;

        Twice(String algorithm) {
            this.algorithm = algorithm;
        }

        @Override
        public Descriptor descriptor() {
            return Descriptor.of("twice", "Searches twice.");
        }

        @Override
        public Suitability suitability(Problem problem) {
            return new Suitability(Suitability.Rating.POSSIBLE, 0, "it is asked for");
        }

        @Override
        public Solution solve(Search search) {
            Algorithm inner = search.plugins().named(Algorithm.class, algorithm);
            Settings settings = search.plugins().settings(inner);
            Problem both = search.problem();
            Problem loose = both.withGoals(both.objectives(), both.constraints().subList(0, 1));
            Solution first = search.run(inner, settings, loose, List.of(), 1_000_000);
            firstCalls = search.evaluator().calls();
            DesignSpace fromThere = new DesignSpace(IntStream.range(0, 2)
                    .mapToObj(axis -> both.design()
                            .get(axis)
                            .withStart(first.best().design().get(axis)))
                    .toList());
            return search.run(inner, settings, both.withDesign(fromThere), first.hints(), 1_000_000);
        }
    }

    @ParameterizedTest
    @CsvSource({"isso, 0, y", "isso, z, mean(y)"})
    void aSlightlyTighterLimitCostsFarLessThanASearch(String algorithm, String noise, String goal) {
        Twice twice = new Twice(algorithm);
        Outcome outcome =
                run(twice, STUDY.replace("NOISE", noise).replace("GOAL", goal).replace("LIMIT", "3.8025"));

        // The point of a disc of radius 1.95 that is nearest to (3, 4).
        assertThat(Runs.design(outcome)).containsExactly(new double[] {1.17, 1.56}, within(0.01));
        assertThat(outcome.calls().search() - twice.firstCalls).isLessThan(twice.firstCalls * 2 / 3);
    }

    @Test
    void aFarTighterLimitIsExploredAnew() {
        Outcome outcome = run(
                new Twice("isso"),
                STUDY.replace("NOISE", "0").replace("GOAL", "y").replace("LIMIT", "0.25"));

        assertThat(Runs.design(outcome)).containsExactly(new double[] {0.3, 0.4}, within(0.01));
        assertThat(outcome.ending().reason()).contains("doubling the points");
    }

    private static Outcome run(Twice twice, String study) {
        Workbench bench = Runs.BENCH.with(twice);
        return bench.run(bench.study(study), Runs.request().algorithm("twice"));
    }
}

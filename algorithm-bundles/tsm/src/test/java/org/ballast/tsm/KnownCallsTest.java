package org.ballast.tsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ballast.tsm.Bars.BENCH;
import static org.ballast.tsm.Bars.BOTH_AT_THREE;
import static org.ballast.tsm.Bars.PAIR;
import static org.ballast.tsm.Bars.areaFor;
import static org.ballast.tsm.Bars.assertOptimalAtThree;
import static org.ballast.tsm.Bars.request;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Outcome;
import org.ballast.numerics.SeededStream;
import org.ballast.study.Study;
import org.junit.jupiter.api.Test;

/** What calls that are already paid for save, whether a search made them or a user. */
class KnownCallsTest {
    private static final Study STUDY = BENCH.study(PAIR + BOTH_AT_THREE);

    @Test
    void meetsATighterLimitFromAnEarlierSearchInAFewCalls() {
        List<Hint> handedOn = new ArrayList<>();
        Outcome first = runWith(STUDY, List.of(), handedOn);
        Outcome second = runWith(BENCH.study(PAIR + BOTH_AT_THREE.replace("3", "3.1")), handedOn, new ArrayList<>());

        assertThat(Hint.ofKind(Hint.KnownCalls.class, handedOn).get(0).inputs().size())
                .isEqualTo(first.calls().search());
        assertThat(Hint.ofKind(Hint.FailurePoint.class, handedOn)).hasSize(2);
        assertThat(second.calls().search()).isLessThan(8);
        assertThat(second.chosen().design().get(0)).isCloseTo(areaFor(3.1), withinPercentage(0.5));
    }

    @Test
    void needsFewCallsBesideATableThatCoversTheDesignSpace() {
        RandomStream random = SeededStream.of(7);
        Hint table = table(() -> Design.of(1 + 7 * random.nextDouble(), 1 + 7 * random.nextDouble()));
        Outcome outcome = runWith(STUDY, List.of(table), new ArrayList<>());

        assertThat(outcome.calls().search()).isLessThan(10);
        assertOptimalAtThree(outcome.chosen().design().toArray());
    }

    @Test
    void isNotMisledByATableOfOneDesign() {
        Outcome outcome = runWith(STUDY, List.of(table(() -> Design.of(6, 6))), new ArrayList<>());

        assertOptimalAtThree(outcome.chosen().design().toArray());
    }

    private static Hint table(Supplier<Design> designs) {
        int rows = 40;
        Points points = new Points(
                Stream.generate(designs).limit(rows).toList(),
                SeededStream.of(8).normals(rows, 4));
        Columns inputs = STUDY.problem().mapping().realize(points).modelInputs();
        return new Hint.KnownCalls(inputs, STUDY.model().evaluate(inputs).values());
    }

    private static Outcome runWith(Study study, List<Hint> given, List<Hint> handedOn) {
        return BENCH.with(new Hinted(given, handedOn)).run(study, request().algorithm("hinted"));
    }

    /** Runs the method with some hints, and collects those of its solution. */
    private record Hinted(List<Hint> given, List<Hint> handedOn) implements Algorithm {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("hinted", "Runs tsm with hints.");
        }

        @Override
        public Suitability suitability(Problem problem) {
            return new Suitability(Suitability.Rating.POSSIBLE, 1, "a test asks for it");
        }

        @Override
        public Solution solve(Search search) {
            Algorithm method = new ThresholdShift();
            Solution solution = search.run(method, search.plugins().settings(method), search.problem(), given, 200);
            handedOn.addAll(solution.hints());
            return solution;
        }
    }
}

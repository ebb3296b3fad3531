package org.ballast.tmcmc.anchored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;
import org.ballast.tmcmc.scoring.Tail;
import org.ballast.tmcmc.scoring.TailLine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorTest {
    private static final Design MEASURED = Design.of(0);

    @ParameterizedTest
    @CsvSource({"0.25, 0.1, false", "0.25, 0.01, true", "0.1, 0.1, true", "0.9, 0.4, true"})
    void aRuleAtItsLimitDoesNotExcuseTheRoughLevelOfAnother(double slack, double error, boolean serves) {
        Anchor anchor = new Anchor(MEASURED, List.of(rule(0, 0.01), rule(slack, error)), null, List.of());
        assertThat(anchor.hasLevelsFor(Design.of(1), 0.2)).isEqualTo(serves);
    }

    private static LocalTail rule(double slack, double error) {
        Statistic failure = new Statistic.Probability(new Event.Comparison(new Response(0, "g", true), false));
        Tail tail = new Tail(failure, OptionalDouble.of(3), OptionalInt.of(0), 0.03);
        return new LocalTail(tail, new FlatTail(new TailLine(3, slack, 1)), 0, error);
    }
}

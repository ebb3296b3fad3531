package org.ballast.tmcmc.anchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.SeededStream;
import org.ballast.tmcmc.scoring.Tail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TailSurveyTest {
    private static final Design SURVEYED = Design.of(0);

    @ParameterizedTest
    @ValueSource(doubles = {-1, 2, 5})
    void findsTheQuantileAndTheSlopeOfANormalMargin(double beta) {
        Band band = survey(beta, normals -> turned(normals, 0)).band(64).orElseThrow();
        assertThat(band.line().quantile()).isCloseTo(-beta, within(4 * band.standardError()));
        assertThat(band.line().slope()).isCloseTo(1, within(0.2));
    }

    @Test
    void turningTheMarginLeavesItsQuantileAlthoughItsPointsMove() {
        Band band = survey(4, normals -> turned(normals, 0)).band(512).orElseThrow();
        TailPoints points = new TailPoints(
                SURVEYED,
                band,
                (designs, normals) -> designs.stream()
                        .map(design -> turned(normals, design.get(0)))
                        .toList());
        // The points' own mean rises by 4 (1 - cos 0.3), which is 0.18.
        assertThat(points.lines(List.of(Design.of(0.3))).get(0).quantile())
                .isCloseTo(band.line().quantile(), within(0.08));
    }

    @Test
    void aFlatMarginHasNoBandButAChainThatStaysPutIsNotTakenForOne() {
        assertThat(survey(
                                3,
                                normals -> Arrays.stream(turned(normals, 0))
                                        .map(Math::floor)
                                        .toArray())
                        .band(16))
                .isEmpty();

        Columns repeated = SeededStream.of(1)
                .normals(8, 2)
                .select(IntStream.range(0, 512).map(row -> row % 8).toArray());
        TailSurvey stuck = new TailSurvey(
                tail(0), repeated, turned(repeated, 0), normals -> turned(normals, 0), SeededStream.of(2));
        assertThat(stuck.band(16)).isPresent();
    }

    private static TailSurvey survey(double beta, Function<Columns, double[]> margin) {
        Columns normals = SeededStream.of(1).normals(4096, 10);
        return new TailSurvey(tail(beta), normals, margin.apply(normals), margin, SeededStream.of(2));
    }

    private static Tail tail(double beta) {
        Statistic failure = new Statistic.Probability(new Event.Comparison(new Response(0, "g", true), false));
        return new Tail(failure, OptionalDouble.of(beta), OptionalInt.of(0), 0.03);
    }

    private static double[] turned(Columns normals, double angle) {
        return IntStream.range(0, normals.size())
                .mapToDouble(row -> Math.cos(angle) * normals.column(0)[row] + Math.sin(angle) * normals.column(1)[row])
                .toArray();
    }
}

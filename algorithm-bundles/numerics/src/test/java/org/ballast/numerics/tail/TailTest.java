package org.ballast.numerics.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Response;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.standin.StandIn;
import org.junit.jupiter.api.Test;

class TailTest {
    private static final Response FIRST = new Response(0, "first", true);
    private static final Response SECOND = new Response(1, "second", true);

    @Property(tries = 20, seed = "4")
    void theReserveOfAPlaneIsItsDistanceBeyondTheTarget(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 30) int dimension,
            @ForAll @DoubleRange(min = 0, max = 5.5) double target) {
        RandomStream random = SeededStream.of(seed);
        double[] gradient = MathArrays.scale(
                Math.exp(10 * random.nextNormal()), random.normals(1, dimension).row(0));
        double distance = target + random.nextDouble() - 0.5;
        Site site =
                site(dimension, random, point -> new double[] {
                    distance * MathArrays.safeNorm(gradient) + MathArrays.linearCombination(gradient, point)
                });
        assertThat(Tail.of(Margin.of(FIRST, false), target, site, true).reserve())
                .isCloseTo(distance - target, within(0.01));
    }

    @Property(tries = 10, seed = "5")
    void aSystemOfTwoIndependentPlanesHasNoReserveAtItsOwnBeta(
            @ForAll @DoubleRange(min = 1, max = 3.5) double first,
            @ForAll @DoubleRange(min = 1, max = 3.5) double second) {
        Site site = site(5, SeededStream.of(1), point -> new double[] {first - point[1], 1e6 * (second + point[3])});
        List<Event> parts = List.of(new Event.Comparison(FIRST, false), new Event.Comparison(SECOND, false));
        double both = StandardNormal.cdf(-first) * StandardNormal.cdf(-second);
        double either = StandardNormal.cdf(-first) + StandardNormal.cdf(-second) - both;
        assertThat(Tail.of(Margin.of(new Event.AnyOf(parts)), StandardNormal.beta(either), site, true)
                        .reserve())
                .isCloseTo(0, within(0.01));
        assertThat(Tail.of(Margin.of(new Event.AllOf(parts)), StandardNormal.beta(both), site, true)
                        .reserve())
                .isCloseTo(0, within(0.02));
    }

    @Test
    void findsTheFailurePointOnEachSideOfASymmetricMargin() {
        Site site = site(3, SeededStream.of(1), point -> new double[] {9 - point[2] * point[2]});
        List<double[]> points =
                Tail.of(Margin.of(FIRST, false), 2.8, site, true).failurePoints(site);
        assertThat(points.stream().mapToDouble(point -> point[2]).sorted().toArray())
                .containsExactly(new double[] {-3, 3}, within(0.01));
    }

    private static Site site(int dimension, RandomStream random, UnaryOperator<double[]> model) {
        StandIn standIn = (points, wanted) -> () -> {
            List<double[]> rows = IntStream.range(0, points.size())
                    .mapToObj(row -> model.apply(points.normals().row(row)))
                    .toList();
            return Columns.ofRows(rows.get(0).length, rows);
        };

        return new Site(
                standIn,
                Design.of(),
                Fidelity.THOROUGH,
                new NormalPoints(size -> shiftedSobol(size, dimension, random.split("points"))));
    }

    private static Columns shiftedSobol(int size, int dimension, RandomStream random) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
        double[] shift =
                DoubleStream.generate(random::nextDouble).limit(dimension).toArray();
        List<double[]> rows = Stream.generate(sequence::nextVector).limit(size).toList();
        rows.forEach(row -> Arrays.setAll(row, axis -> (row[axis] + shift[axis]) % 1));
        return Columns.ofRows(dimension, rows);
    }
}

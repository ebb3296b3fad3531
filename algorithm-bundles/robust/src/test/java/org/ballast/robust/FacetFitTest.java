package org.ballast.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Hint;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacetFitTest {
    private static final int INPUTS = 8;

    /** The largest of four stresses, each a product of powers of two inputs. */
    private static double peak(double[] sizes) {
        return IntStream.range(0, INPUTS / 2)
                .mapToDouble(part -> 100 / (sizes[2 * part] * Math.pow(sizes[2 * part + 1], 2)))
                .max()
                .orElseThrow();
    }

    private static Columns sample(int size, double centre, long seed) {
        Columns normals = SeededStream.of(seed).normals(size, INPUTS);
        return Columns.ofRows(
                INPUTS,
                IntStream.range(0, size)
                        .mapToObj(row -> Arrays.stream(normals.row(row))
                                .map(normal -> centre * Math.exp(0.05 * normal))
                                .toArray())
                        .toList());
    }

    private static double[] values(Columns inputs, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, inputs.size())
                .mapToObj(inputs::row)
                .mapToDouble(function)
                .toArray();
    }

    private static FacetFit.Lesson lesson(Columns inputs, ToDoubleFunction<double[]> function) {
        double[] weights = new double[inputs.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return new FacetFit.Lesson(inputs, inputs, values(inputs, function), weights);
    }

    private static FacetFit fit(FacetFit.Lesson lesson, boolean minimum) {
        Hint.KnownCalls known =
                new Hint.KnownCalls(lesson.inputs(), Columns.of(lesson.outputs().length, lesson.outputs()));
        return FacetFit.of(known, 0, minimum, lesson, SeededStream.of(7));
    }

    /** Returns the share of the variance at new points that a fit misses; a plane misses about 0.4 of it. */
    private static double unexplained(FacetFit fit, double centre, ToDoubleFunction<double[]> function) {
        Columns fresh = sample(500, centre, 99);
        double[] truth = values(fresh, function);
        return Math.pow(Vectors.distance(fit.predict(fresh), truth), 2)
                / (truth.length * SampleStatistics.variance(truth));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, false", "1e-9, 0, false", "-1, 0, true", "-1, 113, true"})
    void learnsAMaximumOrAMinimumAndTellsWhichItIs(double factor, double offset, boolean minimum) {
        ToDoubleFunction<double[]> function = sizes -> offset + factor * peak(sizes);
        FacetFit.Lesson lesson = lesson(sample(200, 1, 1), function);
        FacetFit right = fit(lesson, minimum);
        assertThat(right.isMinimum()).isEqualTo(minimum);
        assertThat(unexplained(right, 1, function)).isLessThan(0.03);
        assertThat(right.loss()).isLessThan(fit(lesson, !minimum).loss());
    }

    @Test
    void carriesItsFacetsToASubregionThatHasTooFewCallsToLearnThem() {
        FacetFit first = fit(lesson(sample(200, 1, 1), FacetFitTest::peak), false);
        FacetFit.Lesson few = lesson(sample(40, 1.05, 2), FacetFitTest::peak);
        double carried = unexplained(first.retrained(few), 1.05, FacetFitTest::peak);
        assertThat(carried).isLessThan(0.5 * unexplained(fit(few, false), 1.05, FacetFitTest::peak));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, false", "-1, 0, true", "-1, 113, true"})
    void hasTheGradientOfItsPredictions(double factor, double offset, boolean minimum) {
        FacetFit fit = fit(lesson(sample(60, 1, 3), sizes -> offset + factor * peak(sizes)), minimum);
        Columns points = sample(5, 1, 4);
        Columns gradient = fit.gradient(points);
        for (int row = 0; row < points.size(); row++) {
            for (int input = 0; input < INPUTS; input++) {
                double[] moved = points.row(row);
                moved[input] += 1e-7;
                double[] both = fit.predict(Columns.ofRows(INPUTS, List.of(points.row(row), moved)));
                assertThat(gradient.column(input)[row]).isCloseTo((both[1] - both[0]) / 1e-7, within(0.01));
            }
        }
    }

    @Property(tries = 200, seed = "1")
    void anAxisRestoresWhatItStandardizes(
            @ForAll @DoubleRange(min = -9, max = 9) double first,
            @ForAll @DoubleRange(min = -9, max = 9) double second,
            @ForAll @DoubleRange(min = -20, max = 20) double value,
            @ForAll boolean reversed) {
        double[] known = {first, second};
        Axis plain = Axis.covering(known).centredOn(known);
        Axis axis = reversed ? plain.reversed() : plain;
        assertThat(axis.restore(axis.standardize(new double[] {value})[0])).isCloseTo(value, within(1e-9));
    }
}

package org.ballast.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.Columns;
import org.ballast.api.Entry;
import org.ballast.api.RandomStream;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericsTest {
    private static final Plugins PLUGINS = Workbench.create().plugins();

    @Property(seed = "1", tries = 20)
    void theRuleIsExactForALinearResponse(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int dimension) {
        RandomStream random = SeededStream.of(seed);
        NormalRule rule = NormalRule.of(64, dimension, new UnitPoints(PLUGINS, "sobol", random));
        double[] slopes = random.normals(dimension, 1).column(0);
        double[] values = new double[rule.weights().length];
        Arrays.setAll(values, row -> 7 + Vectors.dot(slopes, rule.normals().row(row)));
        Response response = new Response(0, "y", true);
        List<Statistic> moments = List.of(new Statistic.Mean(response), new Statistic.Variance(response));
        StatisticValues found = StatisticValues.of(moments, Columns.of(values.length, values), rule.weights());
        assertThat(found.applyAsDouble(moments.get(0))).isCloseTo(7, within(1e-10));
        assertThat(found.applyAsDouble(moments.get(1))).isCloseTo(Vectors.dot(slopes, slopes), within(1e-9));
    }

    @Property(seed = "2", tries = 100)
    void aPositionSurvivesTheWayToADesignAndBack(
            @ForAll @DoubleRange(min = -5, max = 5) double min,
            @ForAll @DoubleRange(min = 0.1, max = 500) double range,
            @ForAll @DoubleRange(min = 0, max = 1) double share) {
        DesignScale scale = new DesignScale(
                new DesignSpace(List.of(new DesignVariable.Continuous("d", "", min, min + range, min))));
        Design design = scale.design(new double[] {share});
        assertThat(design.get(0)).isBetween(min, min + range);
        assertThat(scale.position(design)[0]).isCloseTo(share, within(1e-12));
    }

    @Property(seed = "3", tries = 50)
    void theNearestPlacesAreThoseThatSortingFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int count) {
        Columns draws = SeededStream.of(seed).normals(count, 3);
        List<double[]> places = IntStream.range(0, count).mapToObj(draws::row).toList();
        int[] expected = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> Vectors.meanSquare(places.get(row))))
                .limit(4)
                .mapToInt(Integer::intValue)
                .toArray();
        assertThat(InputMetric.nearest(new double[3], places, 4)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PLAIN", "LOG_INPUTS", "LOG_BOTH"})
    void aWarpedFitHasTheGradientOfItsFunctionAndCannotRunAway(String warp) {
        Columns inputs = new UnitPoints(PLUGINS, "sobol", SeededStream.of(1)).draw(80, 2);
        Columns shifted = Columns.of(80, plusOne(inputs.column(0)), plusOne(inputs.column(1)));
        double[] outputs = new double[80];
        Arrays.setAll(outputs, row -> -Math.exp(shifted.column(0)[row]) / shifted.column(1)[row]);
        Surrogate pce = PLUGINS.named(Surrogate.class, "pce");
        Recipe recipe =
                new Recipe(pce, PLUGINS.settings(pce, Entry.ofText("max_degree", "", "4")), Recipe.Warp.valueOf(warp));
        WarpedFit fit = new WarpedFit(recipe, shifted, outputs, SeededStream.of(1));
        double[] gradient = fit.gradient(Columns.ofRows(2, List.of(new double[] {1.5, 1.5})))
                .row(0);
        assertThat(gradient).containsExactly(new double[] {-Math.exp(1.5) / 1.5, Math.exp(1.5) / 2.25}, within(0.03));
        assertThat(fit.predict(Columns.ofRows(2, List.of(new double[] {40, -3})))[0])
                .isBetween(-25.0, 12.0);
    }

    private static double[] plusOne(double[] column) {
        return Arrays.stream(column).map(value -> value + 1).toArray();
    }
}

package org.ballast.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.StandardNormal;
import org.ballast.study.Study;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected figures are those of Lee, Jahanbin and Rahman, table 2. */
class SensitivitiesTest {
    private static final Workbench BENCH = Workbench.create();

    @ParameterizedTest
    @CsvSource({"1, 31.5568, 288.6518, 39.32, 3244.1178", "2, 31.5568, 289.4472, 39.32, 3263.9702"})
    void scoreFunctionsOnAnExpansionGiveThePapersFigures(
            int degree, double mean, double variance, double meanSlope, double squareSlope) {
        Analysis analysis =
                expansion(BENCH.study("robust-smooth"), "sdd.degree=" + degree, "sdd.intervals=4", "sdd.knot_spread=2");
        double[] here = moments(analysis.statistics(), analysis);
        double[] slopes = slopes(new ScoreSensitivities(analysis), analysis, 0);
        assertThat(here[0]).isCloseTo(mean, withinPercentage(0.02));
        assertThat(here[1] - here[0] * here[0]).isCloseTo(variance, withinPercentage(0.2));
        assertThat(slopes[0]).isCloseTo(meanSlope, withinPercentage(0.1));
        assertThat(slopes[1]).isCloseTo(squareSlope, withinPercentage(0.3));
    }

    @Test
    void scoreFunctionsSeeThroughAKink() {
        Analysis analysis = expansion(BENCH.study("robust-nonsmooth"), "sdd.intervals=2", "sdd.knots=6 6");
        double[] here = moments(analysis.statistics(), analysis);
        double[] slopes = slopes(new ScoreSensitivities(analysis), analysis, 0);
        assertThat(here[0]).isCloseTo(3.2067, withinPercentage(0.2));
        assertThat(here[1] - here[0] * here[0]).isCloseTo(11.0350, withinPercentage(0.5));
        assertThat(slopes[0]).isCloseTo(1.9810, withinPercentage(0.5));
        assertThat(slopes[1]).isCloseTo(18.0123, withinPercentage(0.5));
    }

    /** For y = x w z, with means a, b, c and coefficients of variation k: E[y] = a b c, E[y^2] = (a b c)^2 prod(1 + k^2). */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void bothKindsAgreeWithDifferencesOfTheExactMoments(int variable) {
        Study study = BENCH.study("""
                design:
                  a: {min: 1, max: 9, start: 2}
                  b: {min: 1, max: 9, start: 3}
                  c: {min: 1, max: 9, start: 4}
                  s: {min: 0.1, max: 1, start: 0.4}
                random:
                  x: {distribution: lognormal, mean: a, cov: 0.15}
                  w: {distribution: gamma, mean: b, std: 0.3}
                  z: {distribution: gumbel, mean: c, std: s}
                model: {formulas: {y0: x*w*z}}
                minimize: std(y0)
                """);
        Function<Design, double[]> exact = d -> new double[] {
            d.get(0) * d.get(1) * d.get(2),
            d.get(0) * d.get(0) * 1.0225 * (d.get(1) * d.get(1) + 0.09) * (d.get(2) * d.get(2) + d.get(3) * d.get(3))
        };
        Analysis analysis = expansion(study, "sdd.degree=1", "sdd.intervals=1", "sdd.interaction=3");
        Design start = analysis.design();
        double[] above = exact.apply(start.with(variable, start.get(variable) + 1e-4));
        double[] below = exact.apply(start.with(variable, start.get(variable) - 1e-4));
        for (Sensitivities sensitivities : List.of(new ScoreSensitivities(analysis), new PathSensitivities(analysis))) {
            double[] slopes = slopes(sensitivities, analysis, variable);
            assertThat(slopes[0]).isCloseTo((above[0] - below[0]) / 2e-4, within(0.06));
            assertThat(slopes[1]).isCloseTo((above[1] - below[1]) / 2e-4, within(4.0));
        }
    }

    /** So many points make the coefficients nearly the exact ones. */
    private static Analysis expansion(Study study, String... options) {
        Plugins plugins = BENCH.plugins(options);
        Problem problem = study.problem();
        Design start = problem.design().start();
        UnitPoints source = new UnitPoints(plugins, "sobol", SeededStream.of(1));
        Columns normals =
                StandardNormal.fromUnit(source.draw(16_384, problem.mapping().dimension()));
        Columns inputs = problem.mapping().realize(Points.at(start, normals)).modelInputs();
        Columns outputs = study.model().evaluate(inputs).values();
        Surrogate sdd = plugins.named(Surrogate.class, "sdd");
        List<Fit> fits = IntStream.range(0, outputs.width())
                .mapToObj(
                        output -> new TrainingData(inputs, outputs.column(output), Laws.ofModelInputs(problem, start)))
                .map(data -> sdd.fit(data, plugins.settings(sdd), SeededStream.of(1)))
                .toList();
        Response first = problem.objectives()
                .get(0)
                .goal()
                .statistics()
                .get(0)
                .responses()
                .get(0);
        Goals goals = new Goals(
                problem, List.of(new Statistic.Mean(first), new Statistic.Variance(first)), StatisticValues.NONE);
        NormalRule rule = NormalRule.of(65_536, problem.mapping().dimension(), source);
        return Analysis.of(
                goals,
                new Surface(
                        Surface.Target.OUTPUTS, fits.stream().map(Predictor::of).toList(), problem),
                rule,
                start);
    }

    /** Returns the mean and the mean square. */
    private static double[] moments(StatisticValues values, Analysis analysis) {
        double mean = values.applyAsDouble(analysis.goals().statistics().get(0));
        return new double[] {
            mean, values.applyAsDouble(analysis.goals().statistics().get(1)) + mean * mean
        };
    }

    private static double[] slopes(Sensitivities sensitivities, Analysis analysis, int variable) {
        Design start = analysis.design();
        double[] here = moments(sensitivities.near(start), analysis);
        double[] near = moments(sensitivities.near(start.with(variable, start.get(variable) + 1e-6)), analysis);
        return new double[] {(near[0] - here[0]) / 1e-6, (near[1] - here[1]) / 1e-6};
    }
}

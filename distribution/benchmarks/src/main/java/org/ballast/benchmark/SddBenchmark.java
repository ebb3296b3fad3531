package org.ballast.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.sampling.Sampler;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.FitWithMoments;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;
import org.ballast.study.Study;
import org.ballast.testkit.Workbench;

/** Compares the spline decomposition with the other surrogates on kinked functions. The argument is the number of seeds. */
public final class SddBenchmark {
    private static final double[] KINKS = {0.31, 0.57, 0.43, 0.72};
    private static final int TEST_POINTS = 10_000;

    private final Workbench bench = Workbench.create();
    private final int seeds;

    private record Case(String name, int inputs, int points, ToDoubleFunction<double[]> function) {}

    private SddBenchmark(int seeds) {
        this.seeds = seeds;
    }

    public static void main(String[] arguments) {
        SddBenchmark benchmark = new SddBenchmark(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10);
        benchmark.defaults();
        benchmark.papersComparison();
    }

    private void defaults() {
        MarkdownTable table = new MarkdownTable(
                "function, points", "surrogate", "median error", "worst error", "its own estimate, seed 1", "seconds");
        List<Case> cases = List.of(
                product("product of 0.2 + abs(t)", offset -> 0.2 + Math.abs(offset)),
                product("product of abs(t)", Math::abs),
                product("product of exp(-3 abs(t))", offset -> Math.exp(-3 * Math.abs(offset))),
                new Case("abs(x1 - x2) + x3", 3, 200, row -> Math.abs(row[0] - row[1]) + row[2]));
        for (Case each : cases) {
            List.of("sdd", "pce", "kriging").forEach(surrogate -> measure(table, each, surrogate));
        }
    }

    private static Case product(String name, DoubleUnaryOperator factor) {
        return new Case(
                name,
                4,
                300,
                row -> IntStream.range(0, 4)
                        .mapToDouble(input -> factor.applyAsDouble(row[input] - KINKS[input]))
                        .reduce(1, (first, second) -> first * second));
    }

    private void measure(MarkdownTable table, Case each, String surrogate) {
        Columns fresh = draw("sobol", TEST_POINTS, each.inputs(), 0);
        double[] expected = tabulate(fresh, each.function());
        double[] errors = new double[seeds];
        double[] seconds = new double[seeds];
        double estimate = Double.NaN;
        for (int seed = 1; seed <= seeds; seed++) {
            Columns inputs = draw("lhs", each.points(), each.inputs(), seed);
            double start = Trials.processorSeconds();
            Fit fit = fit(surrogate, TrainingData.of(inputs, tabulate(inputs, each.function())));
            seconds[seed - 1] = Trials.processorSeconds() - start;
            double[] misses = fit.predict(fresh);
            Vectors.add(misses, -1, expected);
            errors[seed - 1] = Vectors.meanSquare(misses) / SampleStatistics.variance(expected);
            estimate = seed == 1 ? fit.leaveOneOutError() : estimate;
        }
        table.row(
                each.name() + ", " + each.points(),
                surrogate,
                MarkdownTable.number(SampleStatistics.quantile(errors, 0.5), 2),
                MarkdownTable.number(Arrays.stream(errors).max().orElseThrow(), 2),
                MarkdownTable.number(estimate, 2) + " for " + MarkdownTable.number(errors[0], 2),
                MarkdownTable.number(SampleStatistics.quantile(seconds, 0.5), 1));
    }

    /** The paper's table 2, case 2, has exact coefficients, which many points stand in for. */
    private void papersComparison() {
        MarkdownTable table = new MarkdownTable("surrogate", "points", "variance", "paper");
        variance(table, 16_384, "10.0067", "sdd", "sdd.degree=1", "sdd.intervals=2", "sdd.knots=6");
        variance(table, 16_384, "10.6451", "sdd", "sdd.degree=1", "sdd.intervals=4", "sdd.knots=6");
        variance(table, 16_384, "11.0350", "sdd", "sdd.intervals=2", "sdd.knots=6 6");
        variance(table, 16_384, "11.0384", "sdd", "sdd.intervals=4", "sdd.knots=6 6");
        variance(table, 16_384, "11.0458", "sdd", "sdd.intervals=2", "sdd.knots=6 6", "sdd.interaction=2");
        variance(table, 16_384, "7.7798", "pce", "pce.max_degree=5");
        variance(table, 16_384, "8.6212", "pce", "pce.max_degree=7");
        variance(table, 16_384, "", "sdd", "sdd.intervals=4");
        variance(table, 256, "", "sdd");
    }

    private void variance(MarkdownTable table, int points, String printed, String surrogate, String... options) {
        Study study = bench.study("robust-nonsmooth");
        Problem problem = study.problem();
        Design start = problem.design().start();
        Columns inputs = problem.mapping()
                .realize(Points.at(start, StandardNormal.fromUnit(draw("sobol", points, 2, 1))))
                .modelInputs();
        double[] outputs = study.model()
                .evaluate(inputs)
                .values()
                .column(problem.model().outputs().indexOf("y0"));
        List<Distribution> laws = problem.mapping().randomVariables().stream()
                .map(random -> random.distributionAt(start))
                .toList();
        FitWithMoments fit = (FitWithMoments) fit(surrogate, new TrainingData(inputs, outputs, laws), options);
        table.row(
                surrogate + " " + String.join(", ", options),
                MarkdownTable.count(points),
                MarkdownTable.number(fit.variance(), 5),
                printed);
    }

    private Fit fit(String name, TrainingData data, String... options) {
        Plugins plugins = bench.plugins(options);
        Surrogate surrogate = plugins.named(Surrogate.class, name);
        return surrogate.fit(data, plugins.settings(surrogate), SeededStream.of(1));
    }

    private Columns draw(String name, int size, int dimension, long seed) {
        Sampler sampler = bench.plugins().named(Sampler.class, name);
        return sampler.sample(size, dimension, bench.plugins().settings(sampler), SeededStream.of(seed));
    }

    private static double[] tabulate(Columns inputs, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, inputs.size())
                .mapToObj(inputs::row)
                .mapToDouble(function)
                .toArray();
    }
}

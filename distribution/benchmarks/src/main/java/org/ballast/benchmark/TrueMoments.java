package org.ballast.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Realization;
import org.ballast.api.problem.Statistic;
import org.ballast.api.sampling.Sampler;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.optimization.SmoothProblem;
import org.ballast.numerics.optimization.Sqp;
import org.ballast.numerics.optimization.SqpOptions;
import org.ballast.numerics.optimization.SqpResult;
import org.ballast.study.Study;
import org.ballast.testkit.Judge;
import org.ballast.testkit.Workbench;

/**
 * The goals of a study on its true model, by one fixed set of Sobol points. Deviations have to be known to a tenth of a
 * percent, for which the plain sample of {@link Judge} would need millions of calls a design.
 */
final class TrueMoments {
    private static final int STARTS = 12;

    private final Study study;
    private final Problem problem;
    private final Columns normals;
    private final ToDoubleFunction<Statistic> initial;

    TrueMoments(Workbench bench, Study study, int samples) {
        this.study = study;
        problem = study.problem();
        Sampler sobol = bench.plugins().named(Sampler.class, "sobol");
        RandomStream random = SeededStream.of(0).split("truth");
        normals = StandardNormal.fromUnit(sobol.sample(
                samples, problem.mapping().dimension(), bench.plugins().settings(sobol), random));
        boolean readsStart = problem.statistics().stream().anyMatch(Statistic.Initial.class::isInstance);
        initial = readsStart ? sample(problem.initialDesign()) : statistic -> Double.NaN;
    }

    private SampleStatistics sample(Design design) {
        Realization realization = problem.mapping().realize(Points.at(design, normals));
        return SampleStatistics.of(realization.responses(
                study.model().evaluate(realization.modelInputs()).values()));
    }

    /** The objectives' values, and the largest excess of a constraint in units of its tolerance. */
    record Judged(List<Double> objectives, double worstExcess) {}

    Judged judge(Design design) {
        SampleStatistics statistics = sample(design).withInitial(initial);
        double worst = problem.constraints().stream()
                .mapToDouble(rule -> rule.excess(design, statistics) / rule.toleranceAt(design, statistics))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return new Judged(
                problem.objectives().stream()
                        .map(each -> each.goal().value(design, statistics))
                        .toList(),
                worst);
    }

    /** Returns the best end of several SQP searches from random designs. */
    Design optimum() {
        RandomStream random = SeededStream.of(0).split("starts");
        return IntStream.range(0, STARTS)
                .mapToObj(start -> search(DoubleStream.generate(random::nextDouble)
                        .limit(problem.design().size())
                        .toArray()))
                .filter(SqpResult::feasible)
                .min(Comparator.comparingDouble(result -> result.values().objective()))
                .map(result -> problem.design().fromUnit(result.point()))
                .orElseThrow();
    }

    Design polished(Design start) {
        return problem.design().fromUnit(search(problem.design().toUnit(start)).point());
    }

    private SqpResult search(double[] start) {
        SmoothProblem exact = points -> points.stream()
                .map(problem.design()::fromUnit)
                .map(this::valuesAt)
                .toList();
        double[] upper = DoubleStream.generate(() -> 1).limit(start.length).toArray();
        SqpOptions options = SqpOptions.defaults()
                .withDifferenceStep(1e-6)
                .withTolerance(1e-5)
                .withMostEvaluations(400);
        return Sqp.minimize(exact, new double[start.length], upper, start, options);
    }

    private SmoothProblem.Values valuesAt(Design design) {
        SampleStatistics statistics = sample(design).withInitial(initial);
        double[] excesses = problem.constraints().stream()
                .mapToDouble(rule -> rule.excess(design, statistics))
                .toArray();
        return new SmoothProblem.Values(problem.objectives().get(0).cost(design, statistics), excesses);
    }
}

package org.ballast.spsa;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.BudgetExhaustedException;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.numerics.averaging.AdmissibleDesigns;
import org.ballast.numerics.averaging.AverageProblem;
import org.ballast.numerics.averaging.CommonSample;
import org.ballast.numerics.averaging.Descent;
import org.ballast.numerics.averaging.EarlierOptima;
import org.ballast.numerics.averaging.Landscape;
import org.ballast.numerics.averaging.LocalSearch;
import org.ballast.numerics.averaging.Minimum;
import org.ballast.numerics.averaging.ProblemShape;
import org.ballast.numerics.averaging.SampleLadder;
import org.ballast.numerics.averaging.Sampling;
import org.ballast.numerics.averaging.Trial;
import org.osgi.service.component.annotations.Component;

/**
 * Sample average approximation: fix a sample of the random inputs and minimize its average by SQP. It is the exterior
 * sampling of Taflanidis and Beck (2008), section 3.1, and the comparator of Khalid and Bansal (2024), whose 1,000 plain
 * samples the preset {@code paper} takes.
 *
 * <p>The default starts from a few designs on a small balanced sample, and lets the sample grow until the optimum stays
 * put ({@link SampleLadder}).
 */
@Component(service = Algorithm.class)
public final class Saa implements Algorithm {
    static final Option<Optional<Integer>> SAMPLES = Option.integer(
                    "samples", "The size of one fixed sample; auto lets it grow.", 1000, 2, 1 << 20)
            .automaticByDefault();
    static final Option<Integer> MAX_SAMPLES =
            Option.integer("max_samples", "The most that the sample grows to.", 16_384, 16, 1 << 20);
    static final Option<Double> TOLERANCE = Option.number(
            "tolerance", "The share of the objective that is not worth a larger sample.", 0.002, 1e-6, 0.5);
    static final Option<Sampling> SAMPLING = Sampling.option();
    static final Option<Integer> STARTS =
            Option.integer("starts", "The study's start and further ones, spread evenly.", 4, 1, 1000);
    static final Option<String> SAMPLER = AverageProblem.samplerOption();

    private static final int PILOT_SAMPLES = 16;
    private static final double SAME_PLACE = 0.01;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("saa", "Sample average approximation with SQP; for smooth, cheap models.")
                .withReference(Spsa.REFERENCE)
                .withOptions(SAMPLES, MAX_SAMPLES, TOLERANCE, SAMPLING, STARTS, SAMPLER)
                .withPreset("paper", SAMPLES.is("1000"), SAMPLING.is("random"), STARTS.is("1"));
    }

    @Override
    public Suitability suitability(Problem problem) {
        ProblemShape shape = new ProblemShape(problem);
        return shape.objectiveMisfit()
                .or(shape::discreteMisfit)
                .or(() -> problem.constraints().stream()
                        .filter(rule -> rule.statistics().stream().anyMatch(Statistic.Probability.class::isInstance))
                        .findFirst()
                        .map(rule -> "it takes no probability in a constraint, and '" + rule.name() + "' has one"))
                .map(Suitability::refused)
                .orElseGet(() -> new Suitability(
                        Suitability.Rating.POSSIBLE,
                        3000L * problem.design().size(),
                        "it finds the best local optimum of a few starts"));
    }

    @Override
    public Solution solve(Search search) {
        AverageProblem problem = AverageProblem.of(search, SAMPLER);
        AdmissibleDesigns designs = new AdmissibleDesigns(problem);
        return designs.hopeless().orElseGet(() -> {
            Solution solution = EarlierOptima.refined(problem, starts -> minimize(problem, starts))
                    .orElseGet(() -> minimize(problem, starts(problem, designs)));
            return EarlierOptima.remember(problem, solution, List.of());
        });
    }

    private static List<Minimum> starts(AverageProblem problem, AdmissibleDesigns designs) {
        int count = problem.search().settings().get(STARTS);
        return Stream.concat(problem.freeRules().project(problem.start()).stream(), designs.spread(count).stream())
                .limit(count)
                .map(point -> Minimum.at(problem.unevaluated(point)))
                .toList();
    }

    private static Solution minimize(AverageProblem problem, List<Minimum> starts) {
        Settings settings = problem.search().settings();
        Descent descent = new LocalSearch();
        if (problem.shape().isDeterministic()) {
            return minimizeExactly(problem, descent, starts);
        }
        Optional<Integer> fixed = settings.get(SAMPLES);
        SampleLadder.Plan plan = new SampleLadder.Plan(
                fixed,
                fixed.orElse(settings.get(MAX_SAMPLES)),
                settings.get(TOLERANCE),
                settings.get(SAMPLING).draws(problem));
        boolean needsApproach = problem.shape().reads(Statistic.Probability.class);
        return new SampleLadder(problem, plan, descent)
                .climb(needsApproach ? approached(problem, descent, starts) : starts);
    }

    /** Samples near failure guide only short moves, so the long ones are made on the moments of the margins. */
    private static List<Minimum> approached(AverageProblem problem, Descent descent, List<Minimum> starts) {
        Columns normals =
                problem.normals().draw(PILOT_SAMPLES, problem.search().random().split("approach"));
        Landscape pilot = problem.on(CommonSample.pilot(normals), problem.remaining() / 4);
        try {
            List<Minimum> ends = new ArrayList<>();
            Predicate<Trial> known =
                    trial -> ends.stream().anyMatch(end -> end.trial().distanceTo(trial) < SAME_PLACE);
            for (Minimum start : starts) {
                Minimum end =
                        descent.from(pilot, start, new Descent.Reach(0.1, 1, cost -> 1e-4 * Math.abs(cost), known));
                if (!known.test(end.trial())) {
                    ends.add(end);
                }
            }
            ends.sort(Comparator.comparing(Minimum::trial, Trial.BEST_FIRST));
            return ends;
        } catch (BudgetExhaustedException spent) {
            return pilot.best().map(best -> List.of(Minimum.at(best))).orElse(starts);
        }
    }

    private static Solution minimizeExactly(AverageProblem problem, Descent descent, List<Minimum> starts) {
        Landscape landscape = problem.on(CommonSample.medians(problem.dimension()));
        try {
            for (Minimum start : starts) {
                descent.from(landscape, start, Descent.Reach.wholeWay());
                problem.search()
                        .report(new Iteration(
                                "descending", landscape.best().orElseThrow().candidate(), Map.of()));
            }
            return AverageProblem.solution(
                    landscape.best().orElseThrow(), Solution.Status.CONVERGED, "every start reached a local optimum");
        } catch (BudgetExhaustedException spent) {
            return AverageProblem.solution(
                    landscape.best().orElse(starts.get(0).trial()),
                    Solution.Status.BUDGET,
                    "the budget ended during a descent");
        }
    }
}

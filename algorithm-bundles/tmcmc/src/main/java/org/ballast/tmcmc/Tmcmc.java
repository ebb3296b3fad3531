package org.ballast.tmcmc;

import java.util.Map;
import java.util.Optional;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.problem.Problem;
import org.ballast.api.sampling.Sampler;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.tmcmc.scoring.Goals;
import org.osgi.service.component.annotations.Component;

/**
 * The optimizer of Jensen, Jerez and Beer (2022): a population of designs is annealed into the feasible set (Eqs. 9 to
 * 15) and then toward its optimum (Eqs. 7 and 8), by the transitional chains of Eqs. 16 to 25.
 *
 * <p>By default it departs from the paper in its proposal, in reading all designs from one small sample, and in ending
 * with a local refinement on the true statistics; {@code preset: paper} undoes each of these.
 */
@Component(service = Algorithm.class)
public final class Tmcmc implements Algorithm {
    static final String SHARED = "shared";

    /** How the chains propose designs. */
    enum Moves {
        MIXED,
        PAPER
    }

    static final Option<Optional<Integer>> POPULATION = Option.integer(
                    "population",
                    "The designs in a stage; auto follows the number of variables and the budget.",
                    100,
                    4,
                    100_000)
            .automaticByDefault();
    static final Option<Optional<Integer>> STEPS = Option.integer(
                    "steps", "The steps of each chain in a stage.", 1, 1, 1000)
            .automaticByDefault();
    static final Option<Integer> MAX_STAGES =
            Option.integer("max_stages", "The most stages in each of the two phases.", 60, 1, 10_000);
    static final Option<Optional<Double>> TOLERANCE = Option.number(
                    "tolerance", "Annealing ends when the costs' spread is this share of their scale.", 0.03, 0, 1)
            .automaticByDefault();
    static final Option<Optional<Integer>> MAX_RUNS = Option.integer(
                    "max_runs",
                    "The most annealings. While there are several optima, another follows with twice the population.",
                    4,
                    1,
                    10)
            .automaticByDefault();
    static final Option<Moves> MOVES = Option.choice(
            "moves", "The paper's proposal, or a mixture of it with differences between designs.", Moves.MIXED);
    static final Option<Optional<Integer>> REACH = Option.integer(
                    "reach",
                    "With moves: paper, how many values a discrete variable may step (λ*); doubled until feasible.",
                    1,
                    1,
                    1_000_000)
            .automaticByDefault();
    static final Option<Double> FAR_SHARE = Option.number(
            "far_share",
            "With moves: paper, the chance of a discrete step beyond the reach (τ), until feasible.",
            0.05,
            0,
            0.9);
    static final Option<Boolean> INCLUDE_START =
            Option.flag("include_start", "Whether the study's start joins the first population.", true);
    static final Option<String> SAMPLER =
            Option.plugin("sampler", "Spreads the first population and the shared samples.", Sampler.class, "sobol");
    static final Option<String> ESTIMATOR = Option.plugin(
            "estimator",
            "Gives each design's statistics during annealing; shared extrapolates from one small sample.",
            Estimator.class,
            SHARED,
            SHARED);
    static final Option<Optional<Integer>> SAMPLES = Option.integer(
                    "samples", "The model calls for one design's statistics during annealing.", 64, 8, 1_000_000)
            .automaticByDefault();
    static final Option<Boolean> REFINE =
            Option.flag("refine", "Whether to end with a local refinement and a precise estimate.", true);
    static final Option<Integer> FINAL_SAMPLES = Option.integer(
            "final_samples", "The most model calls for confirming one design.", 300_000, 100, 1_000_000_000);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("tmcmc", "Global search by annealing a population; takes any study with one objective.")
                .withReference(
                        "Jensen, Jerez and Beer (2022), Structural synthesis considering mixed discrete-continuous design"
                                + " variables: a Bayesian framework, Mechanical Systems and Signal Processing 162")
                .withOptions(
                        POPULATION,
                        STEPS,
                        MAX_STAGES,
                        TOLERANCE,
                        MAX_RUNS,
                        MOVES,
                        REACH,
                        FAR_SHARE,
                        INCLUDE_START,
                        SAMPLER,
                        ESTIMATOR,
                        SAMPLES,
                        REFINE,
                        FINAL_SAMPLES)
                .withPreset(
                        "paper",
                        POPULATION.is("100"),
                        STEPS.is("1"),
                        MAX_STAGES.is("30"),
                        TOLERANCE.is("0.01"),
                        MAX_RUNS.is("1"),
                        MOVES.is("paper"),
                        INCLUDE_START.is("false"),
                        SAMPLER.is("random"),
                        ESTIMATOR.is("subset"),
                        REFINE.is("false"));
    }

    @Override
    public Suitability suitability(Problem problem) {
        if (problem.objectives().size() != 1) {
            return Suitability.refused("it takes exactly one objective");
        }
        if (problem.design().size() == 0) {
            return Suitability.refused("there is no design variable");
        }
        long calls = Plan.expectedCalls(new Goals(problem, Map.of()));
        return new Suitability(
                Suitability.Rating.GENERAL,
                calls,
                "it searches the whole design space of any study with one objective");
    }

    @Override
    public Solution solve(Search search) {
        return new TmcmcRun(search).solve();
    }
}

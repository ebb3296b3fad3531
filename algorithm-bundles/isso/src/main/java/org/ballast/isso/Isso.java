package org.ballast.isso;

import java.util.Optional;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.numerics.averaging.AdmissibleDesigns;
import org.ballast.numerics.averaging.AverageProblem;
import org.ballast.numerics.averaging.EarlierOptima;
import org.ballast.numerics.averaging.ProblemShape;
import org.ballast.numerics.averaging.UnitCube;
import org.osgi.service.component.annotations.Component;

/**
 * Improved stochastic subset optimization: Khalid and Bansal (2024), section 3. It keeps the Voronoi cells of its best
 * samples, which need not touch each other, and samples again within them, so it can close in on several optima at once.
 *
 * <p>The paper ranks cells by how sparse the samples of an augmented density are ({@link DensityCells}). A cell's size is
 * mostly chance, so the default ranks cells by their values instead, keeps every point ({@link ValueCells}), and refines
 * each region by a local search ({@link Regions}). The preset {@code paper} restores the original.
 */
@Component(service = Algorithm.class)
public final class Isso implements Algorithm {
    /** What makes a cell good. */
    enum Ranking {
        VALUE,
        DENSITY
    }

    static final Option<Ranking> RANKING = Option.choice(
            "ranking",
            "Rank cells by their values, or by the paper's double sort of counts and volumes.",
            Ranking.VALUE);
    static final Option<Optional<Integer>> SAMPLES = Option.integer(
                    "samples_per_variable", "The designs of the first pass, for each design variable.", 50, 2, 100_000)
            .automaticByDefault();
    static final Option<Double> KEPT_SHARE =
            Option.number("kept_share", "The share of the samples whose cells each pass keeps.", 0.3, 0.05, 0.9);
    static final Option<Integer> MAX_ROUNDS = Option.integer(
            "max_rounds", "The most rounds. Under value ranking each one doubles the points.", 7, 1, 100);
    static final Option<Boolean> REFINE = Option.flag("refine", "Refine each region by a local search.", true);
    static final Option<Double> TOLERANCE = Option.number(
            "tolerance",
            "The share of a noisy objective that is not worth a larger sample; under density ranking, also the change of"
                    + " the mean cost that ends the rounds.",
            0.002,
            1e-6,
            0.5);
    static final Option<Integer> MAX_SAMPLES = Option.integer(
            "max_samples", "The largest common sample on which designs are compared.", 4096, 16, 1 << 20);
    static final Option<Integer> MAX_ALTERNATIVES =
            Option.integer("max_alternatives", "The most equally good designs to look for.", 50, 0, 10_000);
    static final Option<String> SAMPLER = AverageProblem.samplerOption();

    private static final int MOST_DEPENDABLE_VARIABLES = 20;
    private static final int MOST_DEPENDABLE_DISCRETE = 4;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "isso",
                        "Improved stochastic subset optimization; looks for every global optimum of an expected value.")
                .withReference("Khalid and Bansal (2024), Advances in Engineering Software 188, 103568")
                .withOptions(
                        RANKING,
                        SAMPLES,
                        KEPT_SHARE,
                        MAX_ROUNDS,
                        REFINE,
                        TOLERANCE,
                        MAX_SAMPLES,
                        MAX_ALTERNATIVES,
                        SAMPLER)
                .withPreset(
                        "paper",
                        RANKING.is("density"),
                        SAMPLES.is("1000"),
                        KEPT_SHARE.is("0.2"),
                        MAX_ROUNDS.is("6"),
                        REFINE.is("false"),
                        TOLERANCE.is("0.001"));
    }

    @Override
    public Suitability suitability(Problem problem) {
        ProblemShape shape = new ProblemShape(problem);
        return shape.misfit().map(Suitability::refused).orElseGet(() -> rate(shape));
    }

    private static Suitability rate(ProblemShape shape) {
        DesignSpace space = shape.problem().design();
        long calls = space.size() * callsPerVariable(shape);
        if (space.size() > MOST_DEPENDABLE_VARIABLES) {
            return new Suitability(
                    Suitability.Rating.POSSIBLE, calls, "Voronoi cells say little in more than 20 variables");
        }
        if (space.size() - UnitCube.continuousAxes(space).length > MOST_DEPENDABLE_DISCRETE) {
            return new Suitability(
                    Suitability.Rating.POSSIBLE,
                    calls,
                    "a walk over neighbouring values may miss the best of so many discrete choices");
        }
        String objective = shape.isDeterministic() ? "a deterministic objective" : "an expected value";
        return new Suitability(
                Suitability.Rating.SPECIALIZED,
                calls,
                "it is made to find every global optimum of " + objective + " under deterministic constraints");
    }

    private static long callsPerVariable(ProblemShape shape) {
        if (shape.isDeterministic()) {
            return 500;
        }
        return shape.reads(Statistic.Probability.class) ? 10_000 : 1500;
    }

    @Override
    public Solution solve(Search search) {
        AverageProblem problem = AverageProblem.of(search, SAMPLER);
        AdmissibleDesigns designs = new AdmissibleDesigns(problem);
        return designs.hopeless()
                .or(() -> EarlierOptima.refined(problem, optima -> IssoRun.goOnFrom(problem, designs, optima)))
                .orElseGet(() -> new IssoRun(problem, designs).solve());
    }
}

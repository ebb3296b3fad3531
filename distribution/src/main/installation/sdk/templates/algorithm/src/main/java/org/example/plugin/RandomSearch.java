package org.example.plugin;

import java.util.Map;
import org.ballast.api.RandomStream;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.osgi.service.component.annotations.Component;

/**
 * A random local search: it tries a step from the best design so far, and takes longer steps after a success.
 *
 * <p>It lets {@link Search#assess} estimate the goals, and so takes any study with one objective. A method that
 * chooses its own samples calls {@link Search#evaluator} instead, with as many points at once as it can.
 */
@Component(service = Algorithm.class)
public final class RandomSearch implements Algorithm {
    private static final Option<Integer> TRIALS = Option.integer("trials", "The designs to try.", 300, 1, 1_000_000);
    private static final Option<Integer> SAMPLES =
            Option.integer("samples", "The most model calls for one design.", 1000, 1, 100_000_000);

    /** Steps are shares of each variable's range, so that the user's units do not matter. */
    private static final double LONGEST_STEP = 0.3;

    private static final double GROWTH = 2;
    private static final double SHRINKAGE = 0.96;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("my-plugin", "A random local search.").withOptions(TRIALS, SAMPLES);
    }

    @Override
    public Suitability suitability(Problem problem) {
        if (problem.objectives().size() != 1) {
            return Suitability.refused("it takes one objective");
        }
        // "auto" takes the highest rating, so raise this only when the method has earned it.
        return new Suitability(Suitability.Rating.POSSIBLE, 300_000, "it is a simple local method");
    }

    @Override
    public Solution solve(Search search) {
        int trials = search.settings().get(TRIALS);
        int samples = search.settings().get(SAMPLES);
        DesignSpace space = search.problem().design();
        RandomStream random = search.random().split("steps");

        Trial best = Trial.of(search, space.start(), samples);
        double step = LONGEST_STEP;
        for (int count = 0; count < trials; count++) {
            search.report(new Iteration("search", best.candidate(), Map.of("step", step)));
            if (search.evaluator().remaining() < best.calls()) {
                return Solution.of(best.candidate(), Solution.Status.BUDGET, "the budget is spent");
            }
            Trial trial = Trial.of(search, neighbour(space, best.candidate().design(), step, random), samples);
            if (trial.beats(best)) {
                best = trial;
                step = Math.min(LONGEST_STEP, step * GROWTH);
            } else {
                step *= SHRINKAGE;
            }
        }
        Solution.Status status = best.candidate().feasible() ? Solution.Status.BUDGET : Solution.Status.INFEASIBLE;
        return Solution.of(best.candidate(), status, "it has tried " + trials + " designs");
    }

    private static Design neighbour(DesignSpace space, Design design, double step, RandomStream random) {
        double[] shares = space.toUnit(design);
        for (int index = 0; index < shares.length; index++) {
            shares[index] += step * random.nextNormal();
        }
        return space.fromUnit(shares);
    }
}

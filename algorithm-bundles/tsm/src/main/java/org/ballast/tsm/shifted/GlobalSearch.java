package org.ballast.tsm.shifted;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.sampling.Sampler;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.numerics.tail.Site;

/** Looks beyond a local optimum, at no model call: at other discrete choices, and from starts all over the design space. */
public final class GlobalSearch {
    private static final int CLOUD = 256;
    private static final int DISCRETE_STARTS = 2;
    private static final int MOST_CHOICES = 6;

    /** Design points alone can misjudge a rival by about so many of the objective's precisions. */
    private static final double COARSE_ERROR = 10;

    private final Function<RandomStream, Columns> cloudSampler;
    private final RandomStream random;
    private long surveys;

    public GlobalSearch(Sampler sampler, Settings settings, int variables, RandomStream random) {
        this.cloudSampler = stream -> sampler.sample(CLOUD, variables, settings, stream);
        this.random = random;
    }

    /** Settles the problem, and then changes discrete variables for as long as that gains. */
    public static Optimum refine(ShiftedProblem problem) {
        return withBestChoice(LocalSearch.settle(problem));
    }

    /** Returns the best optimum that is found anywhere, at the fidelity of the given one. */
    public Optimum improve(Optimum incumbent) {
        Optimum best = withBestChoice(incumbent);
        for (Optimum rival : survey(best, 0)) {
            best = challenge(best, rival);
        }
        return best;
    }

    /** Refines a coarse rival that comes near enough to the incumbent, and returns the better of the two. */
    public static Optimum challenge(Optimum incumbent, Optimum rival) {
        if (incumbent.distanceTo(rival.design()) < Optimum.APART / 2 || !beats(rival, incumbent, -COARSE_ERROR)) {
            return incumbent;
        }
        Optimum refined = refine(rival.problem().movedTo(incumbent.site().at(rival.design())));
        return beats(refined, incumbent, 0.5) ? refined : incumbent;
    }

    private static boolean beats(Optimum rival, Optimum incumbent, double precisions) {
        return incumbent.isBeatenBy(rival.outcome(), precisions)
                || rival.outcome().violation() < 0.9 * incumbent.outcome().violation();
    }

    /** Returns the distinct coarse optima, best first, of the problem with every criterion better by so many deviations. */
    public List<Optimum> survey(Optimum incumbent, double optimism) {
        ShiftedProblem coarse = incumbent
                .problem()
                .withOptimism(optimism)
                .movedTo(incumbent.site().with(Fidelity.COARSE));
        List<Optimum> found = new ArrayList<>(List.of(LocalSearch.settle(coarse)));
        new Starts(coarse, incumbent).among(cloud(coarse.space())).forEach(start -> found.add(settleCalibrated(start)));
        found.sort(Optimum.BEST_FIRST);
        for (int rank = 0; rank < Math.min(DISCRETE_STARTS, found.size()); rank++) {
            found.set(rank, withBestChoice(found.get(rank)));
        }
        found.sort(Optimum.BEST_FIRST);
        List<Optimum> distinct = new ArrayList<>();
        for (Optimum optimum : found) {
            if (distinct.stream().allMatch(optimum::isApartFrom)) {
                distinct.add(optimum);
            }
        }
        return distinct;
    }

    private List<Design> cloud(DesignSpace space) {
        Columns shares = cloudSampler.apply(random.split(surveys++));
        return IntStream.range(0, shares.size())
                .mapToObj(row -> space.fromUnit(shares.row(row)))
                .toList();
    }

    /** Design points miss curvature and intersections by an amount that changes with the design, so samples correct them twice. */
    private static Optimum settleCalibrated(ShiftedProblem start) {
        Optimum first = LocalSearch.settle(calibrated(start, start.site()));
        return LocalSearch.settle(calibrated(first.problem(), first.site()));
    }

    private static ShiftedProblem calibrated(ShiftedProblem problem, Site coarse) {
        return problem.movedTo(coarse.with(Fidelity.SAMPLED)).movedTo(coarse);
    }

    /** A proposal comes from shifts that were found elsewhere, so it is settled before it is believed. */
    private static Optimum withBestChoice(Optimum start) {
        DesignSpace space = start.problem().space();
        Set<Design> settled = new HashSet<>(Set.of(DiscreteSearch.choiceOf(space, start.design())));
        Optimum best = start;
        for (int round = 0; round < MOST_CHOICES && !space.isContinuous(); round++) {
            ShiftedProblem problem = best.problem();
            Optional<Outcome> proposal = new DiscreteSearch(problem, settled).from(best.design());
            if (proposal.isEmpty() || !proposal.get().isBetterThan(best.outcome())) {
                break;
            }
            settled.add(DiscreteSearch.choiceOf(space, proposal.get().design()));
            Optimum other = LocalSearch.settle(
                    problem.movedTo(problem.site().at(proposal.get().design())));
            best = other.outcome().isBetterThan(best.outcome()) ? other : best;
        }
        return best;
    }
}

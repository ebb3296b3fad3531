package org.ballast.isso;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.api.InputException;
import org.ballast.api.evaluation.BudgetExhaustedException;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.Statistic;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Finding;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Solution;
import org.ballast.numerics.averaging.AdmissibleDesigns;
import org.ballast.numerics.averaging.AugmentedDensity;
import org.ballast.numerics.averaging.AverageProblem;
import org.ballast.numerics.averaging.CommonSample;
import org.ballast.numerics.averaging.EarlierOptima;
import org.ballast.numerics.averaging.Landscape;
import org.ballast.numerics.averaging.LocalSearch;
import org.ballast.numerics.averaging.Minimum;
import org.ballast.numerics.averaging.SampleLadder;
import org.ballast.numerics.averaging.Trial;

/** One run of {@link Isso}: explore by cells, refine the regions, and under noise choose among them on growing samples. */
final class IssoRun {
    private static final int MOST_CONTENDERS = 32;
    private static final int MOST_NOISY_ROUNDS = 4;
    private static final int MOST_FRUITLESS_ROUNDS = 2;
    private static final int MOST_LISTED_MINIMA = 5;

    private final AverageProblem problem;
    private final AdmissibleDesigns designs;
    private final Settings settings;
    private final boolean noisy;
    private final boolean refines;
    private final NeighbourWalk walk = new NeighbourWalk(new LocalSearch());
    private final Landscape landscape;
    private final KnownMinima minima;
    private final Regions regions;

    /** How the exploration ended. */
    record Ending(Solution.Status status, String reason) {}

    IssoRun(AverageProblem problem, AdmissibleDesigns designs) {
        this.problem = problem;
        this.designs = designs;
        settings = problem.search().settings();
        noisy = !problem.shape().isDeterministic();
        refines = settings.get(Isso.REFINE);
        landscape = noisy && (refines || settings.get(Isso.RANKING) == Isso.Ranking.VALUE)
                ? problem.on(Pilot.choose(problem, designs), (problem.remaining() + 1) / 2)
                : problem.on(CommonSample.medians(problem.dimension()));
        minima = new KnownMinima(landscape, settings.get(Isso.MAX_ALTERNATIVES));
        regions = new Regions(landscape, walk, minima);
    }

    Solution solve() {
        Solution solution = settings.get(Isso.RANKING) == Isso.Ranking.VALUE ? byValue() : byDensity();
        return remembered(solution);
    }

    /** Refines the optima of an earlier run, in place of an exploration. */
    static Solution goOnFrom(AverageProblem problem, AdmissibleDesigns designs, List<Minimum> optima) {
        if (problem.shape().isDeterministic()) {
            return new IssoRun(problem, designs).refineAgain(optima);
        }
        Solution refined = ladder(problem, new NeighbourWalk(new LocalSearch())).climb(optima);
        return EarlierOptima.remember(problem, refined, List.of());
    }

    private Solution refineAgain(List<Minimum> optima) {
        Ending ending = new Ending(Solution.Status.CONVERGED, "it refined the optima of the earlier search");
        try {
            regions.refineAgain(optima);
        } catch (BudgetExhaustedException spent) {
            ending = new Ending(Solution.Status.BUDGET, "the budget ended before the earlier optima were refined");
        }
        return remembered(conclude(ending, List.of()));
    }

    private Solution remembered(Solution solution) {
        List<Candidate> rivals = minima.all().stream()
                .limit(noisy || !refines ? 0 : MOST_LISTED_MINIMA)
                .map(minimum -> minimum.trial().candidate())
                .toList();
        return EarlierOptima.remember(problem, solution, rivals);
    }

    private Solution byValue() {
        ValueCells cells = new ValueCells(landscape, designs, settings.get(Isso.KEPT_SHARE));
        Ending ending;
        try {
            ending = exploreInRounds(cells);
            if (refines && !noisy) {
                landscape.best().ifPresent(best -> LocalSearch.sharpen(landscape, best));
            }
        } catch (BudgetExhaustedException spent) {
            ending = new Ending(Solution.Status.BUDGET, "the budget ended before the exploration did");
        }
        List<Trial> kept = cells.kept();
        Solution solution = conclude(ending, kept.stream().map(Trial::unit).toList());
        return solution.withPopulation(kept.stream().map(Trial::candidate).toList())
                .withPictures(List.of(CellPicture.of(problem.space(), cells.snapshot(), solution)));
    }

    private Ending exploreInRounds(ValueCells cells) {
        int rounds = Math.min(settings.get(Isso.MAX_ROUNDS), noisy ? MOST_NOISY_ROUNDS : Integer.MAX_VALUE);
        int fruitless = 0;
        for (int round = 0; round < rounds; round++) {
            long wanted = round == 0 ? firstPass() : cells.boxWide().size();
            int pass = (int) Math.min(wanted, Math.max(1, landscape.affordable() / (round == 0 ? 8 : 4)));
            boolean doubled = (!cells.sample(pass) || pass == wanted) && round > 0;
            int known = minima.all().size();
            boolean found = refines && !cells.isLevel() && regions.refine(cells.pool(), cells.boxWide());
            report(cells);
            if (round > 0 && !doubled) {
                return new Ending(Solution.Status.BUDGET, "the budget does not pay for doubling the points");
            }
            fruitless = doubled && !found ? fruitless + 1 : 0;
            if (fruitless > 0 && cells.isLevel()) {
                return new Ending(
                        Solution.Status.CONVERGED,
                        "the objective is the same at all " + cells.pool().size() + " designs that it tried");
            }
            if (fruitless > 0 && !mayHideMore(known) && regions.isResolvedBy(cells.boxWide())) {
                return new Ending(Solution.Status.CONVERGED, "doubling the points found no better or further optimum");
            }
            // Above the plane, doubling the points brings them little closer together.
            if (fruitless >= MOST_FRUITLESS_ROUNDS && problem.space().size() > 2) {
                return unsure(
                        Solution.Status.CONVERGED, "doubling the points twice found no better or further optimum");
            }
        }
        return unsure(Solution.Status.BUDGET, "it reached its limit of " + rounds + " rounds");
    }

    /** Above the plane, a round that still met a new basin, however shallow, may have missed a deeper one. */
    private boolean mayHideMore(int knownBefore) {
        DesignSpace space = problem.space();
        return !noisy
                && space.size() > 2
                && space.isContinuous()
                && minima.all().size() > knownBefore
                && !minima.hasTooManyTies();
    }

    private Ending unsure(Solution.Status status, String reason) {
        problem.search()
                .warn(
                        "The search found " + minima.all().size()
                                + " local optima and may have missed others, so a better or equally good design may exist. More samples_per_variable look closer.");
        return new Ending(status, reason);
    }

    private long firstPass() {
        int variables = problem.space().size();
        return settings.get(Isso.SAMPLES)
                .map(perVariable -> (long) perVariable * variables)
                .orElse(Math.max(40, Math.min(500, (noisy ? 20L : 50L) * variables)));
    }

    private Solution byDensity() {
        problem.shape().augmentationMisfit().ifPresent(misfit -> {
            throw new InputException(
                    "", "isso cannot rank cells by density, because " + misfit, "Set ranking to value.");
        });
        int wanted = settings.get(Isso.SAMPLES).orElse(1000) * problem.space().size();
        DensityCells cells = new DensityCells(
                problem, new AugmentedDensity(problem, landscape), designs, settings.get(Isso.KEPT_SHARE));
        Ending ending = cells.narrow(wanted, settings.get(Isso.MAX_ROUNDS), settings.get(Isso.TOLERANCE));
        List<double[]> survivors = cells.survivors();
        if (refines) {
            try {
                List<Trial> pool = landscape.at(survivors);
                regions.refine(pool, pool);
            } catch (BudgetExhaustedException spent) {
                ending = new Ending(Solution.Status.BUDGET, "the budget ended before the regions were refined");
            }
        }
        Solution solution = conclude(ending, survivors);
        return solution.withPopulation(cells.population())
                .withPictures(List.of(CellPicture.of(problem.space(), cells.snapshot(), solution)));
    }

    private Solution conclude(Ending ending, List<double[]> survivors) {
        if (!refines && !survivors.isEmpty()) {
            Trial winner = noisy
                    ? Race.among(problem, survivors, settings.get(Isso.MAX_SAMPLES))
                    : Collections.min(landscape.at(survivors), Trial.BEST_FIRST);
            return AverageProblem.solution(winner, ending.status(), ending.reason());
        }
        Trial best = landscape
                .best()
                .orElseGet(() -> problem.unevaluated(designs.draw(1).get(0)));
        minima.add(Minimum.at(best));
        if (minima.hasTooManyTies()) {
            problem.search()
                    .warn(
                            "More designs are equally good than max_alternatives allows; they may form a curve or a plateau.");
        }
        return noisy ? chooseUnderNoise(ending) : chooseExactly(ending);
    }

    private Solution chooseExactly(Ending ending) {
        List<Trial> best = minima.best();
        return AverageProblem.solution(best.get(0), ending.status(), ending.reason())
                .withAlternatives(best.stream().skip(1).map(Trial::candidate).toList())
                .withFindings(runnersUp(best));
    }

    private static SampleLadder ladder(AverageProblem problem, NeighbourWalk walk) {
        Settings settings = problem.search().settings();
        SampleLadder.Plan plan = new SampleLadder.Plan(
                Optional.empty(),
                settings.get(Isso.MAX_SAMPLES),
                settings.get(Isso.TOLERANCE),
                problem.normals()::draw);
        return new SampleLadder(problem, plan, walk.withPatience(1));
    }

    private Solution chooseUnderNoise(Ending exploration) {
        List<Minimum> starts = minima.all().stream()
                .limit(Math.max(MOST_CONTENDERS, minima.best().size()))
                .toList();
        Solution refined =
                ladder(problem, walk).withTailStarts(this::censusStarts).climb(starts);
        if (refined.status() != Solution.Status.CONVERGED) {
            return refined;
        }
        return Solution.of(refined.best(), exploration.status(), exploration.reason() + ", and " + refined.reason())
                .withAlternatives(refined.alternatives().stream()
                        .limit(settings.get(Isso.MAX_ALTERNATIVES))
                        .toList());
    }

    /** The moments of its margins let a small sample judge a probability, but nothing does that for a rare mean. */
    private List<Minimum> censusStarts() {
        return problem.shape().reads(Statistic.Probability.class) ? List.of() : new Census(problem, designs).starts();
    }

    private void report(ValueCells cells) {
        Map<String, Double> figures = Map.of(
                "points", (double) cells.pool().size(),
                "local_optima", (double) minima.all().size(),
                "global_optima", (double) minima.best().size());
        landscape.best().ifPresent(best -> problem.search().report(new Iteration("cells", best.candidate(), figures)));
    }

    private List<Finding> runnersUp(List<Trial> best) {
        List<Finding.Row> rows = new ArrayList<>();
        for (Minimum minimum : minima.all()) {
            Trial trial = minimum.trial();
            if (trial.isFeasible() && best.get(0).beats(trial, minima.tie()) && rows.size() < MOST_LISTED_MINIMA) {
                rows.add(new Finding.Row(
                        Integer.toString(rows.size() + 1), List.of(trial.objective(), trial.distanceTo(best.get(0)))));
            }
        }
        String title =
                "The next best local optima, roughly, and their distance from the design as a share of the ranges";
        return rows.isEmpty()
                ? List.of()
                : List.of(new Finding("local_optima", "", title, List.of("objective", "distance"), rows));
    }
}

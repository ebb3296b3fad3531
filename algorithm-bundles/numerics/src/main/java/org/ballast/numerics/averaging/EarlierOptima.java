package org.ballast.numerics.averaging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Objective;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Solution;

/**
 * Where a finished search ended, so that its next run under slightly other limits need not explore again.
 *
 * @param units the design and its rivals in the unit cube, the best first
 */
public record EarlierOptima(List<Objective> objectives, List<double[]> units) implements Hint {
    /** A design that moves further than this share of a range may no longer be in the best basin. */
    private static final double MOST_MOVE = 0.05;

    /** Adds the hint to a solution, if its search was finished. */
    public static Solution remember(AverageProblem problem, Solution solution, List<Candidate> rivals) {
        if (solution.status() != Solution.Status.CONVERGED) {
            return solution;
        }
        List<double[]> units = Stream.of(List.of(solution.best()), solution.alternatives(), rivals)
                .flatMap(List::stream)
                .map(Candidate::design)
                .distinct()
                .map(problem.space()::toUnit)
                .toList();
        return solution.withHints(
                List.of(new EarlierOptima(problem.search().problem().objectives(), units)));
    }

    /**
     * Refines the optima of a search of the same objective that ended at this one's start. Returns nothing if there was
     * none, or if the new solution is infeasible or far from them all.
     */
    public static Optional<Solution> refined(AverageProblem problem, Function<List<Minimum>, Solution> refinement) {
        return Hint.ofKind(EarlierOptima.class, problem.search().hints()).stream()
                .filter(hint ->
                        hint.objectives.equals(problem.search().problem().objectives()))
                .filter(hint -> Arrays.equals(hint.units.get(0), problem.start()))
                .findFirst()
                .flatMap(hint -> Optional.of(hint.starts(problem))
                        .filter(starts -> !starts.isEmpty())
                        .map(refinement)
                        .filter(solution -> hint.bearsOut(problem, solution)));
    }

    private List<Minimum> starts(AverageProblem problem) {
        return units.stream()
                .flatMap(unit -> problem.freeRules().project(unit).stream())
                .map(unit -> Minimum.at(problem.unevaluated(unit)))
                .toList();
    }

    private boolean bearsOut(AverageProblem problem, Solution solution) {
        double[] reached = problem.space().toUnit(solution.best().design());
        return solution.best().feasible()
                && units.stream().anyMatch(unit -> UnitCube.largestDifference(unit, reached) <= MOST_MOVE);
    }
}

package org.example.sora;

import java.util.List;
import java.util.Map;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;

/** One run of {@link Sora}. The end of the budget needs no code: the kernel then takes the last cycle reported. */
final class Cycles {
    private final Search search;
    private final Problem problem;
    private final double tolerance;
    private final double step;
    private List<TargetPoint> points;
    private Candidate best;

    Cycles(Search search) {
        this.search = search;
        this.problem = search.problem();
        this.tolerance = search.settings().get(Sora.TOLERANCE);
        this.step = search.settings().get(Sora.STEP);
        this.points = LimitState.allOf(problem).stream()
                .map(limit -> TargetPoint.atOrigin(limit, problem.mapping().dimension()))
                .toList();
        this.best = Candidate.of(problem.design().start(), Double.NaN, false);
    }

    Solution run() {
        int cycles = search.settings().get(Sora.CYCLES);
        for (int cycle = 1; cycle <= cycles; cycle++) {
            double[] start = problem.design().toUnit(best.design());
            Sqp.Optimum optimum = optimize(start);
            assessReliability(optimum);

            double move = Vectors.largestMagnitude(Vectors.plus(optimum.point(), -1, start));
            search.report(new Iteration("cycle", best, Map.of("move", move)));
            if (cycle > 1 && move <= tolerance) {
                return best.feasible()
                        ? solution(Solution.Status.CONVERGED, "the design no longer moves")
                        : solution(Solution.Status.INFEASIBLE, "it found no way on from a design that breaks a rule");
            }
        }
        return solution(Solution.Status.BUDGET, "it reached its limit of cycles");
    }

    private Sqp.Optimum optimize(double[] start) {
        ShiftedProblem shifted = new ShiftedProblem(problem, search.evaluator(), points);
        return new Sqp(shifted, step, tolerance / 100).minimize(start);
    }

    private void assessReliability(Sqp.Optimum optimum) {
        Design design = problem.design().fromUnit(optimum.point());
        InverseForm inverseForm = new InverseForm(search.evaluator(), design, step);
        points = points.stream().map(inverseForm::search).toList();

        double objective = problem.objectives().get(0).maximize() ? -optimum.cost() : optimum.cost();
        best = Candidate.of(
                design, objective, optimum.feasible() && points.stream().allMatch(TargetPoint::met));
    }

    /** The final check samples about the points that it is handed, and so need not search for them. */
    private Solution solution(Solution.Status status, String reason) {
        return Solution.of(best, status, reason)
                .withHints(points.stream().map(TargetPoint::asHint).toList());
    }
}

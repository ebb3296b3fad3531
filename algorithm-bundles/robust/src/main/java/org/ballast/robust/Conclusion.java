package org.ballast.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Finding;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;

/** Words the end of an adaptive search. */
final class Conclusion {
    private Conclusion() {}

    static Solution of(Search search, Goals goals, GoalValues best, Descent.Ending ending, Forecast<?> forecast) {
        List<Finding> findings = new ArrayList<>(forecast.model().findings());
        targetCosts(goals.problem(), forecast).ifPresent(findings::add);
        return solution(search, goals, best, ending, forecast).withFindings(findings);
    }

    private static Solution solution(
            Search search, Goals goals, GoalValues best, Descent.Ending ending, Forecast<?> forecast) {
        if (ending == Descent.Ending.SPENT) {
            return goals.solution(best, Solution.Status.BUDGET, "the budget is spent");
        }
        if (!best.feasible()) {
            return goals.solution(best, Solution.Status.INFEASIBLE, "no step from any basin reaches a feasible design");
        }
        if (ending == Descent.Ending.ENDLESS) {
            return goals.solution(best, Solution.Status.BUDGET, "it reached its limit of subregions");
        }
        if (ending == Descent.Ending.IMPRECISE) {
            search.warn(String.format(
                    Locale.ROOT,
                    "The fits stayed rougher than the precision asks: the objective is uncertain by about %.1f%%,"
                            + " and the optimum may be further away than that. Raise precision_calls to go on.",
                    100 * forecast.meritError() / forecast.costScale()));
            return goals.solution(best, Solution.Status.CONVERGED, "no gain is left that the fits can resolve");
        }
        return goals.solution(best, Solution.Status.CONVERGED, "no gain is left, and the fits are precise enough");
    }

    /** The multipliers of the last subproblem. Where its box binds too, they are not those of the study. */
    private static Optional<Finding> targetCosts(Problem problem, Forecast<?> forecast) {
        double sign = problem.objectives().get(0).maximize() ? -1 : 1;
        double[] prices = forecast.optimum().prices();
        List<Finding.Row> rows = IntStream.range(0, prices.length)
                .filter(rule -> prices[rule] > 0)
                .mapToObj(
                        rule -> new Finding.Row(problem.constraints().get(rule).name(), List.of(sign * prices[rule])))
                .toList();
        if (rows.isEmpty() || !forecast.optimum().feasible()) {
            return Optional.empty();
        }
        String title = "What a tighter limit would cost, by the last fits";
        return Optional.of(new Finding("target_costs", "", title, List.of("objective_per_tightening"), rows));
    }
}

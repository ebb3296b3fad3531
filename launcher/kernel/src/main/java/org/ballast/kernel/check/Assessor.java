package org.ballast.kernel.check;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Goal;
import org.ballast.api.problem.ModelSignature;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.kernel.evaluation.BudgetedEvaluator;
import org.ballast.kernel.evaluation.WorkerPool;

/** Assesses designs of one problem on the true model. The final check, an analysis and an algorithm all do so here. */
public final class Assessor {
    /** The default budget of a check or an analysis on a cheap model. */
    static final long CHEAP_CALLS = 2_000_000;

    /** The method of an estimate for which no call was made. */
    static final String NOT_ESTIMATED = "none";

    /** A call takes longer the more inputs it has, so the default budget also bounds the input values of all calls. */
    private static final long CHEAP_INPUT_VALUES = 1_000_000_000;

    private static final long COSTLY_CALLS = 200;
    private static final int SHARES_PER_INITIAL_SHARE = 3;

    /** What an assessment is made with. */
    public record Tools(Estimator estimator, Accuracy accuracy, Plugins plugins, WorkerPool pool) {}

    private final Problem problem;
    private final Tools tools;
    private Estimates initial = Estimates.of(Map.of());

    public Assessor(Problem problem, Tools tools) {
        this.problem = problem;
        this.tools = tools;
    }

    /** Returns the most calls of a check or an analysis for which the user set no budget. */
    public static long defaultBudget(ModelSignature model) {
        if (model.costly()) {
            return COSTLY_CALLS;
        }
        long affordable = CHEAP_INPUT_VALUES / Math.max(1, model.inputs().size());
        return Math.min(CHEAP_CALLS, affordable / 1000 * 1000);
    }

    /** Estimates the problem's goals and the further ones within the evaluator's budget, and judges the constraints. */
    public Assessment assess(
            Design design, Collection<Goal> further, BudgetedEvaluator budget, List<Hint> hints, RandomStream random) {
        Goals goals = Goals.of(problem, further);
        estimateInitial(goals.initial(), budget, random.split("initial"));
        BudgetedEvaluator evaluator = budget.limitedTo(budget.remaining());
        Estimates estimates =
                new StatisticEstimation(problem, tools, goals, design).estimate(initial, evaluator, hints, random);

        Verdicts verdicts =
                new Verdicts(design, estimates, (double) evaluator.failures() / Math.max(1, evaluator.calls()));
        List<Assessment.Check> checks = problem.constraints().stream()
                .map(constraint -> judge(constraint, verdicts))
                .toList();
        GoalIntervals intervals = new GoalIntervals(estimates);
        List<Estimate> objectives = problem.objectives().stream()
                .map(objective -> intervals.of(objective.goal(), design))
                .toList();
        return new Assessment(design, objectives, checks, estimates);
    }

    /** A deterministic rule with no value is violated if its call failed, but not if the call was never made. */
    private static Assessment.Check judge(Constraint constraint, Verdicts verdicts) {
        Assessment.Check check = verdicts.judge(constraint);
        if (!check.quantity().method().contains(NOT_ESTIMATED)) {
            return check;
        }
        return new Assessment.Check(
                constraint, check.quantity(), check.limit(), Verdict.INCONCLUSIVE, Optional.empty());
    }

    /** The statistics of the initial design are the same for every design, so each is estimated once. */
    private void estimateInitial(Goals wanted, Evaluator evaluator, RandomStream random) {
        if (wanted.statistics().stream().map(Statistic.Initial::new).allMatch(initial.values()::containsKey)) {
            return;
        }
        Evaluator share = evaluator.limitedTo(Math.max(1, evaluator.remaining() / SHARES_PER_INITIAL_SHARE));
        Estimates found = new StatisticEstimation(problem, tools, wanted, problem.initialDesign())
                .estimate(Estimates.of(Map.of()), share, List.of(), random);
        Map<Statistic, Estimate> values = new LinkedHashMap<>();
        found.values().forEach((statistic, estimate) -> values.put(new Statistic.Initial(statistic), estimate));
        List<Estimates.Correlation> correlations = found.correlations().stream()
                .map(pair -> new Estimates.Correlation(
                        new Statistic.Initial(pair.first()), new Statistic.Initial(pair.second()), pair.coefficient()))
                .toList();
        initial = new Estimates(values, Map.of(), correlations, List.of(), found.warnings());
    }
}

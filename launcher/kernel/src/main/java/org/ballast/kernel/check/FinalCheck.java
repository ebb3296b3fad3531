package org.ballast.kernel.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Goal;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Finding;
import org.ballast.api.search.Solution;
import org.ballast.kernel.Answer;
import org.ballast.kernel.evaluation.BudgetedEvaluator;
import org.ballast.study.Study;

/** Checks every design that a search returns, with random numbers that the search has not seen. */
public final class FinalCheck {
    private static final double CHOSEN_SHARE = 0.75;

    private final Study study;
    private final Assessor assessor;
    private final Consumer<String> warnings;

    public FinalCheck(Study study, Assessor.Tools tools, Consumer<String> warnings) {
        this.study = study;
        this.assessor = new Assessor(study.problem(), tools);
        this.warnings = warnings;
    }

    /** The chosen design may use three quarters of the budget, or its equal share of a front's. What it leaves goes to the others, which also start from what its check learned. */
    public Answer check(Solution solution, BudgetedEvaluator evaluator, RandomStream random) {
        Design best = solution.best().design();
        List<Design> others = Stream.concat(solution.front().stream(), solution.alternatives().stream())
                .map(Candidate::design)
                .distinct()
                .filter(design -> !design.equals(best))
                .toList();
        double chosenShare = solution.front().isEmpty() && !others.isEmpty() ? CHOSEN_SHARE : 1.0 / (others.size() + 1);
        Map<Design, Assessment> assessed = new HashMap<>();
        Assessment chosen = assessor.assess(
                best,
                study.estimates().values(),
                share(evaluator, chosenShare),
                solution.hints(),
                random.split("chosen"));
        assessed.put(best, chosen);
        List<Hint> hints = new ArrayList<>(solution.hints());
        hints.addAll(chosen.statistics().hints());
        for (int index = 0; index < others.size(); index++) {
            BudgetedEvaluator share = share(evaluator, 1.0 / (others.size() - index));
            assessed.put(
                    others.get(index),
                    assessor.assess(
                            others.get(index),
                            List.of(),
                            share,
                            hints,
                            random.split("other").split(index)));
        }
        Answer answer = answer(study, solution, candidate -> Objects.requireNonNull(assessed.get(candidate.design())));
        chosen.statistics().warnings().forEach(warnings);
        int dropped = solution.alternatives().size() - answer.alternatives().size();
        if (dropped > 0) {
            warnings.accept(
                    "The check found " + dropped + " of the search's alternative designs unsafe; they are left out.");
        }
        return answer;
    }

    /** Returns the search's own figures, and those that need no model call, with no verdict. */
    public static Answer unchecked(Study study, Solution solution, String why) {
        return answer(study, solution, candidate -> unchecked(study, candidate, why));
    }

    private static Assessment unchecked(Study study, Candidate candidate, String why) {
        Problem problem = study.problem();
        Design design = candidate.design();
        Map<Statistic, Estimate> unknown = new LinkedHashMap<>();
        Goals.of(problem, study.estimates().values())
                .statistics()
                .forEach(statistic -> unknown.put(statistic, Estimate.unknown(Assessor.NOT_ESTIMATED, why)));
        GoalIntervals intervals = new GoalIntervals(Estimates.of(unknown));

        List<Estimate> objectives = new ArrayList<>();
        for (int index = 0; index < problem.objectives().size(); index++) {
            Goal goal = problem.objectives().get(index).goal();
            boolean fromSearch = !goal.statistics().isEmpty()
                    && candidate.objectives().size() == problem.objectives().size();
            objectives.add(
                    fromSearch
                            ? new Estimate(candidate.objectives().get(index), Double.NaN, Double.NaN, "search", why)
                            : intervals.of(goal, design));
        }
        List<Assessment.Check> checks = new ArrayList<>();
        for (Constraint constraint : problem.constraints()) {
            double limit = constraint.limit().value(design, intervals.values());
            checks.add(new Assessment.Check(
                    constraint,
                    intervals.of(constraint.quantity(), design),
                    limit,
                    Verdict.UNVERIFIED,
                    Optional.empty()));
        }
        return new Assessment(design, objectives, checks, Estimates.of(unknown));
    }

    /** Returns the answer of an analysis: one design, and what was learned there. */
    public static Answer ofOneDesign(Study study, Assessment assessment, List<Finding> findings) {
        Candidate design = new Candidate(assessment.design(), List.of(), true);
        Solution solution = Solution.of(design, Solution.Status.CONVERGED, "").withFindings(findings);
        return answer(study, solution, candidate -> assessment);
    }

    private static Answer answer(Study study, Solution solution, Function<Candidate, Assessment> assessmentOf) {
        Assessment chosen = assessmentOf.apply(solution.best());
        Estimates statistics = chosen.statistics();
        GoalIntervals intervals = new GoalIntervals(statistics);
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        Map<String, Estimate> ifFailedCallsSafe = new LinkedHashMap<>();
        study.estimates().forEach((name, goal) -> {
            estimates.put(name, intervals.of(goal, chosen.design()));
            if (intervals.metFailedCalls(goal.statistics())) {
                ifFailedCallsSafe.put(name, intervals.ifFailedCallsSafe().of(goal, chosen.design()));
            }
        });
        List<Assessment> alternatives = solution.alternatives().stream()
                .map(assessmentOf)
                .filter(assessment -> !assessment.has(Verdict.VIOLATED))
                .toList();
        List<Assessment> front = solution.front().stream().map(assessmentOf).toList();
        return new Answer(
                chosen,
                estimates,
                ifFailedCallsSafe,
                alternatives,
                front,
                solution.population(),
                solution.findings(),
                solution.pictures());
    }

    private static BudgetedEvaluator share(BudgetedEvaluator evaluator, double share) {
        return evaluator.limitedTo((long) Math.ceil(share * evaluator.remaining()));
    }
}

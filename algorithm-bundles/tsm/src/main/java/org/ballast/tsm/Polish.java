package org.ballast.tsm;

import java.util.List;
import java.util.Map;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.tsm.doubt.Doubts;
import org.ballast.tsm.shifted.GlobalSearch;
import org.ballast.tsm.shifted.Optimum;
import org.ballast.tsm.shifted.ShiftedProblem;

/**
 * The last solution, with large samples, and kept clear of each limit by as much as its error calls for. A deterministic rule on
 * the model's outputs has almost no tolerance, so the design is then called to see that it holds.
 */
final class Polish {
    private static final double COMPUTED_ERRORS = 3;
    private static final double MOST_PRECISIONS = 100;
    private static final int MOST_CORRECTIONS = 4;

    private final Setup setup;
    private final Training training;

    Polish(Setup setup, Training training) {
        this.setup = setup;
        this.training = training;
    }

    int callsNeeded() {
        return setup.problem().constraints().stream().anyMatch(Polish::isComputed) ? 1 : 0;
    }

    Optimum apply(Doubts doubts) {
        double[] allowances = allowances(doubts);
        Optimum optimum = solve(doubts.optimum(), allowances);
        for (int round = 0;
                round < MOST_CORRECTIONS && mustBeCalled(optimum) && addMisses(optimum, allowances);
                round++) {
            optimum = solve(optimum, allowances);
        }
        setup.report("polish", optimum, Map.of("beta_error", doubts.betaError()));
        return optimum;
    }

    private Optimum solve(Optimum last, double[] allowances) {
        ShiftedProblem precise = last.problem()
                .movedTo(last.site().on(training.surrogates().cautious()).with(Fidelity.PRECISE));
        Optimum cautious = GlobalSearch.refine(precise.withAllowances(allowances));
        if (cautious.outcome().isFeasible()) {
            return cautious;
        }
        // No design has room for the allowances; the one that comes nearest may still meet the rules themselves.
        ShiftedProblem bare = cautious.problem().withAllowances(new double[allowances.length]);
        Optimum nearest = new Optimum(bare, bare.evaluate(cautious.design()));
        return nearest.outcome().isFeasible()
                ? nearest
                : GlobalSearch.refine(precise.withAllowances(bare.allowances()));
    }

    private static double[] allowances(Doubts doubts) {
        ShiftedProblem problem = doubts.optimum().problem();
        double[] allowances = new double[problem.formulation().criteria().size()];
        for (int index = 1; index < allowances.length; index++) {
            double precision = problem.yardsticks().precisions()[index];
            double wanted = switch (problem.formulation().criteria().get(index).kind()) {
                case RELIABILITY, STATISTICAL -> Math.max(doubts.error(index), 2 * doubts.error(index) - precision);
                case COMPUTED ->
                    COMPUTED_ERRORS * Math.hypot(doubts.error(index), doubts.noise(index)) + 0.01 * precision;
                case OBJECTIVE, FREE -> 0;
            };
            allowances[index] = Math.max(0, Math.min(MOST_PRECISIONS * precision, wanted));
        }
        return allowances;
    }

    private boolean mustBeCalled(Optimum optimum) {
        return callsNeeded() > 0
                && optimum.outcome().isFeasible()
                && setup.search().evaluator().remaining() > 0;
    }

    /** Calls the design, widens the allowance of each computed rule that it breaks, and says whether there was one. */
    private boolean addMisses(Optimum optimum, double[] allowances) {
        Results results = training.add(
                Points.atMedians(
                        List.of(optimum.design()), setup.problem().mapping().dimension()),
                List.of());
        if (results.failed(0)) {
            setup.search().warn("The model failed at the chosen design.");
            return false;
        }
        boolean missed = false;
        for (int index = 0; index < setup.problem().constraints().size(); index++) {
            Constraint rule = setup.problem().constraints().get(index);
            double excess = isComputed(rule)
                    ? rule.excess(
                            optimum.design(),
                            value -> results.response(value.responses().get(0))[0])
                    : 0;
            if (excess > rule.tolerance().orElse(0) / 2) {
                allowances[index + 1] += 2 * excess;
                missed = true;
            }
        }
        return missed;
    }

    private static boolean isComputed(Constraint rule) {
        return rule.statistics().stream().allMatch(Statistic.Value.class::isInstance)
                && rule.statistics().stream().anyMatch(Statistic::usesModel);
    }
}

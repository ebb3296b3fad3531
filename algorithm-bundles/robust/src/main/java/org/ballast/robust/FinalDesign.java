package org.ballast.robust;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Statistic;

/** Turns the last forecast of a descent into the answer. */
final class FinalDesign {
    private static final int MOST_CALLS = 8;

    private static final double SIDESTEP = 1e-5;

    private final Workshop shop;
    private final Goals goals;
    private final Forecast<?> forecast;
    private final UnaryOperator<StatisticValues> correction;
    private final double[] margins;

    private FinalDesign(
            Workshop shop,
            Goals goals,
            Forecast<?> forecast,
            UnaryOperator<StatisticValues> correction,
            IntToDoubleFunction margin) {
        this.shop = shop;
        this.goals = goals;
        this.forecast = forecast;
        this.correction = correction;
        margins = new double[forecast.here().rules().size()];
        Arrays.setAll(
                margins, rule -> constraint(rule).isDeterministic() ? 0 : Math.max(0, margin.applyAsDouble(rule)));
    }

    /** Where the fits stayed too rough for a tolerance, the design keeps the rest as a distance. */
    static FinalDesign of(Workshop shop, Goals goals, Forecast<?> forecast) {
        List<GoalValues.Rule> rules = forecast.optimum().values().rules();
        return new FinalDesign(
                shop,
                goals,
                forecast,
                UnaryOperator.identity(),
                rule -> 2 * forecast.errors().of(rule + 1) - rules.get(rule).tolerance());
    }

    /** The design keeps the whole error as a distance, since the check of so rough a model needs the tolerance itself. */
    static FinalDesign calibrated(Workshop shop, Goals goals, Forecast<?> forecast, Calibration calibration) {
        Errors errors = calibration.errors(shop.search().random().split("bootstrap"));
        return new FinalDesign(shop, goals, forecast, calibration::correct, rule -> 2 * errors.of(rule + 1));
    }

    GoalValues find() {
        Design optimum = forecast.optimum().values().design();
        GoalValues answer = solveFrom(optimum, exactAt(optimum));
        if (!answer.feasible()) {
            Arrays.fill(margins, 0);
            answer = solveFrom(optimum, exactAt(optimum));
        }
        return hasPlainValues() ? settlePlainValues(answer) : answer;
    }

    private Constraint constraint(int rule) {
        return goals.problem().constraints().get(rule);
    }

    private boolean hasPlainValues() {
        return goals.statistics().stream()
                .anyMatch(statistic -> statistic instanceof Statistic.Value && statistic.usesModel());
    }

    /** A rule on an output that is not random has almost no tolerance, and one call tells how it really stands. */
    private GoalValues settlePlainValues(GoalValues start) {
        GoalValues answer = start;
        for (int call = 0; call < MOST_CALLS && !shop.isSpent(); call++) {
            Design design = answer.design();
            Results results = shop.archive()
                    .evaluate(Points.atMedians(
                            List.of(design), goals.problem().mapping().dimension()));
            if (results.failed(0)) {
                Design beside = beside(design, call);
                answer = goals.at(beside, exactAt(beside));
                continue;
            }
            List<Statistic> plain = goals.statistics().stream()
                    .filter(Statistic.Value.class::isInstance)
                    .toList();
            StatisticValues exact =
                    exactAt(design).overlaidWith(StatisticValues.of(plain, results.responses(), new double[] {1}));
            GoalValues checked = goals.at(design, exact);
            if (checked.feasible() || !forecast.optimum().feasible()) {
                return checked;
            }
            for (int rule = 0; rule < margins.length; rule++) {
                margins[rule] += constraint(rule).isDeterministic()
                        ? 0.2 * (call + 1) * Math.max(0, checked.excesses()[rule])
                        : 0;
            }
            answer = solveFrom(design, exact);
        }
        return answer;
    }

    /** The check would fail at this design too. Each try goes four times as far, back towards the known calls. */
    private Design beside(Design failed, int tries) {
        double[] position = shop.scale().position(failed);
        double[] known = forecast.box().centre();
        double step = SIDESTEP * Math.pow(4, tries);
        for (int variable = 0; variable < position.length; variable++) {
            double towards = known[variable] == position[variable] ? 0.5 : known[variable];
            position[variable] += Math.copySign(step, towards - position[variable]);
        }
        return shop.scale().design(position);
    }

    private StatisticValues exactAt(Design design) {
        return correction.apply(shop.integrator()
                .analyse(goals, forecast.model().surface(), design)
                .statistics());
    }

    private GoalValues solveFrom(Design start, StatisticValues exact) {
        Subproblem subproblem =
                shop.integrator().subproblem(goals, forecast.model().surface(), start, exact, margins);
        return subproblem.solve(forecast.box(), forecast.caution()).values();
    }
}

package org.ballast.operations.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.problem.Constraint;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Part;
import org.ballast.api.search.Finding;
import org.ballast.kernel.Answer;
import org.ballast.operations.text.Numbers;

/** Turns a method's multipliers into what a small step of each target would do to the objective. */
final class TargetCosts {
    static final String KEY = "target_costs";

    private static final String COLUMN = "objective_per_tightening";
    private static final double STEP_OF_BETA = 0.1;
    private static final double STEP_AS_SHARE = 0.01;
    private static final int DIGITS = 2;

    private TargetCosts() {}

    /** Says whether a finding is one that this class shows. */
    static boolean shows(Finding finding) {
        return finding.key().equals(KEY) && finding.columns().contains(COLUMN);
    }

    static List<Part> of(Answer answer) {
        Assessment chosen = answer.chosen();
        Map<String, Double> rates = new HashMap<>();
        for (Finding finding :
                answer.findings().stream().filter(TargetCosts::shows).toList()) {
            int column = finding.columns().indexOf(COLUMN);
            finding.rows().forEach(row -> rates.put(row.name(), row.values().get(column)));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Assessment.Check check : chosen.constraints()) {
            double rate = rates.getOrDefault(check.constraint().name(), Double.NaN);
            if (Double.isFinite(rate) && chosen.objectives().size() == 1) {
                rows.add(row(check.constraint(), rate, chosen));
            }
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        return List.of(
                new Part.Table("", List.of("Constraint", "Step", "Objective if tighter", "Objective if looser"), rows),
                Parts.text("These are the search's own slopes at this design, and are not checked. They hold for small"
                        + " steps, while the same constraints and bounds decide the design."));
    }

    private static List<Cell> row(Constraint rule, double rate, Assessment chosen) {
        boolean inBeta = rule.reliability().isPresent();
        double largestTerm = rule.largestTerm(
                chosen.design(), statistic -> chosen.statistics().get(statistic).value());
        double step = inBeta ? STEP_OF_BETA : rounded(STEP_AS_SHARE * largestTerm);
        double objective = chosen.objectives().get(0).value();
        return List.of(
                Cell.of(rule.name()),
                Cell.of(Numbers.of(step) + (inBeta ? " in beta" : " in its limit")),
                change(rate * step, objective),
                change(-rate * step, objective));
    }

    private static double rounded(double step) {
        return step > 0 && Double.isFinite(step)
                ? BigDecimal.valueOf(step).round(new MathContext(1)).doubleValue()
                : STEP_AS_SHARE;
    }

    private static Cell change(double change, double objective) {
        double percent = 100 * change / Math.abs(objective);
        return Cell.of(signed(change)).withRemark(Double.isFinite(percent) ? signed(percent) + "%" : "");
    }

    private static String signed(double value) {
        return (value > 0 ? "+" : "") + Numbers.of(value, DIGITS);
    }
}

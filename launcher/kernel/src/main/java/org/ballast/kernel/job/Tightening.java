package org.ballast.kernel.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Goal;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.StandardNormal;

/** Moves the limits that a check found violated by as much as they were missed, to offset a search's bias. */
final class Tightening {
    /** A design that failed every sample says only that it is far off, and not how far. */
    private static final double MOST_BETA_ADDED = 1;

    private Tightening() {}

    /** Takes the problem that the search was given, whose limits may already differ from those that were checked. */
    static Problem of(Problem searched, Assessment check) {
        ToDoubleFunction<Statistic> found = check.statistics()::value;
        List<Constraint> constraints = new ArrayList<>();
        for (Assessment.Check verdict : check.constraints()) {
            Constraint rule = searched.constraints().get(constraints.size());
            boolean violated = verdict.verdict() == Verdict.VIOLATED;
            constraints.add(violated ? tightened(rule, verdict.constraint(), check.design(), found) : rule);
        }
        return searched.withGoals(searched.objectives(), constraints);
    }

    private static Constraint tightened(
            Constraint rule, Constraint stated, Design design, ToDoubleFunction<Statistic> found) {
        Optional<Constraint.Reliability> reliability = rule.reliability().map(present -> {
            double reached = StandardNormal.beta(found.applyAsDouble(present.failure()));
            double missed =
                    Math.min(MOST_BETA_ADDED, stated.reliability().orElseThrow().beta() - reached);
            return new Constraint.Reliability(present.failure(), present.beta() + missed);
        });
        double shift = reliability
                .filter(present -> rule.statistics().equals(List.of(present.failure())))
                .map(present -> shiftTo(present.beta(), rule, design))
                .orElseGet(() -> stated.excess(design, found) * (rule.upperLimit() ? -1 : 1));
        if (!Double.isFinite(shift)) {
            return rule;
        }
        Goal limit = new Shifted(rule.limit(), shift);
        return new Constraint(rule.name(), rule.quantity(), rule.upperLimit(), limit, rule.tolerance(), reliability);
    }

    /** Returns the shift of the limit after which a rule on one probability holds just at this beta. */
    private static double shiftTo(double beta, Constraint rule, Design design) {
        ToDoubleFunction<Statistic> atBeta = failure -> StandardNormal.cdf(-beta);
        return rule.quantity().value(design, atBeta) - rule.limit().value(design, atBeta);
    }

    private record Shifted(Goal goal, double shift) implements Goal {
        @Override
        public String text() {
            return goal.text() + " + " + shift;
        }

        @Override
        public List<Statistic> statistics() {
            return goal.statistics();
        }

        @Override
        public double value(Design design, ToDoubleFunction<Statistic> statistics) {
            return goal.value(design, statistics) + shift;
        }

        @Override
        public double largestTerm(Design design, ToDoubleFunction<Statistic> statistics) {
            return goal.largestTerm(design, statistics);
        }
    }
}

package org.example.plugin;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Statistic;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Search;

/**
 * A design with its estimated merit, which is infinitely bad where it is not known.
 *
 * @param cost the objective, negated if it is maximized
 * @param violation the sum of what the constraints are exceeded by
 * @param calls the model calls that the estimates took
 */
record Trial(Candidate candidate, double cost, double violation, long calls) {
    static Trial of(Search search, Design design, int samples) {
        long before = search.evaluator().calls();
        // The same stream for every design makes their sampling errors alike, so that they compare fairly.
        Assessment assessment =
                search.assess(design, samples, List.of(), search.random().split("samples"));
        ToDoubleFunction<Statistic> statistics = assessment.statistics()::value;

        double violation = 0;
        for (Constraint constraint : search.problem().constraints()) {
            violation += Math.max(0, worstIfUnknown(constraint.excess(design, statistics)));
        }
        double cost = worstIfUnknown(search.problem().objectives().get(0).cost(design, statistics));
        Candidate candidate =
                Candidate.of(design, assessment.objectives().get(0).value(), violation == 0);
        return new Trial(candidate, cost, violation, search.evaluator().calls() - before);
    }

    boolean beats(Trial other) {
        return violation == other.violation ? cost < other.cost : violation < other.violation;
    }

    private static double worstIfUnknown(double value) {
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }
}

package org.ballast.numerics.standin;

import java.util.List;
import java.util.stream.Stream;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;

/** Lists the events whose probability a problem reads or bounds. */
public final class Events {
    private Events() {}

    /** Returns the problem's statistics, and the probabilities by which its rules on quantiles are judged. */
    public static List<Statistic> withBounded(Problem problem) {
        Stream<Statistic> bounded = problem.constraints().stream()
                .flatMap(rule -> rule.reliability().stream())
                .map(Constraint.Reliability::failure);
        return Stream.concat(problem.statistics().stream(), bounded).toList();
    }

    public static Stream<Event> of(List<Statistic> statistics) {
        return statistics.stream()
                .filter(Statistic.Probability.class::isInstance)
                .map(statistic -> ((Statistic.Probability) statistic).event());
    }
}

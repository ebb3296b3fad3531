package org.ballast.api.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A rule that a design must meet: {@code quantity <= limit} or {@code quantity >= limit}.
 *
 * @param upperLimit true for {@code <=}
 * @param tolerance the user's own: in beta if the rule has a {@code reliability} form, else in the rule's units
 * @param reliability the same rule as a least reliability index, if it bounds one probability, beta or quantile
 */
public record Constraint(
        String name,
        Goal quantity,
        boolean upperLimit,
        Goal limit,
        OptionalDouble tolerance,
        Optional<Reliability> reliability) {
    private static final double BETA_TOLERANCE = 0.03;
    private static final double STATISTICAL_SHARE = 0.01;
    private static final double DETERMINISTIC_SHARE = 1e-6;

    /** The rule that {@code failure} has a probability of at most Φ(-{@code beta}). */
    public record Reliability(Statistic.Probability failure, double beta) {}

    /** Returns the distinct statistics of both sides. */
    public List<Statistic> statistics() {
        return Stream.concat(quantity.statistics().stream(), limit.statistics().stream())
                .distinct()
                .toList();
    }

    /** Returns by how much the quantity passes the limit, in the rule's units: positive if violated. */
    public double excess(Design design, ToDoubleFunction<Statistic> statistics) {
        double difference = quantity.value(design, statistics) - limit.value(design, statistics);
        return upperLimit ? difference : -difference;
    }

    /** Returns the largest magnitude among the terms of both sides. */
    public double largestTerm(Design design, ToDoubleFunction<Statistic> statistics) {
        return Math.max(quantity.largestTerm(design, statistics), limit.largestTerm(design, statistics));
    }

    /**
     * Returns the tolerance that the final check applies: in beta if the rule has a reliability form, else in the
     * rule's units.
     */
    public double toleranceAt(Design design, ToDoubleFunction<Statistic> statistics) {
        if (tolerance.isPresent()) {
            return tolerance.getAsDouble();
        }
        if (reliability.isPresent()) {
            return BETA_TOLERANCE;
        }
        return (isDeterministic() ? DETERMINISTIC_SHARE : STATISTICAL_SHARE) * largestTerm(design, statistics);
    }

    /**
     * Says whether the rule needs no sampling. It may still need one model call, and another if it reads a
     * {@link Statistic.Initial}.
     */
    public boolean isDeterministic() {
        return statistics().stream()
                .map(statistic -> statistic instanceof Statistic.Initial initial ? initial.statistic() : statistic)
                .allMatch(Statistic.Value.class::isInstance);
    }
}

package org.ballast.api.estimation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Statistic;

/**
 * Estimates of some statistics at one design.
 *
 * @param ifFailedCallsSafe for each probability that met failed calls, its estimate with those calls taken as safe
 * @param correlations between the errors of estimates from one sample; a pair that is not listed is independent
 * @param hints what the estimator learned, such as failure points
 */
public record Estimates(
        Map<Statistic, Estimate> values,
        Map<Statistic, Estimate> ifFailedCallsSafe,
        List<Correlation> correlations,
        List<Hint> hints,
        List<String> warnings) {
    /** The correlation between the errors of two different statistics. A pair is listed once. */
    public record Correlation(Statistic first, Statistic second, double coefficient) {}

    public Estimates {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        ifFailedCallsSafe = Collections.unmodifiableMap(new LinkedHashMap<>(ifFailedCallsSafe));
        correlations = List.copyOf(correlations);
        hints = List.copyOf(hints);
        warnings = List.copyOf(warnings);
    }

    public static Estimates of(Map<Statistic, Estimate> values) {
        return new Estimates(values, Map.of(), List.of(), List.of(), List.of());
    }

    /** Returns the estimate of a statistic, or an unknown one if it is not among these. */
    public Estimate get(Statistic statistic) {
        Estimate estimate = values.get(statistic);
        return estimate != null ? estimate : Estimate.unknown("none", "not estimated");
    }

    /** Returns the estimated value of a statistic, as in {@code goal.value(design, estimates::value)}. */
    public double value(Statistic statistic) {
        return get(statistic).value();
    }

    /** Joins these with estimates of other statistics, from independent samples. */
    public Estimates and(Estimates others) {
        Map<Statistic, Estimate> allValues = new LinkedHashMap<>(values);
        allValues.putAll(others.values);
        Map<Statistic, Estimate> allIfSafe = new LinkedHashMap<>(ifFailedCallsSafe);
        allIfSafe.putAll(others.ifFailedCallsSafe);
        return new Estimates(
                allValues,
                allIfSafe,
                joined(correlations, others.correlations),
                joined(hints, others.hints),
                joined(warnings, others.warnings));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

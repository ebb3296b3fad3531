package org.ballast.estimators.assisted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ballast.api.estimation.Estimate;
import org.ballast.estimators.core.Binomial;
import org.ballast.estimators.core.Labels;
import org.ballast.estimators.plain.Moments;
import org.ballast.numerics.Vectors;

/**
 * The mean and the variance of one response, from rounds that each have a control variate of their own. Both have
 * Student's interval, lengthened on the skewed side; the variance has it on a logarithmic scale.
 */
final class ControlledMoments {
    /** A round that leaves more unexplained than so many times the last one would widen the interval. */
    private static final double MOST_SCATTER = 2.5;

    private final List<ControlledRound> rounds = new ArrayList<>();

    /** An estimate, with what each call adds to its error: zero for a call that is not used. */
    record Measured(Estimate estimate, double[] influences) {}

    /** An expectation, and how far its interval reaches. */
    private record Average(double value, double down, double up, double[] influences) {}

    void add(ControlledRound round) {
        rounds.add(round);
    }

    Measured mean() {
        return measure(() -> {
            Average mean = average(value -> value);
            return new Measured(
                    estimate(mean.value(), mean.value() - mean.down(), mean.value() + mean.up()), mean.influences());
        });
    }

    Measured variance() {
        return measure(() -> {
            Average mean = average(value -> value);
            Average squares = average(value -> Math.pow(value - mean.value(), 2));
            // Squares about an estimated mean fall short by that mean's own variance.
            double value = squares.value() + Vectors.dot(mean.influences(), mean.influences());
            Estimate estimate = value > squares.up() / 2
                    ? estimate(value, value * Math.exp(-squares.down() / value), value * Math.exp(squares.up() / value))
                    : estimate(Math.max(0, value), 0, Math.max(0, value) + 2 * squares.up());
            return new Measured(estimate, squares.influences());
        });
    }

    private Measured measure(Supplier<Measured> measurement) {
        if (!rounds.isEmpty() && goodCalls(rounds.get(rounds.size() - 1).observed()) >= 2) {
            return measurement.get();
        }
        int calls = rounds.stream().mapToInt(round -> round.observed().length).sum();
        return new Measured(Estimate.unknown(Labels.ASSISTED, Labels.TOO_FEW_CALLS), new double[calls]);
    }

    private Average average(DoubleUnaryOperator function) {
        List<ControlledRound.Terms> all =
                rounds.stream().map(round -> round.terms(function)).toList();
        double mostUnexplained = MOST_SCATTER * all.get(all.size() - 1).unexplained();
        List<ControlledRound.Terms> used = all.stream()
                .filter(terms -> !(terms.unexplained() > mostUnexplained))
                .toList();
        double count =
                used.stream().mapToDouble(terms -> goodCalls(terms.values())).sum();
        double sum = 0;
        double freeVariance = 0;
        for (ControlledRound.Terms terms : used) {
            sum += Arrays.stream(terms.values()).filter(Double::isFinite).sum()
                    - Arrays.stream(terms.controls()).sum();
            freeVariance += Math.pow(terms.values().length / count, 2) * terms.freeVariance();
        }
        double value = sum / count;
        double[] influences = all.stream()
                .flatMapToDouble(terms -> Arrays.stream(
                        used.contains(terms) ? residuals(terms, value) : new double[terms.values().length]))
                .map(residual -> residual / Math.sqrt(count * (count - 1)))
                .toArray();
        return withInterval(value, influences, count, freeVariance);
    }

    private static Average withInterval(double value, double[] influences, double count, double freeVariance) {
        double variance = Vectors.dot(influences, influences);
        double skew = variance > 0
                ? Arrays.stream(influences)
                        .map(term -> Math.pow(term / Math.sqrt(variance), 3))
                        .sum()
                : 0;
        double errors = TDistribution.of(freedom(influences, count)).inverseSurvivalProbability(Binomial.MISS);
        double error = Math.sqrt(variance + freeVariance);
        double shift = Moments.SKEW_SHIFT * skew;
        return new Average(
                value, (errors + Math.max(0, -shift)) * error, (errors + Math.max(0, shift)) * error, influences);
    }

    /** What a surrogate leaves is often a few large misses, whose scatter is known only as well as they are many. */
    private static double freedom(double[] influences, double count) {
        double squares = Vectors.dot(influences, influences);
        double concentration = Arrays.stream(influences)
                .map(term -> Math.pow(term * term / squares, 2))
                .sum();
        return concentration > 0 ? Math.min(count - 1, 2 / concentration) : count - 1;
    }

    /** A failed call is left out of the average, but its control stays, which is what makes theirs zero. */
    private static double[] residuals(ControlledRound.Terms terms, double average) {
        double[] deviations = Arrays.stream(terms.values())
                .map(value -> Double.isNaN(value) ? 0 : value - average)
                .toArray();
        return Vectors.plus(deviations, -1, terms.controls());
    }

    private static long goodCalls(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).count();
    }

    private static Estimate estimate(double value, double low, double high) {
        return new Estimate(value, low, high, Labels.ASSISTED, "");
    }
}

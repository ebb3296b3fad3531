package org.ballast.estimators.assisted;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.estimators.core.Figure;
import org.ballast.estimators.core.Labels;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;

/**
 * What the calls of a round add to the surrogates' probability of one tail: the weights of those that fell on the other
 * side than predicted.
 *
 * <p>Such calls are few, and often none, so their own scatter cannot give the error. It comes from all the calls: by how
 * many of its deviations the surrogate missed each says how likely every point of the pool is to be on the other side.
 */
final class Correction {
    private static final String NOTE = "it leaves out any region that no call came near";

    /** A miss tells about the boundary if the call, or its prediction, lies within so much beta of it. */
    private static final double NEAR = 1.5;

    private static final int FEWEST_MISSES = 8;

    /** The largest of a few misses falls short of the largest there is, so each is taken as this much larger. */
    private static final double CAUTION = 1.2;

    private final SurrogateTail tail;
    private final Forecast forecast;
    private final Pool pool;
    private final Sample called;
    private final double expectedVariance;

    /** What may lie where no call has been, if the margin gives no sign of coming nearer to it. */
    private final double unhinted;

    Correction(SurrogateTail tail, Forecast forecast, Pool pool, Sample called, Lookout lookout) {
        this.tail = tail;
        this.forecast = forecast;
        this.pool = pool;
        this.called = called;
        expectedVariance = expectedVariance(misses());
        unhinted = isOnPlateau() ? lookout.reach(called.size()) : 0;
    }

    Figure figure(FailedCalls failed) {
        Estimate without = probability(false);
        if (failed.count() == 0 || !tail.holdsFailedCalls()) {
            return Figure.of(tail.figureOf(without)).withNote(NOTE);
        }
        Estimate with = probability(true);
        double high = Math.min(1, with.high() + failed.unexplainedShare());
        Estimate worst =
                new Estimate(with.value(), Math.min(with.low(), without.value()), high, with.method(), with.note());
        Figure figure = Figure.of(tail.figureOf(worst))
                .withNote(
                        failed.unexplainedShare() > 0
                                ? "the calls are too few to tell how often the model fails"
                                : NOTE);
        return tail.isQuantile() ? figure : figure.withIfFailedCallsSafe(Optional.of(without));
    }

    private Estimate probability(boolean failedCallsCount) {
        double[] terms = new double[called.size()];
        for (int call = 0; call < terms.length; call++) {
            int row = pool.chosen()[call];
            boolean holds = called.failed(call) ? failedCallsCount : tail.holds(called.responses(), call);
            terms[call] = pool.weight(row) * ((holds ? 1 : 0) - (forecast.holds(row) ? 1 : 0));
        }
        double variance = Math.max(expectedVariance, Vectors.dot(terms, terms)) + tail.variance();
        double reach = Estimate.HALF_WIDTH_IN_ERRORS * Math.sqrt(variance);
        double value = Math.max(
                0, Math.min(1, tail.probability() + Arrays.stream(terms).sum()));
        // A sum of few terms is skewed, so each end allows for half of one more like the largest on its side.
        double up = unhinted + reach + Math.max(0, Arrays.stream(terms).max().orElse(0)) / 2;
        double down = reach - Math.min(0, Arrays.stream(terms).min().orElse(0)) / 2;
        if (value == 0) {
            double bound = Math.max(up, StandardNormal.cdf(-tail.beta()));
            return new Estimate(0, 0, Math.min(1, bound), Labels.ASSISTED, Labels.NO_FAILURE_SEEN);
        }
        return new Estimate(value, Math.max(0, value - down), Math.min(1, value + up), Labels.ASSISTED, "");
    }

    /** Returns, in rising order, by how many deviations the surrogates missed the calls that tell about the boundary. */
    private double[] misses() {
        double[] observed = tail.clearances(called.responses());
        int[] good = IntStream.range(0, called.size())
                .filter(call -> !called.failed(call))
                .toArray();
        int[] near = Arrays.stream(good)
                .filter(call -> Math.min(Math.abs(observed[call]), Math.abs(predicted(call))) < NEAR)
                .toArray();
        return Arrays.stream(near.length < FEWEST_MISSES ? good : near)
                .mapToDouble(call -> CAUTION
                        * Math.abs(observed[call] - predicted(call))
                        / forecast.deviations()[pool.chosen()[call]])
                .sorted()
                .toArray();
    }

    /** Says whether most of the safe calls have the very same margin, as they do for an output that is 0 or 1. */
    private boolean isOnPlateau() {
        double[] safe = Arrays.stream(tail.clearances(called.responses()))
                .filter(clearance -> clearance >= 0)
                .toArray();
        double middle = SampleStatistics.quantile(safe, 0.5);
        return 2 * Arrays.stream(safe).filter(clearance -> clearance == middle).count() > safe.length + 1;
    }

    private double predicted(int call) {
        return forecast.clearances()[pool.chosen()[call]];
    }

    private double expectedVariance(double[] misses) {
        if (misses.length == 0) {
            return 1;
        }
        double variance = 0;
        for (int row = 0; row < pool.masses().length; row++) {
            int place = Arrays.binarySearch(misses, forecast.certainty(row));
            int larger = misses.length - (place < 0 ? -place - 1 : place);
            if (larger > 0 && pool.chances()[row] > 0) {
                double chanceOfOtherSide = larger / (2.0 * misses.length);
                variance += chanceOfOtherSide * pool.masses()[row] * pool.weight(row);
            }
        }
        return variance;
    }
}

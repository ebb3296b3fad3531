package org.ballast.tsm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Design;
import org.ballast.numerics.standin.Prediction;
import org.ballast.numerics.standin.StandIn;
import org.ballast.tsm.doubt.Doubts;
import org.ballast.tsm.doubt.Probe;
import org.ballast.tsm.shifted.Approximation;
import org.ballast.tsm.shifted.Optimum;

/**
 * Remembers whether calls came out as predicted. A surrogate's own variance can be far too small, so the search does not stop on it
 * alone: it must pass some tests, and one near the present design for each term that is near its limit.
 */
final class Confirmations {
    private static final int FEWEST_TESTS = 2;
    private static final int MOST_FOR_DIMENSION = 5;
    private static final int MOST_TESTS = 12;
    private static final int CALLS_PER_TEST = 4;

    /** A test holds for designs within this share of each range. */
    private static final double NEAR = 0.15;

    /** A miss above the acceptable one passes if the surrogate itself expected it within so many deviations. */
    private static final double DEVIATIONS = 2.5;

    private final int testsForDimension;
    private final Map<Integer, List<Design>> passedAt = new HashMap<>();
    private int passed;
    private int otherCalls;

    Confirmations(int dimension) {
        testsForDimension = Math.max(FEWEST_TESTS, Math.min(MOST_FOR_DIMENSION, 1 + dimension / 2));
    }

    /** Any call can undo what was confirmed, but only a test adds to it. */
    void note(List<Probe> probes, boolean areTests, Optimum optimum, StandIn before, Results results) {
        otherCalls += areTests ? 0 : probes.size();
        for (int row = 0; row < probes.size(); row++) {
            Probe probe = probes.get(row);
            Approximation term = optimum.problem().terms().get(probe.term());
            // A call at the boundary of a known failing region may fail; that boundary is judged by its own variance.
            boolean foreseen = results.failed(row)
                    ? before.runningMargin().isPresent()
                    : isForeseen(probe, term, before, results.responses().row(row));
            if (!foreseen) {
                passedAt.remove(probe.term());
                passed = Math.max(0, Math.min(passed, testsWanted() - FEWEST_TESTS));
            } else if (areTests) {
                passedAt.computeIfAbsent(probe.term(), untested -> new ArrayList<>())
                        .add(optimum.design());
                passed++;
            }
        }
    }

    /** Returns the terms that are still to be tested, the least tested first. */
    List<TestPoints.Open> open(Doubts doubts) {
        return doubts.checks().stream()
                .map(probe -> new TestPoints.Open(probe, passedNear(probe.term(), doubts.optimum())))
                .filter(open -> passed < testsWanted() || open.passed() == 0)
                .sorted(Comparator.comparingInt(TestPoints.Open::passed))
                .toList();
    }

    /** Asks for more tests where there are more directions in which to be wrong, and of a model that was hard to learn. */
    private int testsWanted() {
        return Math.max(testsForDimension, Math.min(MOST_TESTS, otherCalls / CALLS_PER_TEST));
    }

    private int passedNear(int term, Optimum optimum) {
        return (int) passedAt.getOrDefault(term, List.of()).stream()
                .filter(design -> optimum.distanceTo(design) < NEAR)
                .count();
    }

    private static boolean isForeseen(Probe probe, Approximation term, StandIn before, double[] observed) {
        Prediction prediction = before.predict(probe.point(), term.responses());
        Columns predicted = prediction.responses();
        // The running margin, which no call measures, stays as predicted.
        double[] values = predicted.row(0);
        System.arraycopy(observed, 0, values, 0, observed.length);
        double miss = Math.abs(term.miss(predicted, Columns.ofRows(values.length, List.of(values))));
        double deviation = prediction.errorSources().stream()
                .mapToDouble(source -> term.miss(predicted, source.responsesShiftedBy(1)))
                .reduce(0, Math::hypot);
        return miss <= Math.max(probe.acceptableMiss(), DEVIATIONS * deviation);
    }
}

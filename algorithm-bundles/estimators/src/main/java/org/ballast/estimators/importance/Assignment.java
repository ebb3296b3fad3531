package org.ballast.estimators.importance;

import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.estimators.core.Tail;
import org.ballast.estimators.form.Differences;
import org.ballast.estimators.plain.Pilot;

/**
 * A tail to estimate, and what is known of it from the start.
 *
 * @param hints from the caller, which may be wrong
 * @param differences shared with the task's other statistics
 */
public record Assignment(Tail tail, Pilot pilot, List<Hint> hints, Differences differences, RandomStream random) {
    /** Returns the failure points that the hints give for the tail. */
    public List<double[]> hinted() {
        return tail.hintedPoints(hints, pilot.model().dimension());
    }

    /** Returns the rows of the pilot that lie in the tail. */
    public int[] pilotHits() {
        double[] scores = tail.scores(pilot.responses());
        return IntStream.range(0, scores.length)
                .filter(row -> tail.holds(scores[row]))
                .toArray();
    }

    /** Returns a first guess at the tail's probability, never zero. */
    public double likelyProbability() {
        return tail.isQuantile() ? tail.quantileMass() : (pilotHits().length + 0.5) / (pilot.size() + 1);
    }
}

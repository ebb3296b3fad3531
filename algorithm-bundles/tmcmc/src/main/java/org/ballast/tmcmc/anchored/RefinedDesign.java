package org.ballast.tmcmc.anchored;

import java.util.stream.IntStream;
import org.ballast.tmcmc.scoring.Readings;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/**
 * A confirmed design, with what it takes to tell whether a later problem differs only by slightly tighter limits.
 *
 * @param score of the readings as they are, with no caution
 * @param tolerances of each constraint, in the units of its excess
 */
public record RefinedDesign(Score score, Readings readings, double[] tolerances) {
    /** A limit may seem looser by so many tolerances, since a value at the initial design is estimated anew. */
    private static final double MOST_LOOSENING = 2;

    private static final double MOST_TIGHTENING = 15;

    /** Takes the scorer of a problem that reads the same statistics. */
    public boolean hasNearlyTheLimitsOf(Scorer scorer) {
        double[] excesses = scorer.scoreWith(score.design(), readings).excesses();
        return IntStream.range(0, excesses.length).allMatch(index -> {
            double tightening = excesses[index] - score.excesses()[index];
            return tightening >= -MOST_LOOSENING * tolerances[index]
                    && tightening <= MOST_TIGHTENING * tolerances[index];
        });
    }
}

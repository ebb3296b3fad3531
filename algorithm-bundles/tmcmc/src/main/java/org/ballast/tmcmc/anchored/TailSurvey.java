package org.ballast.tmcmc.anchored;

import java.util.Optional;
import java.util.function.Function;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.StandardNormal;
import org.ballast.tmcmc.scoring.Tail;

/**
 * Finds samples at one margin's quantile, in any dimension. It descends to a given probability, not to a given margin,
 * so it learns as much at a design that is far from its limit as at one that is near.
 */
final class TailSurvey {
    private static final double DEEPEST_BETA = 8;

    /** The slope is taken this far each way in the probability's logarithm. */
    static final double SLOPE_REACH = 1.3;

    private final Tail tail;
    private final SubsetLevels levels;

    /** Starts from plain samples and their margins; the function evaluates further samples. */
    TailSurvey(
            Tail tail, Columns normals, double[] margins, Function<Columns, double[]> marginsAt, RandomStream random) {
        this.tail = tail;
        levels = new SubsetLevels(
                normals,
                Columns.of(margins.length, margins),
                samples -> Columns.of(samples.size(), marginsAt.apply(samples)),
                row -> row[0],
                random);
    }

    /** Returns nothing if the margin is flat at the quantile, or if failed calls reach up to it. */
    Optional<Band> band(int points) {
        while (target() < SubsetLevels.LEAST_CONDITIONAL * levels.probability()) {
            if (!levels.descend()) {
                return Optional.empty();
            }
        }
        RankedSample sample = levels.rankedBy(0);
        boolean onPlateau = sample.distinctPointsAt(sample.quantile(target())) > Math.max(2, levels.size() / 25);
        return onPlateau ? Optional.empty() : Band.at(target(), sample, points, SLOPE_REACH, levels.relativeError());
    }

    double quantile(double probability) {
        return levels.rankedBy(0).quantile(probability);
    }

    double failureProbability() {
        return levels.failureProbability();
    }

    private double target() {
        if (tail.level().isPresent()) {
            return StandardNormal.cdf(-tail.level().getAsDouble());
        }
        return Math.max(StandardNormal.cdf(-DEEPEST_BETA), Math.min(0.5, failureProbability()));
    }
}

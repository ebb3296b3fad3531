package org.ballast.estimators.assisted;

import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ballast.estimators.core.Binomial;
import org.ballast.estimators.core.Labels;
import org.ballast.numerics.Vectors;

/**
 * What a task's failed calls mean for one tail. Most calls lie where little probability is, so their weights would make
 * light of a model that fails at random. Failures are therefore taken to be able to strike anywhere, unless they keep to
 * places where they add nothing: inside the tail, or too far out to matter.
 */
final class FailedCalls {
    /** All that lies beyond a radius is too far out if its probability is this share of the tail's. */
    private static final double NEGLIGIBLE_SHARE = 0.05;

    /** Failures keep to harmless places if chance alone would put them all there less often than this. */
    private static final double BY_CHANCE = 0.1;

    private int calls;
    private int harmlessCalls;
    private int failures;
    private int harmlessFailures;

    FailedCalls(SurrogateTail tail, List<Sample> samples) {
        double squaredRadius = ChiSquaredDistribution.of(
                        samples.get(0).normals().width())
                .inverseSurvivalProbability(NEGLIGIBLE_SHARE * tail.probability());
        for (Sample sample : samples) {
            double[] clearances = tail.clearances(tail.predict(sample.normals()).responses());
            for (int row = 0; row < sample.size(); row++) {
                double[] point = sample.normals().row(row);
                count(sample.failed(row), clearances[row] < 0 || Vectors.dot(point, point) > squaredRadius);
            }
        }
    }

    int count() {
        return failures;
    }

    /** Returns the most that the model may fail where the calls' weights do not show it; 0 if its failures are harmless. */
    double unexplainedShare() {
        boolean keepToHarmless =
                harmlessFailures == failures && Math.pow((double) harmlessCalls / calls, failures) < BY_CHANCE;
        return failures == 0 || keepToHarmless
                ? 0
                : Binomial.probability(failures, calls, Labels.ASSISTED).high();
    }

    private void count(boolean failed, boolean harmless) {
        calls++;
        harmlessCalls += harmless ? 1 : 0;
        failures += failed ? 1 : 0;
        harmlessFailures += failed && harmless ? 1 : 0;
    }
}

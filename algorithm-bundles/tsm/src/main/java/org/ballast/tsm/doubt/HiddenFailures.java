package org.ballast.tsm.doubt;

import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.ballast.api.problem.Points;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.tail.ImportanceSample;
import org.ballast.numerics.tail.Site;
import org.ballast.numerics.tail.Tail;
import org.ballast.tsm.shifted.Optimum;

/**
 * Looks for failure that the tail points do not stand for: probability on the safe side of the predicted limit state, at points
 * where the surrogates are so unsure that it could as well be failing.
 */
public final class HiddenFailures {
    /** Points within so much beta of the limit state are the tail points' concern. */
    private static final double NEAR_LIMIT = 0.3;

    /** At the usual targets, this share of the allowed probability is about 0.01 in beta. */
    private static final double TOLERATED_SHARE = 0.03;

    private HiddenFailures() {}

    /** Returns a probe for the event with the most hidden probability, if that is too much. */
    public static Optional<Probe> probe(Optimum optimum) {
        return optimum.problem().formulation().events().keySet().stream()
                .flatMap(term -> probe(optimum, term).stream())
                .filter(probe -> probe.urgency() > 1)
                .max(Comparator.comparingDouble(Probe::urgency));
    }

    private static Optional<Probe> probe(Optimum optimum, int term) {
        Tail tail = optimum.problem().terms().get(term).tail().orElseThrow();
        if (tail.sample().isEmpty() || tail.reserve() < -NEAR_LIMIT) {
            return Optional.empty();
        }
        ImportanceSample sample = tail.sample().get();
        Site site = optimum.problem().site();
        double[] deviations = tail.margin()
                .deviationsTowards(
                        0,
                        site.standIn()
                                .predict(
                                        Points.at(site.design(), sample.normals()),
                                        tail.margin().responses()));
        double hidden = 0;
        double[] claims = new double[deviations.length];
        for (int row = 0; row < claims.length; row++) {
            double margin = sample.margins()[row];
            if (margin > NEAR_LIMIT * tail.slope() && deviations[row] > 0) {
                double chance = StandardNormal.cdf(-margin / deviations[row]);
                hidden += sample.weights()[row] * chance;
                claims[row] = chance * chance * Math.sqrt(sample.weights()[row]);
            }
        }
        double[] normal = sample.normals().row(new ArrayRealVector(claims, false).getMaxIndex());
        double urgency = hidden / (TOLERATED_SHARE * StandardNormal.cdf(-tail.beta()));
        return Optional.of(new Probe(term, site.design(), normal, urgency, NEAR_LIMIT));
    }
}

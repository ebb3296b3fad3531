package org.ballast.estimators.assisted;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Statistic;
import org.ballast.estimators.core.Tail;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.reliability.Gaussian;
import org.ballast.numerics.reliability.ImportanceMixture;
import org.ballast.numerics.standin.Events;

/**
 * Where calls go to look for what a surrogate does not know: some where the inputs usually are, to meet a model that
 * fails there, and more so far out that a region as likely as the known ones would be hit.
 *
 * @param scale the standard deviation of those far out
 */
record Lookout(int dimension, double scale) {
    /** The share of the calls that look out. */
    static final double SHARE = 0.35;

    private static final double USUAL_SHARE = 0.25;

    /** A half-space at the likeliest failure's distance begins so many of the far calls' deviations out. */
    private static final double DEVIATIONS_TO_A_REGION = 1.6;

    private static final double NARROWEST = 1.2;
    private static final double WIDEST = 2.3;
    private static final double USUAL_BETA = 3;

    static Lookout forBeta(int dimension, double beta) {
        return new Lookout(dimension, Math.max(NARROWEST, Math.min(WIDEST, beta / DEVIATIONS_TO_A_REGION)));
    }

    /** Returns the density of first calls: as far out as the task looks, and about any failure points that hints give. */
    static ImportanceMixture withoutKnowledge(Estimation task) {
        int dimension = task.problem().mapping().dimension();
        List<double[]> hinted = Events.of(task.statistics())
                .flatMap(event -> Tail.failurePoints(task.hints(), event, dimension).stream())
                .toList();
        ImportanceMixture blind = forBeta(dimension, wantedBeta(task)).density();
        return hinted.isEmpty() ? blind : blind.blend(0.5, ImportanceMixture.about(hinted));
    }

    private static double wantedBeta(Estimation task) {
        DoubleStream ofRules = task.problem().constraints().stream()
                .flatMap(rule -> rule.reliability().stream())
                .mapToDouble(Constraint.Reliability::beta);
        DoubleStream ofQuantiles = task.statistics().stream()
                .filter(Statistic.Quantile.class::isInstance)
                .mapToDouble(quantile -> Math.abs(StandardNormal.beta(((Statistic.Quantile) quantile).level())));
        return DoubleStream.concat(ofRules, ofQuantiles).max().orElse(USUAL_BETA);
    }

    ImportanceMixture density() {
        double[] origin = new double[dimension];
        return ImportanceMixture.of(List.of(
                new ImportanceMixture.Part(Gaussian.about(origin), USUAL_SHARE),
                new ImportanceMixture.Part(Gaussian.round(origin, scale), 1 - USUAL_SHARE)));
    }

    /** Returns the probability of the least half-space that the lookouts among so many calls hit nine times in ten. */
    double reach(int calls) {
        double hitChance = Math.min(0.5, Math.log(10) / (SHARE * (1 - USUAL_SHARE) * calls));
        return StandardNormal.cdf(scale * StandardNormal.quantile(hitChance));
    }
}

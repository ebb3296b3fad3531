package org.ballast.estimators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Statistic;
import org.ballast.estimators.assisted.AssistedSampling;
import org.ballast.estimators.assisted.Caveat;
import org.ballast.estimators.core.Refinement;
import org.osgi.service.component.annotations.Component;

/**
 * Chooses a method for each statistic. Plain sampling assumes nothing and serves all statistics at once, so it stays
 * until a method of the statistic's own promises to be cheaper; importance sampling then decides by its own evidence
 * whether to leave the tail to subset simulation. The few calls of a costly model go further with a surrogate.
 */
@Component(service = Estimator.class)
public final class AutomaticEstimator implements Estimator {
    /** About what exploring a tail and fitting a mixture cost, when calls are plenty. */
    private static final double CALLS_TO_PREPARE = 15_000;

    /** The relative variance of one call from a usual mixture; that of a plain call is one over the probability. */
    private static final double MIXTURE_VARIANCE = 3;

    /** With so many hits to expect, plain sampling is good enough not to be traded for the assumptions of lines. */
    private static final double AMPLE_HITS = 300;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("auto", "Chooses plain, importance or subset sampling for each statistic, by evidence.");
    }

    @Override
    public Estimates estimate(Estimation task) {
        boolean costly =
                task.problem().model().costly() && task.statistics().stream().anyMatch(Statistic::usesModel);
        if (!costly || task.evaluator().remaining() >= ImportanceSampling.LEAST_CALLS_FOR_A_MIXTURE) {
            return bySampling(task);
        }
        return AssistedSampling.of(task).map(AssistedSampling::run).orElseGet(() -> fromFewCalls(task));
    }

    private static Estimates bySampling(Estimation task) {
        return new Campaign(task, AutomaticEstimator::methodFor).run();
    }

    private static Estimates fromFewCalls(Estimation task) {
        Estimates estimates = bySampling(task);
        List<String> caveat = List.of(Caveat.withoutSurrogate(task.evaluator().calls()));
        return estimates.and(new Estimates(Map.of(), Map.of(), List.of(), List.of(), caveat));
    }

    private static Optional<Refinement> methodFor(Outlook outlook) {
        return paysOff(outlook) ? ImportanceSampling.methodFor(outlook) : Optional.empty();
    }

    private static boolean paysOff(Outlook outlook) {
        double plainHits = outlook.assignment().likelyProbability() * outlook.plainCalls();
        double plainShare = outlook.plainCalls() / outlook.sharers();
        double preparation = Math.min(CALLS_TO_PREPARE, outlook.allowance() / 2.0);
        if (outlook.allowance() < ImportanceSampling.LEAST_CALLS_FOR_A_MIXTURE) {
            return plainShare > preparation && plainHits < Math.min(AMPLE_HITS, 0.3 * outlook.plainCalls());
        }
        return plainShare > preparation + MIXTURE_VARIANCE * plainHits;
    }
}

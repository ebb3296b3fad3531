package org.ballast.robust;

import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.osgi.service.component.annotations.Component;

/**
 * The direct method of Lee, Jahanbin and Rahman (section 5.1): SQP with a new expansion at every design, whose calls give
 * the moments and, by score functions, their sensitivities.
 *
 * <p>By default it fits the model's outputs rather than the goals' responses, and with pairs of inputs where those are
 * few; the preset {@code paper} restores the paper's choices. Where score functions do not hold it differentiates the
 * expansion's moments.
 */
@Component(service = Algorithm.class)
public final class RobustDirect implements Algorithm {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("robust-direct", "Robust design by SQP, with a new spline expansion at every design.")
                .withReference(RobustOptions.REFERENCE)
                .withOptions(
                        RobustOptions.SURROGATE,
                        RobustOptions.SAMPLER,
                        RobustOptions.POINTS_PER_STEP,
                        RobustOptions.FIT,
                        RobustOptions.INTERACTION,
                        RobustOptions.DEGREE,
                        RobustOptions.INTERVALS,
                        RobustOptions.POINTS_PER_TERM,
                        RobustOptions.CONFIRM)
                .withPreset("paper", RobustOptions.paper());
    }

    @Override
    public Suitability suitability(Problem problem) {
        if (problem.mapping().dimension() == 0) {
            return Suitability.refused("the study has no random variable");
        }
        String reason = "it is a local method that pays for a new expansion at every design";
        return MomentShape.refusal(problem)
                .map(Suitability::refused)
                .orElseGet(
                        () -> new Suitability(Suitability.Rating.POSSIBLE, 1000L * MomentShape.size(problem), reason));
    }

    @Override
    public Solution solve(Search search) {
        return new DirectSearch(search).run();
    }
}

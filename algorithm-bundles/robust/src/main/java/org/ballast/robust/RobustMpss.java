package org.ballast.robust;

import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.osgi.service.component.annotations.Component;

/**
 * The multi-point single-step method of Lee, Jahanbin and Rahman (section 5.2): a chain of subregions, each solved on
 * one set of fits at no further model call.
 *
 * <p>The default departs from the paper in its steering, {@link AdaptiveSteering}; the preset {@code paper} restores it.
 */
@Component(service = Algorithm.class)
public final class RobustMpss implements Algorithm {
    private static final int MOST_INPUTS_MEASURED = 40;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("robust-mpss", "Robust design in few model calls, by surrogates of a chain of subregions.")
                .withReference(RobustOptions.REFERENCE)
                .withOptions(
                        RobustOptions.STEERING,
                        RobustOptions.SURROGATE,
                        RobustOptions.SAMPLER,
                        RobustOptions.POINTS_PER_STEP,
                        RobustOptions.PRECISION,
                        RobustOptions.PRECISION_CALLS,
                        RobustOptions.FIT,
                        RobustOptions.INTERACTION,
                        RobustOptions.DEGREE,
                        RobustOptions.INTERVALS,
                        RobustOptions.POINTS_PER_TERM,
                        RobustOptions.FIRST_SIZE,
                        RobustOptions.PULL_BACK,
                        RobustOptions.DESIGN_TOLERANCE,
                        RobustOptions.OBJECTIVE_TOLERANCE,
                        RobustOptions.GROW_BELOW,
                        RobustOptions.SHRINK_ABOVE,
                        RobustOptions.EDGE_DISTANCE,
                        RobustOptions.LEAST_MOVE,
                        RobustOptions.LEAST_WIDTH)
                .withPreset("paper", RobustOptions.paper(RobustOptions.STEERING.is("paper")));
    }

    @Override
    public Suitability suitability(Problem problem) {
        return MomentShape.refusal(problem).map(Suitability::refused).orElseGet(() -> rate(problem));
    }

    private static Suitability rate(Problem problem) {
        int size = MomentShape.size(problem);
        long calls = expectedCalls(size);
        if (size > MOST_INPUTS_MEASURED) {
            return problem.model().costly()
                    ? new Suitability(
                            Suitability.Rating.GENERAL,
                            calls,
                            "it spares calls, though fits of " + size + " inputs are slow and may be rough")
                    : new Suitability(
                            Suitability.Rating.POSSIBLE,
                            calls,
                            "fits of " + size + " inputs are slow and may be rough");
        }
        if (MomentShape.isPlainExpectedValue(problem) && !problem.model().costly()) {
            String reason = "its survey may miss a narrow basin, and a cheap model allows a thorough search";
            return new Suitability(Suitability.Rating.POSSIBLE, calls, reason);
        }
        return new Suitability(
                Suitability.Rating.SPECIALIZED,
                calls,
                "the goals are moments or plain values, and the design is continuous");
    }

    /** Measured: 50 to 400 calls for up to ten inputs, and 1,000 to 1,500 for a hidden maximum over 26. */
    private static long expectedCalls(int inputs) {
        return 100 + 20L * inputs + 30L * Math.max(0, inputs - 6);
    }

    @Override
    public Solution solve(Search search) {
        return switch (search.settings().get(RobustOptions.STEERING)) {
            case ADAPTIVE -> new AdaptiveSteering(search).run();
            case PAPER -> new PaperSteering(search).run();
        };
    }
}

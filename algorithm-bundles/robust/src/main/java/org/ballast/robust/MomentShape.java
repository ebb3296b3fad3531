package org.ballast.robust;

import java.util.Optional;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;

/** Says which problems the methods of this bundle take. */
final class MomentShape {
    static final int MOST_INPUTS = 100;

    private MomentShape() {}

    /** Returns why a problem cannot be solved, as a clause. */
    static Optional<String> refusal(Problem problem) {
        if (problem.objectives().size() != 1 || problem.design().size() == 0) {
            return Optional.of("it needs design variables and one objective");
        }
        if (!problem.design().isContinuous()) {
            return Optional.of("it takes continuous design variables only");
        }

        if (!problem.statistics().stream().map(Goals::unwrapped).allMatch(MomentShape::isMoment)) {
            return Optional.of("it takes means, deviations and variances, not probabilities or quantiles");
        }
        if (problem.model().outputs().isEmpty()) {
            return Optional.of("no goal uses a model, so there is nothing to fit");
        }
        if (size(problem) > MOST_INPUTS) {
            return Optional.of("it fits at most " + MOST_INPUTS + " inputs, and the study has " + size(problem));
        }
        return Optional.empty();
    }

    private static boolean isMoment(Statistic statistic) {
        return statistic instanceof Statistic.Mean
                || statistic instanceof Statistic.Variance
                || statistic instanceof Statistic.Value;
    }

    static int size(Problem problem) {
        return Math.max(problem.model().inputs().size(), problem.mapping().dimension());
    }

    /** Says whether only means are minimized, under rules that need no sampling. */
    static boolean isPlainExpectedValue(Problem problem) {
        return problem.constraints().stream().allMatch(Constraint::isDeterministic)
                && problem.statistics().stream().map(Goals::unwrapped).noneMatch(Statistic.Variance.class::isInstance);
    }
}

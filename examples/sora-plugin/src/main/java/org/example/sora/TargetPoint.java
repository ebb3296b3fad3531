package org.example.sora;

import org.ballast.api.evaluation.Hint;

/**
 * The most probable point of a limit state: where its margin is least, on the sphere of its beta in normal space.
 *
 * @param met whether the margin there is not negative, so that the rule holds to the first order
 */
record TargetPoint(LimitState limit, double[] normal, boolean met) {
    /** Returns the medians, which make the first cycle a plain deterministic optimization. */
    static TargetPoint atOrigin(LimitState limit, int dimension) {
        return new TargetPoint(limit, new double[dimension], false);
    }

    Hint asHint() {
        return new Hint.FailurePoint(limit.failure(), normal);
    }
}

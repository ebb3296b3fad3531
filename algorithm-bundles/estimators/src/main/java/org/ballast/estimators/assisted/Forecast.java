package org.ballast.estimators.assisted;

import java.util.Arrays;

/**
 * What the surrogates say of one tail at some points, in units of beta.
 *
 * @param clearances how far each point is on the safe side
 * @param deviations the standard deviation of each clearance, which is never taken to be below {@link #LEAST_DEVIATION}
 */
record Forecast(double[] clearances, double[] deviations) {
    /** An error below this share of a beta does not matter, and no surrogate is trusted to be surer. */
    private static final double LEAST_DEVIATION = 0.003;

    Forecast {
        deviations = Arrays.stream(deviations)
                .map(deviation -> Math.hypot(deviation, LEAST_DEVIATION))
                .toArray();
    }

    boolean holds(int row) {
        return clearances[row] < 0;
    }

    /** Returns by how many deviations the surrogates must err for a point to be on the other side. */
    double certainty(int row) {
        return Math.abs(clearances[row]) / deviations[row];
    }
}

package org.ballast.kernel.journal;

import java.util.Optional;

/**
 * A finished call of a costly model.
 *
 * @param number its place among the calls that the run asked for, from 1; 0 for a reused one
 * @param outputs NaN if it failed
 */
public record JournaledCall(
        long number, Phase phase, double[] inputs, double[] outputs, Optional<String> failure, double seconds) {

    /** What a call was made for. */
    public enum Phase {
        SEARCH,
        CHECK,
        ANALYSIS,
        /** Taken over from another run or from a table. */
        REUSED
    }

    public static JournaledCall reused(double[] inputs, double[] outputs) {
        return new JournaledCall(0, Phase.REUSED, inputs, outputs, Optional.empty(), Double.NaN);
    }
}

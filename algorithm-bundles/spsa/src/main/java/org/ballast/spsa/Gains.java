package org.ballast.spsa;

import java.util.Optional;
import org.apache.commons.math3.linear.RealVector;

/** Turns differences of the cost into steps. All lengths are in the {@link Frame}, so no unit of the user's enters. */
interface Gains {
    /** Returns the size of the next perturbation of each coordinate. */
    double perturbation();

    /** Returns the step for a rise of the cost across a span; none while the gains are still being set. */
    Optional<RealVector> step(RealVector span, double rise);

    /** Learns the step that blocking and the constraints left of the last one. */
    void took(RealVector step);

    /** Says whether short steps may be taken to mean that the search has arrived. */
    boolean isResting();

    /** Learns the sampling error of a cost that hangs on rare samples. */
    default void allowFor(double standardError) {}

    /** Returns the spells for which the steps have circled within that error, so that only their average can improve. */
    default int spellsWithinNoise() {
        return 0;
    }

    /** Returns the estimate of eq. 25, in a form that also serves a span which a bound has bent. */
    static RealVector gradient(RealVector span, double rise) {
        return span.mapMultiply(rise * span.getDimension() / span.dotProduct(span));
    }
}

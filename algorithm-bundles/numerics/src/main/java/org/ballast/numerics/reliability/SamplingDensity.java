package org.ballast.numerics.reliability;

import org.ballast.api.Columns;
import org.ballast.api.RandomStream;

/** A density to sample in place of the standard normal one. Immutable. */
public interface SamplingDensity {
    /** Draws independent points. They may come sorted, so only the whole batch is a sample of the density. */
    Columns draw(int size, RandomStream random);

    /** Returns, for each point, the standard normal density over this one. */
    double[] weights(Columns points);
}

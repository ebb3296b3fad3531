package org.ballast.isso;

import org.ballast.api.RandomStream;

/** The Voronoi cells of some sites in the unit cube, of which only the current ones are measured and sampled. */
public interface Tessellation {
    /** Returns the volume of a current site's cell, as a share of the admissible designs. */
    double volume(int site);

    /** Draws uniformly from a current site's cell. */
    double[] drawIn(int site, RandomStream random);
}

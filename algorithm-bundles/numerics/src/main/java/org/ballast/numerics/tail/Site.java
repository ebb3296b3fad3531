package org.ballast.numerics.tail;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Response;
import org.ballast.numerics.standin.StandIn;

/** A design at which statistics are estimated, and the means to do it. */
public record Site(StandIn standIn, Design design, Fidelity fidelity, NormalPoints normals) {
    private static final int SMALLEST_SAMPLE = 64;

    public Columns responses(Columns samples, List<Response> wanted) {
        return standIn.predict(Points.at(design, samples), wanted).responses();
    }

    public int dimension() {
        return normals.dimension();
    }

    /** Returns the wanted size of a sample, or the largest power of two that the stand-in affords. */
    public int affordable(int points) {
        return Math.min(points, Math.max(SMALLEST_SAMPLE, Integer.highestOneBit(standIn.largestSample())));
    }

    public Site at(Design other) {
        return new Site(standIn, other, fidelity, normals);
    }

    public Site with(Fidelity other) {
        return new Site(standIn, design, other, normals);
    }

    public Site on(StandIn other) {
        return new Site(other, design, fidelity, normals);
    }
}

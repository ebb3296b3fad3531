package org.ballast.tmcmc.anchored;

import java.util.List;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.scoring.TailLine;

/** How one tail changes around the design at which it was surveyed. It pays for a design once. */
interface TailModel {
    List<TailLine> lines(List<Design> designs);

    /** Returns the standard error, in beta, of the survey at its own design. */
    double standardError();

    /** Returns the standard error, in beta, of the change that it predicts between two designs. */
    double errorOfChange(Design from, Design to);

    /** Returns the standard deviation, in beta, of the change of its samples between two designs. */
    default double spreadOfChange(Design from, Design to) {
        return 0;
    }

    boolean isSmooth();

    /** Says whether the design points of the failure regions are known, so that an estimator need not explore. */
    default boolean knowsRegions() {
        return false;
    }

    /** Returns the samples that it evaluates at a new design. */
    int samples();
}

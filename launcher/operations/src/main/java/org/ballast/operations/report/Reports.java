package org.ballast.operations.report;

import org.ballast.kernel.Catalogue;
import org.ballast.operations.Finished;
import org.ballast.operations.Fitted;

/** Has the installed reporters write into a run folder, after its other files. */
public final class Reports {
    private Reports() {}

    /** Reports a run or an analysis; {@code command} repeats it. */
    public static void ofJob(Catalogue catalogue, Finished job, String command) {}

    /** Reports a fit; {@code command} repeats it. */
    public static void ofFit(Catalogue catalogue, Fitted fit, String command) {}
}

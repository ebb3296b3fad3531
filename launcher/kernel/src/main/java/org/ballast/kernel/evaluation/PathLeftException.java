package org.ballast.kernel.evaluation;

/** A replayed search wants a new call although it has not asked for all of its recorded ones. */
public final class PathLeftException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PathLeftException() {
        super("the search has left the recorded path");
    }
}

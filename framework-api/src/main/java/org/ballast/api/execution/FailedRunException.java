package org.ballast.api.execution;

/** A run of a program gave no outputs. */
public final class FailedRunException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Takes what went wrong, with the end of the log if there is one. */
    public FailedRunException(String cause) {
        super(cause);
    }
}

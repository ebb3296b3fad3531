package org.ballast.shell;

/** A command has failed, and has already said why on standard error. */
final class CommandFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    CommandFailedException(String command, int status) {
        super(command + " ended with status " + status);
        this.status = status;
    }

    int status() {
        return status;
    }
}

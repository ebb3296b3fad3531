package org.ballast.store.database;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.ballast.api.InputException;

/**
 * The sole right to work in a run folder. It is a lock of the operating system's, so it ends with its process and is
 * never stale. SQLite takes it, because it also tells two holders in one process apart, which a file channel does not.
 */
public final class RunLock implements AutoCloseable {
    private static final String FILE = "run.lock";

    /** A killed process may take a moment to let go. */
    private static final int MILLIS_TO_WAIT = 1000;

    private final Sql held;

    private RunLock(Sql held) {
        this.held = held;
    }

    /**
     * Takes the lock.
     *
     * @throws InputException if a live job holds it, or the folder cannot be written
     */
    public static RunLock take(Path folder) {
        Optional<Sql> opened = Optional.empty();
        try {
            opened = Optional.of(Sql.open(folder.resolve(FILE), true, MILLIS_TO_WAIT));
            opened.get().execute("PRAGMA journal_mode = OFF");
            opened.get().execute("BEGIN EXCLUSIVE");
            return new RunLock(opened.get());
        } catch (UncheckedIOException failure) {
            opened.ifPresent(Sql::close);
            if (Sql.isBusy(failure)) {
                throw new InputException(
                        folder.toString(),
                        "the run is live: another process is working in this folder",
                        "Wait for it to end, or stop it.");
            }
            throw new InputException(
                    folder.toString(),
                    "the run folder cannot be locked: " + failure.getMessage(),
                    "Use a folder that you may write to, on a file system that has file locks.");
        }
    }

    @Override
    public void close() {
        held.close();
    }
}

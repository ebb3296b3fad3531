package org.ballast.api.execution;

import java.io.IOException;
import java.nio.file.Path;
import org.ballast.api.Columns;
import org.ballast.api.model.Model;
import org.ballast.api.model.Outputs;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model that is a program, run in a fresh folder. It writes the program's input and reads its output. The kernel
 * makes the folders, retries and cleans up, and an {@link Executor} runs the program. Thread-safe.
 */
@ConsumerType
public interface ProgramModel extends Model {
    /**
     * Writes the input of one run into an empty folder. File names that begin with {@code .ballast} are taken.
     *
     * @param firstCall the number of the call in the first row, from 1
     * @param points at most {@link #pointsPerRun} rows
     * @throws IOException if the folder cannot be written, which stops the job and fails no call
     */
    Launch prepare(Path folder, long firstCall, Columns points) throws IOException;

    /**
     * Reads what a run left in its folder. It may be called in another process than the one that prepared the folder.
     *
     * @param points how many rows the run was given
     * @throws FailedRunException if the run failed as a whole; one of several points is then run again in halves
     */
    Outputs collect(Path folder, long firstCall, int points, Exit exit) throws FailedRunException;

    /** Returns a text that changes whenever the program or its files do, so that an outdated folder is never read. */
    String fingerprint();

    default int pointsPerRun() {
        return 1;
    }

    /** Returns how many more times a failed call is tried. */
    default int retries() {
        return 0;
    }

    /** Says whether the folders of all calls are kept, and not only those of failed ones. */
    default boolean keepsFolders() {
        return false;
    }

    @Override
    default boolean costly() {
        return true;
    }

    /** The kernel never calls this. */
    @Override
    default Outputs evaluate(Columns inputs) {
        throw new UnsupportedOperationException("a program is run by an executor");
    }
}

package org.ballast.kernel.journal;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The lasting record of one job. For the job's own thread. */
public interface Journal {
    Past past();

    /**
     * Returns when the calls are safely stored.
     *
     * @throws UncheckedIOException if they cannot be
     */
    void record(List<JournaledCall> calls);

    /** Makes every call an inherited one and forgets the extensions, because a replay has left the recorded path. */
    void startOver();

    /** Returns where a program's calls get their folders; if it is empty they get temporary ones. */
    Optional<Path> workFolder();
}

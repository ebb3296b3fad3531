package org.ballast.api.report;

import java.io.IOException;
import java.io.OutputStream;
import org.ballast.api.plugin.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that turns a finished job into a file of its run folder. Every installed reporter is called, after the
 * result is stored; one that throws costs only its own file. A reporter has no options.
 */
@ConsumerType
public interface Reporter extends Plugin {
    /**
     * Returns the name of its file, which begins with {@code report.} or {@code report-}. A file of that name is
     * replaced, as when a run is resumed.
     */
    String fileName();

    /** Writes the whole file. The caller closes the stream. */
    void write(Document document, OutputStream file) throws IOException;
}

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
    /** Returns the name of its file, such as {@code report.html}. A file that the folder already holds is kept. */
    String fileName();

    /** Writes the whole file. The caller closes the stream. */
    void write(Document document, OutputStream file) throws IOException;
}

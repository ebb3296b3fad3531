package org.ballast.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.ballast.api.Columns;
import org.ballast.command.exchange.Exchange;
import org.ballast.command.exchange.Inputs;
import org.ballast.command.exchange.Template;

/**
 * All that goes into a call's folder.
 *
 * @param templates by the name of the file that each makes
 */
record CallFiles(SolverFiles solverFiles, Map<String, Template> templates, Inputs inputs, Exchange exchange) {
    void write(Path folder, long firstCall, Columns points) throws IOException {
        solverFiles.copyInto(folder, firstCall);
        exchange.write(folder, firstCall, points);
        for (Map.Entry<String, Template> template : templates.entrySet()) {
            template.getValue().write(folder.resolve(template.getKey()), inputs, points.row(0));
        }
    }
}

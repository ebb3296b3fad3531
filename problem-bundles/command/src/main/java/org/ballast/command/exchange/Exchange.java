package org.ballast.command.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ballast.api.Columns;
import org.ballast.api.execution.FailedRunException;
import org.ballast.api.model.Outputs;

/** One way of passing points to a program and outputs back. Implementations are immutable. */
public interface Exchange {
    /** Returns the files that it writes or reads in a call's folder. */
    List<String> fileNames();

    void write(Path folder, long firstCall, Columns points) throws IOException;

    Outputs read(Path folder, long firstCall, int points) throws FailedRunException;

    /** Returns the command as the program expects it for this call. */
    default List<String> arguments(List<String> command, long call) {
        return command;
    }

    /** Returns what the program expects in its environment for this call. */
    default Map<String, String> environment(long call) {
        return Map.of();
    }
}

package org.ballast.api.execution;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One run of a program. Its standard input is empty, and its output and errors go to {@link #LOG}.
 *
 * @param folder the working folder, as an absolute path
 * @param arguments the program and its arguments, which no shell interprets
 * @param environment what is added to Ballast's own environment
 * @param timeout after this time the program and all that it started are ended
 */
public record Launch(Path folder, List<String> arguments, Map<String, String> environment, Optional<Duration> timeout) {
    /** The name of the log in the folder. */
    public static final String LOG = "ballast.log";

    /** The environment variable in which an executor gives the folder. */
    public static final String FOLDER_VARIABLE = "BALLAST_CALL_FOLDER";

    public Launch {
        arguments = List.copyOf(arguments);
        environment = Map.copyOf(environment);
    }
}

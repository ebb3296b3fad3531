package org.ballast.console;

import java.util.List;

/** The service behind {@code ballast shell}. Each method returns the exit status. */
public interface Shell {
    int interact();

    /** Runs a script, which messages call {@code source}. */
    int runScript(String text, String source, List<String> arguments);

    /** Runs commands, and prints the value of the last. */
    int runCommands(String text, List<String> arguments);
}

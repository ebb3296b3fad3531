package org.ballast.console;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The commands of the command line, for the shell. Thread-safe. */
public interface Commands {
    /** How a command ended: its exit status, and what it made. */
    record Reply(int status, Optional<Product> product) {}

    /** Runs a command. What it would print goes to {@code out}; errors and progress go to standard error. */
    Reply execute(List<String> words, Writer out);

    /** Returns each command's name with its one-line description. */
    Map<String, String> summaries();

    /** Returns the flags and subcommands that may follow these words. */
    List<String> continuations(List<String> words);

    /** Asks every job under way to end, and says whether there was one. */
    boolean interruptAll();
}

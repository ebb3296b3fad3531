package org.ballast.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.ballast.api.InputException;
import org.ballast.tables.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "shell",
        description = "Open a Gogo shell, or run a Gogo script.",
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  ballast shell -c 'r = (run bracket); echo ($r design)'"})
final class ShellCommand implements Callable<Integer> {
    private static final int MOST_MEGABYTES = 1;

    @Parameters(paramLabel = "SCRIPT ARGUMENT", description = "A script and its arguments; with -c, just arguments.")
    List<String> words = new ArrayList<>();

    @Option(names = "-c", paramLabel = "COMMANDS", description = "Run these commands instead of a script.")
    Optional<String> commands = Optional.empty();

    private final Supplier<Optional<Shell>> installed;

    ShellCommand(Supplier<Optional<Shell>> installed) {
        this.installed = installed;
    }

    @Override
    public Integer call() {
        Shell shell = installed
                .get()
                .orElseThrow(() -> new InputException("", "the shell's bundles did not start", "--debug shows why."));
        if (commands.isPresent()) {
            return shell.runCommands(commands.get(), words);
        }
        if (words.isEmpty()) {
            return shell.interact();
        }
        String script = words.get(0);
        String text = TextFile.read(Path.of(script), script, MOST_MEGABYTES).text();
        return shell.runScript(text, script, words.subList(1, words.size()));
    }
}

package org.ballast.console;

import java.util.function.ToIntFunction;
import org.ballast.kernel.Catalogue;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** The service that the launcher calls with the program's arguments; it returns the exit status. */
@Component(property = "ballast.entry=command-line")
public final class CommandLineEntry implements ToIntFunction<String[]> {
    private final Catalogue catalogue;

    @Activate
    public CommandLineEntry(@Reference Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        Terminal terminal = Terminal.ofProcess();
        BallastCommand ballast = new BallastCommand();
        CommandLine commandLine = new CommandLine(ballast)
                .addSubcommand(new RunCommand(catalogue, terminal))
                .addSubcommand(new AnalyzeCommand(catalogue, terminal))
                .addSubcommand(new CheckCommand(catalogue, terminal))
                .addSubcommand(new ResumeCommand(catalogue, terminal))
                .addSubcommand(new ExportCommand(catalogue, terminal))
                .addSubcommand(new FitCommand(catalogue, terminal))
                .addSubcommand(new ListCommand(catalogue, terminal))
                .addSubcommand(new DescribeCommand(catalogue, terminal))
                .addSubcommand(new CommandLine(new NewCommand())
                        .addSubcommand(new NewStudyCommand(catalogue, terminal))
                        .addSubcommand(new NewPluginCommand(catalogue, terminal)))
                .addSubcommand(new CompletionCommand());
        commandLine
                .getCommandSpec()
                .version("ballast " + catalogue.bundleVersions().get("org.ballast.kernel"));
        return commandLine
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((mistake, all) -> wrongCall(mistake, terminal))
                .setExecutionExceptionHandler((error, command, parsed) -> terminal.report(error, ballast.debug))
                .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    }

    private static int wrongCall(CommandLine.ParameterException mistake, Terminal terminal) {
        terminal.err().println("error: " + mistake.getMessage());
        if (mistake instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            terminal.err().println("  Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
        }
        terminal.err()
                .println("  See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.WRONG_CALL;
    }
}

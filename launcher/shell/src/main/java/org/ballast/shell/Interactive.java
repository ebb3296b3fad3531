package org.ballast.shell;

import java.nio.file.Path;
import java.util.Optional;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.ballast.console.Commands;
import org.ballast.kernel.Catalogue;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.slf4j.LoggerFactory;

/** Reads commands from a terminal, with line editing, history and completion, and shows their values. */
final class Interactive {
    private final Terminal terminal;
    private final CommandSession session;
    private final Commands commands;
    private final LineReader reader;

    Interactive(Terminal terminal, CommandSession session, Commands commands, Catalogue catalogue) {
        this.terminal = terminal;
        this.session = session;
        this.commands = commands;
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        this.reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new Parser())
                .completer(new WordCompleter(session, commands, catalogue))
                .variable(LineReader.HISTORY_FILE, Path.of(home, ".ballast_history"))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        // Gogo's own commands, such as history, find these here.
        session.put(".terminal", terminal);
        session.put(".reader", reader);
    }

    int run() {
        terminal.handle(Terminal.Signal.INT, signal -> interrupt());
        terminal.writer().println("Ballast's shell. 'help' lists the commands, and 'exit' leaves.");
        try (session) {
            while (true) {
                readLine().ifPresent(this::execute);
            }
        } catch (Sessions.Exit exit) {
            return exit.status();
        }
    }

    /** Returns the line as typed; the reader's own answer has lost its backslashes. */
    private Optional<String> readLine() {
        try {
            reader.readLine("ballast> ");
            return Optional.of(reader.getParsedLine().line());
        } catch (UserInterruptException abandoned) {
            return Optional.empty();
        } catch (EndOfFileException ended) {
            throw new Sessions.Exit(0);
        }
    }

    private void execute(String line) {
        try {
            Sessions.shown(session, session.execute(line)).ifPresent(terminal.writer()::println);
        } catch (Sessions.Exit exit) {
            throw exit;
        } catch (CommandFailedException said) {
            LoggerFactory.getLogger(Interactive.class).debug("The command failed", said);
        } catch (Exception failure) {
            LoggerFactory.getLogger(Interactive.class).debug("The command failed", failure);
            terminal.writer().println("error: " + Sessions.describe(failure));
        }
        terminal.flush();
    }

    /** A job is asked to end, so that it stores what it has; an interrupted thread could not write its files. */
    private void interrupt() {
        Job foreground = session.foregroundJob();
        if (!commands.interruptAll() && foreground != null) {
            foreground.interrupt();
        }
    }
}

package org.ballast.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.ballast.console.Commands;
import org.ballast.console.Shell;
import org.ballast.kernel.Catalogue;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gogo on the process's own streams. It opens no port. */
@Component(service = Shell.class)
public final class GogoShell implements Shell {
    private final Sessions sessions;
    private final Commands commands;
    private final Catalogue catalogue;

    @Activate
    public GogoShell(
            BundleContext context,
            @Reference CommandProcessor processor,
            @Reference Commands commands,
            @Reference Catalogue catalogue) {
        this.sessions = new Sessions(context, processor);
        this.commands = commands;
        this.catalogue = catalogue;
    }

    @Override
    public int interact() {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
                return headless("input", List.of())
                        .runLines(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
            }
            boolean coloured = System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
            CommandSession session = sessions.open(terminal.input(), terminal.output(), terminal.output(), coloured);
            return new Interactive(terminal, session, commands, catalogue).run();
        } catch (IOException failure) {
            throw new UncheckedIOException("the terminal cannot be used: " + failure.getMessage(), failure);
        }
    }

    @Override
    public int runScript(String text, String source, List<String> arguments) {
        return headless(source, arguments).run(text, false);
    }

    @Override
    public int runCommands(String text, List<String> arguments) {
        return headless("-c", arguments).run(text, true);
    }

    /** Gogo redirects {@code System.out} to the session's streams, so those must be the process's own. */
    private Headless headless(String source, List<String> arguments) {
        return new Headless(
                sessions.open(
                        new FileInputStream(FileDescriptor.in),
                        new FileOutputStream(FileDescriptor.out),
                        new FileOutputStream(FileDescriptor.err),
                        false),
                source,
                arguments);
    }
}

package org.ballast.shell;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Opens Gogo sessions that have the language's own commands. */
final class Sessions {
    /** Ends a session with a status. */
    static final class Exit extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int status;

        Exit(int status) {
            this.status = status;
        }

        int status() {
            return status;
        }
    }

    /** The commands that Gogo leaves to its host. */
    public static final class HostCommands {
        @SuppressWarnings("DoNotCallSuggester") // Gogo calls it, and a throw is how a command ends its session.
        public void exit(String[] words) {
            throw new Exit(
                    words.length == 0
                            ? 0
                            : (int) Entry.ofText("exit", "", words[0]).wholeNumber(0, 255));
        }

        public Object source(CommandSession session, String script) throws Exception {
            return session.execute(Files.readString(Path.of(script)));
        }
    }

    /** Set in a session that must stop at its first failure. */
    static final String STRICT = ".strict";

    private static final String LAST_FAILURE = ".failure";

    private final CommandProcessor processor;

    /** There is no {@code cd}, since a study's path is taken from the folder of the process. */
    Sessions(BundleContext context, CommandProcessor processor) {
        this.processor = processor;
        // Among other things, this lets a number stand for a bundle, as in 'stop 42'.
        context.registerService(
                Converter.class, new Converters(context.getBundle(0).getBundleContext()), null);
        register(
                context, new Builtin(), "format", "getopt", "new", "set", "tac", "type", "jobs", "fg", "bg", "history");
        register(context, new Procedural(), "each", "if", "not", "throw", "try", "until", "while", "break", "continue");
        register(
                context,
                new Posix(processor),
                "cat",
                "echo",
                "grep",
                "sort",
                "sleep",
                "pwd",
                "ls",
                "head",
                "tail",
                "wc",
                "date",
                "clear");
        register(context, new HostCommands(), "exit", "source");
    }

    private static void register(BundleContext context, Object commands, String... names) {
        Map<String, Object> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, "gogo", CommandProcessor.COMMAND_FUNCTION, names);
        context.registerService(commands.getClass().getName(), commands, FrameworkUtil.asDictionary(properties));
    }

    CommandSession open(InputStream in, OutputStream out, OutputStream err, boolean coloured) {
        CommandSession session = processor.createSession(in, out, err);
        session.put("SCOPE", "ballast:gogo:felix:*");
        if (!coloured) {
            // Gogo takes any output for a terminal; a colour for a kind of text that does not exist replaces its
            // defaults.
            List.of("GREP_COLORS", "LS_COLORS").forEach(name -> session.put(name, "xx=0"));
        }
        return session;
    }

    /** Keeps a command's failure, of which Gogo keeps nothing if it happens in an early stage of a pipe. */
    static CommandFailedException noted(CommandSession session, CommandFailedException failure) {
        session.put(LAST_FAILURE, failure);
        return failure;
    }

    /** Gogo goes on after a failure in an early stage of a pipe, and only notes it. */
    static void stopIfPipeFailed(CommandSession session) {
        if (session.get(STRICT) != null && session.get(Closure.PIPE_EXCEPTION) instanceof Throwable failure) {
            session.put(Closure.PIPE_EXCEPTION, null);
            throw session.get(LAST_FAILURE) instanceof CommandFailedException command
                    ? command
                    : new IllegalStateException("an early stage of a pipe failed", failure);
        }
    }

    /** Returns a failure as a user should read it. */
    static String describe(Throwable failure) {
        boolean worded = failure instanceof InputException
                || failure instanceof CommandFailedException
                || failure instanceof IllegalArgumentException
                || failure instanceof SyntaxError;
        return worded ? String.valueOf(failure.getMessage()) : failure.toString();
    }

    /** Formats a command's value, unless it has nothing to show, as a loop's list of nothing has not. */
    static Optional<String> shown(CommandSession session, @Nullable Object value) {
        if (value == null || (value instanceof List<?> items && items.stream().allMatch(Objects::isNull))) {
            return Optional.empty();
        }
        return Optional.of(session.format(value, Converter.INSPECT).toString().stripTrailing());
    }
}

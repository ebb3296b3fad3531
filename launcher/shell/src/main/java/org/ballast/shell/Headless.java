package org.ballast.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.ballast.api.InputException;
import org.slf4j.LoggerFactory;

/** Runs a script with no terminal. It prints only what the script does, and stops at the first failure. */
final class Headless {
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;

    private final CommandSession session;
    private final String source;
    private int linesBefore;

    Headless(CommandSession session, String source, List<String> arguments) {
        this.session = session;
        this.source = source;
        session.put(Sessions.STRICT, true);
        session.put("args", arguments);
        session.put("argv", arguments);
        session.put("0", source);
        for (int index = 0; index < arguments.size(); index++) {
            session.put(Integer.toString(index + 1), arguments.get(index));
        }
    }

    int run(String text, boolean showLastValue) {
        try (session) {
            return execute(text, showLastValue);
        } catch (Sessions.Exit exit) {
            return exit.status();
        }
    }

    /** Runs each command as it arrives through a pipe. As at a prompt a failure does not end it, but the first one's status is kept. */
    int runLines(BufferedReader input) throws IOException {
        int status = 0;
        StringBuilder command = new StringBuilder();
        try (session) {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                command.append(line).append('\n');
                if (isComplete(command)) {
                    int ofCommand = execute(command.toString(), true);
                    status = status == 0 ? ofCommand : status;
                    linesBefore += (int) command.toString().lines().count();
                    command.setLength(0);
                }
            }
            return command.isEmpty() ? status : execute(command.toString(), true);
        } catch (Sessions.Exit exit) {
            return exit.status();
        }
    }

    private static boolean isComplete(CharSequence command) {
        try {
            new Parser(command.toString()).program();
            return true;
        } catch (SyntaxError mistake) {
            return !(mistake instanceof EOFError);
        }
    }

    private int execute(String text, boolean showLastValue) {
        try {
            Object value = session.execute(text);
            Sessions.stopIfPipeFailed(session);
            if (showLastValue && !endsWithAssignment(text)) {
                Sessions.shown(session, value).ifPresent(System.out::println);
            }
            return 0;
        } catch (Sessions.Exit exit) {
            throw exit;
        } catch (Exception failure) {
            LoggerFactory.getLogger(Headless.class).debug("The script failed", failure);
            System.err.println("error: " + source + lineOf(failure) + ": " + Sessions.describe(failure));
            return statusOf(failure);
        }
    }

    private static boolean endsWithAssignment(String text) {
        List<Parser.Executable> statements = new Parser(text)
                .program().tokens().stream()
                        .filter(part -> !(part instanceof Parser.Operator))
                        .toList();
        return !statements.isEmpty()
                && statements.get(statements.size() - 1) instanceof Parser.Statement last
                && last.tokens().size() > 1
                && last.tokens().get(1).toString().equals("=");
    }

    /** Gogo notes the place of a failure as SCRIPT:LINE.COLUMN. */
    private String lineOf(Exception failure) {
        if (failure instanceof SyntaxError syntax) {
            return ":" + (linesBefore + syntax.line() + 1);
        }
        Matcher place = Pattern.compile("(\\d+)\\.\\d+$").matcher(String.valueOf(session.get(Closure.LOCATION)));
        return place.find() ? ":" + (linesBefore + Integer.parseInt(place.group(1)) + 1) : "";
    }

    private static int statusOf(Exception failure) {
        if (failure instanceof CommandFailedException command) {
            return command.status();
        }
        boolean mistake = failure instanceof InputException
                || failure instanceof SyntaxError
                || failure instanceof IllegalArgumentException;
        return mistake ? WRONG_CALL : FAILED;
    }
}

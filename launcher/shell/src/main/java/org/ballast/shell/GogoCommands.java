package org.ballast.shell;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.ballast.api.InputException;
import org.ballast.console.Commands;
import org.ballast.console.Product;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.LoggerFactory;

/** The {@code ballast:} commands. Each takes the words of the command line, and returns a value instead of printing. */
@Component(
        service = GogoCommands.class,
        property = {
            "osgi.command.scope=ballast",
            "osgi.command.function=run",
            "osgi.command.function=analyze",
            "osgi.command.function=resume",
            "osgi.command.function=check",
            "osgi.command.function=export",
            "osgi.command.function=fit",
            "osgi.command.function=compare",
            "osgi.command.function=list",
            "osgi.command.function=describe",
            "osgi.command.function=new",
            "osgi.command.function=help"
        })
public final class GogoCommands {
    private static final int UNSAFE = 3;
    private static final int INCONCLUSIVE = 4;

    private static final String OTHER_HELP = """

            'help NAME' gives a command's flags. Commands return values: r = (run bracket), then $r design.
            Felix's commands work too (lb, install, start, stop, scr:list); 'felix:help' lists them all.
            Tab completes, Ctrl-C stops a job, and 'exit' or Ctrl-D leaves.""";

    private final Commands commands;
    private final Runnable lookForPlugins;

    @Activate
    public GogoCommands(
            @Reference Commands commands,
            @Reference(target = "(ballast.entry=look-for-plugins)") Runnable lookForPlugins) {
        this.commands = commands;
        this.lookForPlugins = lookForPlugins;
    }

    @Descriptor("search for the best design and check it; returns the result")
    public Object run(CommandSession session, @Descriptor("STUDY and flags") String[] words) {
        return execute(session, "run", words);
    }

    @Descriptor("estimate the goals at one design; returns the result")
    public Object analyze(CommandSession session, @Descriptor("STUDY and flags") String[] words) {
        return execute(session, "analyze", words);
    }

    @Descriptor("go on with a run; returns the result")
    public Object resume(CommandSession session, @Descriptor("DIR and flags") String[] words) {
        return execute(session, "resume", words);
    }

    @Descriptor("validate a study and call its model once; returns text")
    public Object check(CommandSession session, @Descriptor("STUDY and flags") String[] words) {
        return execute(session, "check", words);
    }

    @Descriptor("returns the journaled calls of a run as CSV")
    public Object export(CommandSession session, @Descriptor("DIR and flags") String[] words) {
        return execute(session, "export", words);
    }

    @Descriptor("fit a surrogate to a table; returns the result")
    public Object fit(CommandSession session, @Descriptor("TABLE and flags") String[] words) {
        return execute(session, "fit", words);
    }

    @Descriptor("run algorithms over several seeds; returns the result")
    public Object compare(CommandSession session, @Descriptor("STUDY and flags") String[] words) {
        return execute(session, "compare", words);
    }

    @Descriptor("returns the names of what is installed")
    public Object list(CommandSession session, @Descriptor("KIND") String[] words) {
        return execute(session, "list", words);
    }

    @Descriptor("returns a plugin's options and reference as text")
    public Object describe(CommandSession session, @Descriptor("NAME") String[] words) {
        return execute(session, "describe", words);
    }

    /** Gogo has a {@code new} of its own, which makes Java objects, and this one hides it; so it passes those on. */
    public Object _new(CommandSession session, Object[] words) throws Exception {
        String what = words.length == 0 ? "--help" : words[0].toString();
        if (commands.continuations(List.of("new")).contains(what)) {
            return execute(session, "new", Stream.of(words).map(String::valueOf).toArray(String[]::new));
        }
        return new Builtin()._new(session, words[0], Arrays.copyOfRange(words, 1, words.length));
    }

    @Descriptor("list Ballast's commands")
    public String help() {
        StringJoiner lines = new StringJoiner("\n", "", "\n" + OTHER_HELP);
        commands.summaries().forEach((name, summary) -> lines.add(String.format("  ballast:%-9s %s", name, summary)));
        return lines.toString();
    }

    @Descriptor("describe any command")
    public Object help(CommandSession session, @Descriptor("its name") String name) throws Exception {
        String bare = name.replaceFirst("^ballast:", "");
        if (commands.summaries().containsKey(bare)) {
            return execute(session, bare, "--help");
        }
        if (!name.matches("[\\w:-]+")) {
            throw InputException.unknown(
                    "", "command", name, commands.summaries().keySet());
        }
        return session.execute("felix:help " + name);
    }

    /** An unsafe design is an answer, which a sweep wants to record, so it is returned with a warning. */
    private Object execute(CommandSession session, String name, String... words) {
        Sessions.stopIfPipeFailed(session);
        lookForPlugins.run();
        StringWriter text = new StringWriter();
        Commands.Reply reply = commands.execute(
                Stream.concat(Stream.of(name), Stream.of(words)).toList(), text);
        if (reply.status() == UNSAFE || reply.status() == INCONCLUSIVE) {
            LoggerFactory.getLogger("ballast")
                    .warn("{} found no design that the check calls safe (status {}).", name, reply.status());
        } else if (reply.status() != 0) {
            throw Sessions.noted(session, new CommandFailedException(name, reply.status()));
        }
        if (reply.product().isEmpty()) {
            return text.toString().stripTrailing();
        }
        Product product = reply.product().get();
        return product instanceof Product.Stored stored
                ? Fields.of(stored, reply.status(), text.toString())
                : new Listing(((Product.Names) product).names(), text.toString());
    }
}

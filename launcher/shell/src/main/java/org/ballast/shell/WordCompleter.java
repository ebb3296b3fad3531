package org.ballast.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.ballast.console.Commands;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, their flags, the names of what is installed, and files. */
final class WordCompleter implements Completer {
    private final CommandSession session;
    private final Commands commands;
    private final Catalogue catalogue;
    private final Completer files = new Completers.FileNameCompleter();

    WordCompleter(CommandSession session, Commands commands, Catalogue catalogue) {
        this.session = session;
        this.commands = commands;
        this.catalogue = catalogue;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words().stream()
                .limit(line.wordIndex())
                .map(word -> word.replaceFirst("^ballast:", ""))
                .toList();
        if (before.isEmpty()) {
            commandNames().forEach(name -> candidates.add(new Candidate(name)));
            return;
        }
        Optional<PluginKind> ofFlag = kindAfter(before.get(before.size() - 1));
        Stream<String> words = ofFlag.map(this::names).orElseGet(() -> wordsAfter(before, line.word()));
        words.forEach(word -> candidates.add(new Candidate(word)));
        if (ofFlag.isEmpty()
                && !line.word().startsWith("-")
                && !List.of("list", "describe", "help").contains(before.get(0))) {
            files.complete(reader, line, candidates);
        }
    }

    private Stream<String> commandNames() {
        return Shell.getCommands(session).stream()
                .flatMap(name -> Stream.of(name, name.substring(name.indexOf(':') + 1)))
                .distinct();
    }

    private static Optional<PluginKind> kindAfter(String flag) {
        return switch (flag) {
            case "--algorithms" -> Optional.of(PluginKind.ALGORITHM);
            case "--from" -> Optional.of(PluginKind.PROBLEM);
            default ->
                Stream.of(PluginKind.values())
                        .filter(kind -> flag.equals("--" + kind.label()))
                        .findFirst();
        };
    }

    private Stream<String> wordsAfter(List<String> before, String begun) {
        Stream<String> continuations =
                commands.continuations(before).stream().filter(word -> word.startsWith("-") == begun.startsWith("-"));
        Stream<String> names = switch (before.get(0)) {
            case "run", "analyze", "check", "compare" -> names(PluginKind.PROBLEM);
            case "describe" -> Stream.of(PluginKind.values()).flatMap(this::names);
            case "list" -> Stream.of(PluginKind.values()).map(kind -> kind.label() + "s");
            case "help" -> commandNames();
            default -> Stream.empty();
        };
        return Stream.concat(continuations, names);
    }

    private Stream<String> names(PluginKind kind) {
        return catalogue.installed(kind).stream().map(Catalogue.Installed::name);
    }
}

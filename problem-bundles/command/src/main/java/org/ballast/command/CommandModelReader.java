package org.ballast.command;

import static org.ballast.command.CommandModelProvider.COMMAND;
import static org.ballast.command.CommandModelProvider.ENVIRONMENT;
import static org.ballast.command.CommandModelProvider.FILES;
import static org.ballast.command.CommandModelProvider.FILE_TAG;
import static org.ballast.command.CommandModelProvider.INPUTS;
import static org.ballast.command.CommandModelProvider.INTERFACE;
import static org.ballast.command.CommandModelProvider.OUTPUTS;
import static org.ballast.command.CommandModelProvider.PARAMETERS_FILE;
import static org.ballast.command.CommandModelProvider.POINTS_PER_RUN;
import static org.ballast.command.CommandModelProvider.RESULTS_FILE;
import static org.ballast.command.CommandModelProvider.SUCCESS_CODES;
import static org.ballast.command.CommandModelProvider.TEMPLATES;
import static org.ballast.command.CommandModelProvider.VERBATIM;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.execution.Launch;
import org.ballast.api.model.ModelSetup;
import org.ballast.api.model.Variable;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.command.CommandModelProvider.Interface;
import org.ballast.command.exchange.CsvExchange;
import org.ballast.command.exchange.DakotaExchange;
import org.ballast.command.exchange.Exchange;
import org.ballast.command.exchange.Inputs;
import org.ballast.command.exchange.JsonExchange;
import org.ballast.command.exchange.PatternExchange;
import org.ballast.command.exchange.PatternOutput;
import org.ballast.command.exchange.Template;

/** Turns the {@code model} section into a model, and names whatever is missing before any call is made. */
final class CommandModelReader {
    private final Settings settings;
    private final Path directory;
    private final List<Variable> variables;
    private final Interface kind;

    CommandModelReader(ModelSetup setup) {
        settings = setup.settings();
        directory = setup.directory().toAbsolutePath().normalize();
        variables = setup.variables();
        kind = settings.get(INTERFACE);
    }

    CommandModel read() {
        refuseOptionsOfOtherInterfaces();
        List<String> outputs = outputNames();
        SolverFiles files = new SolverFiles(directory);
        Map<String, Template> templates = templates(files);
        Inputs inputs = inputs(templates.values());
        Exchange exchange = exchange(inputs, outputs);
        Entries.items(settings.get(FILES)).forEach(files::addCopy);
        Set<String> written = new HashSet<>(templates.keySet());
        written.addAll(exchange.fileNames());
        Command command = Command.read(settings.get(COMMAND), settings.get(ENVIRONMENT), kind, files, written);
        files.leaveOut(written);
        ExitRule exitRule = ExitRule.read(settings.get(SUCCESS_CODES), kind);
        return new CommandModel(
                settings, new CallFiles(files, templates, inputs, exchange), command, exitRule, outputs);
    }

    private void refuseOptionsOfOtherInterfaces() {
        refuseUnless(kind == Interface.CSV, "interface: csv", List.of(POINTS_PER_RUN));
        refuseUnless(
                kind == Interface.DAKOTA,
                "interface: dakota",
                List.of(PARAMETERS_FILE, RESULTS_FILE, FILE_TAG, VERBATIM));
        refuseUnless(kind != Interface.CSV, "one point a run, so not interface: csv", List.of(TEMPLATES));
        if (kind != Interface.JSON && outputsArePatterns()) {
            throw settings.get(OUTPUTS)
                    .mistake(
                            "outputs that are found by a regex do not go with this interface",
                            "List the outputs' names, or leave out interface.");
        }
    }

    private void refuseUnless(boolean allowed, String need, List<Option<?>> options) {
        for (Entry given : settings.entries()) {
            for (Option<?> option : options) {
                if (!allowed
                        && option.name().equals(given.key())
                        && !option.defaultText().equals(given.toString())) {
                    throw given.mistake(option.name() + " needs " + need, "Change the interface, or leave it out.");
                }
            }
        }
    }

    private boolean outputsArePatterns() {
        return settings.get(OUTPUTS).form() == Entry.Form.MAPPING;
    }

    private List<String> outputNames() {
        Entry outputs = settings.get(OUTPUTS);
        List<String> names = outputsArePatterns()
                ? outputs.fields().stream().map(Entry::key).toList()
                : Entries.items(outputs).stream().map(Entry::text).toList();
        if (names.isEmpty()) {
            throw outputs.mistake("the command has no outputs", "Name them, as in outputs: [stress, sag].");
        }
        return names;
    }

    private Map<String, Template> templates(SolverFiles files) {
        Map<String, Template> templates = new LinkedHashMap<>();
        for (Entry entry : Entries.fields(settings.get(TEMPLATES))) {
            String target = Entries.nameInFolder(entry.key(), entry);
            Path source = files.watch(entry.text(), entry);
            try {
                templates.put(target, Template.read(source, entry.text(), variables));
            } catch (InputException mistake) {
                throw mistake.at(entry.place());
            }
        }
        return templates;
    }

    /** A program that has templates and regexes reads no other file of ours, so it depends on the placeholders alone. */
    private Inputs inputs(Collection<Template> templates) {
        List<String> placed = templates.stream()
                .flatMap(template -> template.variables().stream())
                .toList();
        Entry listed = settings.get(INPUTS);
        if (Entries.isAbsent(listed)) {
            boolean onlyPlaced = outputsArePatterns() && !templates.isEmpty();
            return Inputs.of(variables.stream()
                    .filter(variable -> !onlyPlaced || placed.contains(variable.name()))
                    .toList());
        }
        Inputs inputs = Inputs.read(Entries.items(listed), variables);
        for (String name : placed) {
            if (inputs.variables().stream()
                    .noneMatch(variable -> variable.name().equals(name))) {
                throw listed.mistake("a template uses " + name + ", which is not among the inputs", "Add it to them.");
            }
        }
        return inputs;
    }

    private Exchange exchange(Inputs inputs, List<String> outputs) {
        return switch (kind) {
            case CSV -> new CsvExchange(inputs, outputs);
            case DAKOTA -> new DakotaExchange(inputs, outputs, dakotaFiles());
            case JSON -> {
                JsonExchange json = new JsonExchange(inputs, outputs);
                yield outputsArePatterns() ? new PatternExchange(json, patterns()) : json;
            }
        };
    }

    private DakotaExchange.Names dakotaFiles() {
        Entry parameters = settings.get(PARAMETERS_FILE);
        Entry results = settings.get(RESULTS_FILE);
        DakotaExchange.Names names = new DakotaExchange.Names(
                Entries.nameInFolder(parameters.text(), parameters),
                Entries.nameInFolder(results.text(), results),
                settings.get(FILE_TAG),
                settings.get(VERBATIM));
        if (names.parameters().equals(names.results())) {
            throw results.mistake("the parameters file and the results file have one name", "Give them two.");
        }
        return names;
    }

    private List<PatternOutput> patterns() {
        List<PatternOutput> patterns = new ArrayList<>();
        for (Entry output : settings.get(OUTPUTS).fields()) {
            String file = output.field("file")
                    .map(name -> Entries.nameInFolder(name.text(), name))
                    .orElse(Launch.LOG);
            patterns.add(PatternOutput.read(output, file));
        }
        return patterns;
    }
}

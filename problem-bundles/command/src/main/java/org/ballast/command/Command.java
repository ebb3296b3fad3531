package org.ballast.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.command.CommandModelProvider.Interface;

/**
 * What is started, with {@code {study_dir}} replaced.
 *
 * @param program absolute, or else relative to the call's folder
 */
record Command(Path program, List<String> arguments, Map<String, String> environment) {
    private static final String STUDY_DIR = "{study_dir}";
    private static final String PATH = "PATH";
    private static final Pattern VARIABLE_NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Set<String> SHELL_OPERATORS = Set.of("|", "<", ">", ">>", "2>", "2>&1", "&&", "||");

    /**
     * Reads the command, and adds the files that it names to the solver's.
     *
     * @param written the files that Ballast or the program writes in a call's folder
     */
    static Command read(Entry command, Entry variables, Interface kind, SolverFiles files, Set<String> written) {
        List<Entry> words = Entries.items(command);
        if (words.isEmpty()) {
            throw command.mistake("the model has no command", "Write it like command: [python3, beam.py].");
        }
        Map<String, String> environment = environment(variables, kind, files.directory());
        ProgramSearch search = new ProgramSearch(files, written, searchPath(environment));
        Path program = search.findProgram(expand(words.get(0), files.directory()), words.get(0));
        List<String> arguments = new ArrayList<>();
        for (Entry word : words.subList(1, words.size())) {
            if (SHELL_OPERATORS.contains(word.text())) {
                throw word.mistake(
                        "'" + word + "' would reach the program as an argument, since no shell reads the command",
                        "Put the command in a script, and name that.");
            }
            String argument = expand(word, files.directory());
            search.provideArgument(argument, arguments.isEmpty(), word);
            arguments.add(argument);
        }
        return new Command(program, arguments, environment);
    }

    /** Returns the program, by its absolute path, and then its arguments. */
    List<String> argumentsIn(Path folder) {
        return Stream.concat(Stream.of(folder.resolve(program).toString()), arguments.stream())
                .toList();
    }

    private static Map<String, String> environment(Entry variables, Interface kind, Path directory) {
        Map<String, String> environment = new HashMap<>();
        for (Entry variable : Entries.fields(variables)) {
            if (!VARIABLE_NAME.matcher(variable.key()).matches()) {
                throw variable.mistake(
                        "'" + variable.key() + "' cannot name an environment variable",
                        "Use letters, digits and underscores.");
            }
            environment.put(variable.key(), expand(variable, directory));
        }
        if (kind == Interface.DAKOTA) {
            // Drivers call their helpers by bare name, from the working folder or from beside the study.
            environment.put(PATH, String.join(File.pathSeparator, ".", directory.toString(), searchPath(environment)));
        }
        return environment;
    }

    private static String searchPath(Map<String, String> environment) {
        return environment.getOrDefault(PATH, System.getenv().getOrDefault(PATH, ""));
    }

    private static String expand(Entry word, Path directory) {
        if (word.form() == Entry.Form.MAPPING) {
            throw word.mistake("YAML reads " + word + " as a mapping", "Put quotes around a word that holds a brace.");
        }
        if (word.text().indexOf('\0') >= 0) {
            throw word.mistake("a program cannot be given a null character", "Remove it.");
        }
        return word.text().replace(STUDY_DIR, directory.toString());
    }
}

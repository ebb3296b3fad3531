package org.ballast.command.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ballast.api.Columns;
import org.ballast.api.execution.FailedRunException;
import org.ballast.api.model.Outputs;
import org.ballast.command.text.NumberFormat;
import org.ballast.command.text.SolverNumber;
import org.ballast.command.text.SolverText;

/**
 * Dakota's parameters and results files, in the standard format, asking for values only. Unlike Dakota it writes 17
 * digits, reads Fortran's exponents, and refuses a result that is labelled as another output.
 */
public final class DakotaExchange implements Exchange {
    private static final String INDENT = " ".repeat(21);
    private static final int VALUE_WIDTH = 22;
    private static final String FAIL = "fail";
    private static final Pattern WORD = Pattern.compile("\\S+");

    private final Inputs inputs;
    private final List<String> outputs;
    private final Names names;

    /**
     * How the driver learns of its two files.
     *
     * @param tagged whether the names end in the call's number
     * @param verbatim whether they are left off the end of the command
     */
    public record Names(String parameters, String results, boolean tagged, boolean verbatim) {
        String parametersOf(long call) {
            return tagged ? parameters + "." + call : parameters;
        }

        String resultsOf(long call) {
            return tagged ? results + "." + call : results;
        }
    }

    public DakotaExchange(Inputs inputs, List<String> outputs, Names names) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.names = names;
    }

    @Override
    public List<String> fileNames() {
        return List.of(names.parameters(), names.results());
    }

    @Override
    public List<String> arguments(List<String> command, long call) {
        List<String> arguments = new ArrayList<>();
        for (String word : command) {
            arguments.add(
                    word.replace("{PARAMETERS}", names.parametersOf(call)).replace("{RESULTS}", names.resultsOf(call)));
        }
        if (!names.verbatim()) {
            arguments.addAll(List.of(names.parametersOf(call), names.resultsOf(call)));
        }
        return arguments;
    }

    @Override
    public Map<String, String> environment(long call) {
        return Map.of("DAKOTA_PARAMETERS_FILE", names.parametersOf(call), "DAKOTA_RESULTS_FILE", names.resultsOf(call));
    }

    @Override
    public void write(Path folder, long firstCall, Columns points) throws IOException {
        List<String> columns = inputs.columns();
        double[] point = points.row(0);
        StringBuilder text = new StringBuilder(count(columns.size(), "variables"));
        columns.forEach(name -> text.append(line(inputs.text(name, point, NumberFormat.exactScientific()), name)));
        text.append(count(outputs.size(), "functions"));
        for (int output = 1; output <= outputs.size(); output++) {
            text.append(count(1, "ASV_" + output + ":" + outputs.get(output - 1)));
        }
        text.append(count(columns.size(), "derivative_variables"));
        for (int column = 1; column <= columns.size(); column++) {
            text.append(count(column, "DVV_" + column + ":" + columns.get(column - 1)));
        }
        text.append(count(0, "analysis_components"));
        text.append(count(firstCall, "eval_id"));
        text.append(count(0, "metadata"));

        Path parameters = folder.resolve(names.parametersOf(firstCall));
        Path results = folder.resolve(names.resultsOf(firstCall));
        Files.createDirectories(Objects.requireNonNull(parameters.getParent()));
        Files.createDirectories(Objects.requireNonNull(results.getParent()));
        Files.deleteIfExists(results);
        Files.writeString(parameters, text);
    }

    private static String count(long number, String tag) {
        return line(Long.toString(number), tag);
    }

    private static String line(String value, String tag) {
        return INDENT + " ".repeat(Math.max(0, VALUE_WIDTH - value.length())) + value + " " + tag + "\n";
    }

    @Override
    public Outputs read(Path folder, long firstCall, int points) throws FailedRunException {
        String file = names.resultsOf(firstCall);
        String text = SolverText.read(folder, file).strip();
        if (text.regionMatches(true, 0, FAIL, 0, FAIL.length())) {
            throw new FailedRunException(file + " says " + SolverNumber.quoted(text.split("\n", 2)[0]));
        }
        // Some drivers write gradients, in brackets, though none are asked for.
        List<String> words = WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .takeWhile(word -> !word.startsWith("["))
                .limit(2L * outputs.size() + 1)
                .toList();
        return Outputs.of(Columns.ofRows(outputs.size(), List.of(values(words, file))));
    }

    private double[] values(List<String> words, String file) throws FailedRunException {
        Deque<String> unread = new ArrayDeque<>(words);
        double[] values = new double[outputs.size()];
        for (int output = 0; output < values.length; output++) {
            String name = outputs.get(output);
            if (unread.isEmpty()) {
                throw new FailedRunException(file + " has " + output + " values, but the outputs are " + outputs);
            }
            values[output] = SolverNumber.read(unread.remove(), name + " in " + file);
            if (!unread.isEmpty() && !SolverNumber.isMeantAsOne(unread.element())) {
                checkLabel(unread.remove(), name, file);
            }
        }
        if (!unread.isEmpty()) {
            throw new FailedRunException(file + " goes on with " + SolverNumber.quoted(unread.element())
                    + " after the values of " + outputs);
        }
        return values;
    }

    private void checkLabel(String label, String output, String file) throws FailedRunException {
        if (!label.equals(output) && outputs.contains(label)) {
            throw new FailedRunException(file + " has the label " + label + " in the place of " + output
                    + "; list the outputs in the order in which the driver writes them");
        }
        if (label.matches("[eEdD][+-]\\d+")) {
            throw new FailedRunException(output + " in " + file + " has a space before its exponent " + label);
        }
    }
}

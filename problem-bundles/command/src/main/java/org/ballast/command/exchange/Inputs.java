package org.ballast.command.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.model.Variable;
import org.ballast.command.text.NumberFormat;

/** The variables that a program gets, in order, and the formats that the study gives for some of them. */
public final class Inputs {
    private final List<Variable> variables;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, NumberFormat> formatsByColumn;

    private Inputs(List<Variable> variables, Map<String, NumberFormat> formatsByColumn) {
        this.variables = List.copyOf(variables);
        this.formatsByColumn = formatsByColumn;
        variables.forEach(variable -> columns.addAll(variable.columnNames()));
        columns.forEach(column -> positions.put(column, positions.size()));
    }

    public static Inputs of(List<Variable> variables) {
        return new Inputs(variables, Map.of());
    }

    /** Reads entries of the form {@code NAME} or {@code NAME:FORMAT}. */
    public static Inputs read(List<Entry> entries, List<Variable> known) {
        Map<String, Variable> byName = new LinkedHashMap<>();
        known.forEach(variable -> byName.put(variable.name(), variable));
        Set<Variable> chosen = new LinkedHashSet<>();
        Map<String, NumberFormat> formats = new HashMap<>();
        for (Entry entry : entries) {
            String[] parts = entry.text().split(":", 2);
            Variable variable = byName.get(parts[0].strip());
            if (variable == null) {
                throw InputException.unknown(entry.place(), "input", parts[0].strip(), byName.keySet());
            }
            if (!chosen.add(variable)) {
                throw entry.mistake("the input " + variable.name() + " is listed twice", "Keep one of the two.");
            }
            if (parts.length > 1) {
                NumberFormat format = NumberFormat.parse(parts[1], entry.place());
                variable.columnNames().forEach(column -> formats.put(column, format));
            }
        }
        return new Inputs(List.copyOf(chosen), formats);
    }

    public List<Variable> variables() {
        return variables;
    }

    /** Returns the name of each value of a point; a vector has one for each element. */
    List<String> columns() {
        return Collections.unmodifiableList(columns);
    }

    double value(String column, double[] point) {
        return point[Objects.requireNonNull(positions.get(column))];
    }

    /** Writes a value in the study's format for it, or else in the usual one. */
    String text(String column, double[] point, NumberFormat usual) {
        return formatsByColumn.getOrDefault(column, usual).format(column, value(column, point));
    }
}

package org.ballast.study.variables;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.problem.DesignVariable;
import org.ballast.study.formula.Lexer;
import org.ballast.tables.Column;
import org.ballast.tables.Table;

/** A design variable that picks one row of a table. */
final class Catalogue {
    private static final int MOST_ROWS = 100_000;
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[^" + Lexer.NAME_CHARACTERS + "]+");

    private final Entry entry;
    private final Consumer<String> warnings;
    private final Table table;
    private final Map<String, Column> numericColumns = new LinkedHashMap<>();

    Catalogue(Entry entry, StudyTables tables, Consumer<String> warnings) {
        this.entry = entry;
        this.warnings = warnings;
        Entry file = entry.required("catalog");
        table = tables.namedBy(file);
        if (table.rowCount() > MOST_ROWS) {
            throw file.mistake(
                    "the catalogue has more than " + MOST_ROWS + " rows", "Keep the rows that are worth trying.");
        }
        table.columns().stream().filter(Column::isNumeric).forEach(column -> addColumn(column, file));
        if (numericColumns.isEmpty()) {
            throw file.mistake(file.text() + " has no column of numbers", "Write each number alone, with no unit.");
        }
    }

    private void addColumn(Column column, Entry file) {
        String name = nameOf(column);
        Column other = numericColumns.putIfAbsent(name, column);
        if (other != null) {
            throw file.mistake(
                    "the columns '" + other.name() + "' and '" + column.name() + "' would both read as " + name,
                    "Rename one of them.");
        }
    }

    private String nameOf(Column column) {
        String words = NOT_IN_NAMES.matcher(column.name()).replaceAll(" ").strip();
        return entry.key() + "." + (words.isEmpty() ? "_" : words.replace(' ', '_'));
    }

    /** Returns what formulas call the numeric columns, in the table's order. */
    List<String> columnNames() {
        return List.copyOf(numericColumns.keySet());
    }

    /** The variable, and the values of the used columns in the order of its rows. */
    record Sorted(DesignVariable variable, Map<String, double[]> columns) {}

    /** Sorts the rows by the first column that the study uses, so that neighbours tend to be alike. */
    Sorted sorted(Set<String> usedNames, String unit) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            if (usedNames.contains(nameOf(column))) {
                // For a column of text this points at its first cell that is no number.
                columns.put(nameOf(column), column.numbers());
            }
        }
        double[] key = columns.values().stream().findFirst().orElse(new double[table.rowCount()]);
        List<Integer> rows = IntStream.range(0, table.rowCount())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> key[row]))
                .toList();
        columns.replaceAll(
                (name, values) -> rows.stream().mapToDouble(row -> values[row]).toArray());
        List<String> labels = rows.stream().map(labels()::get).toList();
        List<Double> ranks =
                IntStream.range(0, rows.size()).asDoubleStream().boxed().toList();
        return new Sorted(new DesignVariable.Discrete(entry.key(), unit, ranks, labels, start(labels)), columns);
    }

    /** Returns the first text column, unless it cannot tell the rows apart; else the rows' numbers. */
    private List<String> labels() {
        Optional<Column> named = table.columns().stream()
                .filter(column ->
                        !column.isNumeric() && !column.texts().stream().allMatch(String::isEmpty))
                .findFirst();
        return named.filter(this::namesEachRow)
                .map(Column::texts)
                .orElseGet(() -> IntStream.rangeClosed(1, table.rowCount())
                        .mapToObj(Integer::toString)
                        .toList());
    }

    private boolean namesEachRow(Column column) {
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String label = column.texts().get(row);
            if (label.isEmpty() || !seen.add(label)) {
                warnings.accept(table.placeOf(row) + ": '" + column.name()
                        + "' does not give this row a name of its own, so the rows of " + entry.key()
                        + " are named by their numbers from 1");
                return false;
            }
        }
        return true;
    }

    private int start(List<String> labels) {
        Optional<Entry> start = entry.field("start");
        if (start.isEmpty()) {
            return (labels.size() - 1) / 2;
        }
        String label = start.get().text().strip();
        if (!labels.contains(label)) {
            throw InputException.unknown(start.get().place(), "row of " + entry.key(), label, labels);
        }
        return labels.indexOf(label);
    }
}

package org.ballast.study.variables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.study.formula.Operation;

/**
 * Reads the {@code design} section, in two steps: the names come first, since the order of a catalogue's rows depends on
 * which columns the rest of the study uses.
 */
public final class DesignReader {
    private static final int MOST_VARIABLES = 1000;
    private static final int MOST_VALUES_IN_ALL = 1_000_000;
    private static final List<String> KEYS = List.of("min", "max", "step", "values", "catalog", "start", "unit");
    private static final List<String> KEYS_OF_RANGES = List.of("min", "max", "step");

    private final List<Entry> entries;
    private final Symbols symbols;
    private final Consumer<String> warnings;
    private final Map<String, Catalogue> catalogues = new HashMap<>();
    private int slotCount;
    private long valueCount;

    /** Defines the name of each variable and of each catalogue's columns. */
    public DesignReader(List<Entry> entries, Symbols symbols, StudyTables tables, Consumer<String> warnings) {
        this.entries = entries;
        this.symbols = symbols;
        this.warnings = warnings;
        if (entries.size() > MOST_VARIABLES) {
            throw entries.get(MOST_VARIABLES)
                    .mistake("there are more than " + MOST_VARIABLES + " design variables", "Group some of them.");
        }
        for (Entry entry : entries) {
            checkKeys(entry);
            if (entry.field("catalog").isPresent()) {
                defineCatalogue(entry, tables);
            } else {
                defineSlot(entry.key());
            }
        }
    }

    private static void checkKeys(Entry entry) {
        if (entry.form() != Entry.Form.MAPPING) {
            throw entry.mistake(
                    "'" + entry.key() + "' does not say which values it may take",
                    "Write {min: 1, max: 5}, {values: [1, 2, 5]} or {catalog: FILE}.");
        }
        entry.allowOnly(KEYS);
        long forms = Stream.of(KEYS_OF_RANGES, List.of("values"), List.of("catalog"))
                .filter(keys -> keys.stream().anyMatch(key -> entry.field(key).isPresent()))
                .count();
        if (forms > 1) {
            throw entry.mistake(
                    "'" + entry.key() + "' is given in two ways", "Give either min and max, or values, or catalog.");
        }
    }

    private void defineCatalogue(Entry entry, StudyTables tables) {
        Catalogue catalogue = new Catalogue(entry, tables, warnings);
        catalogues.put(entry.key(), catalogue);

        for (String column : catalogue.columnNames()) {
            symbols.declare(column, Symbols.Kind.DESIGN, entry.place());
            defineSlot(column);
        }
    }

    private void defineSlot(String name) {
        symbols.define(name, List.of(symbols.graph().variable(Operation.DESIGN, slotCount++)));
    }

    /** Reads the variables, given every name that the study's formulas and its model use. */
    public DesignSlots finish(Set<String> usedNames) {
        NumericVariables numeric = new NumericVariables(symbols, warnings);
        List<DesignVariable> variables = new ArrayList<>();
        List<DesignSlots.Slot> slots = new ArrayList<>();
        for (Entry entry : entries) {
            String unit = entry.field("unit").map(Entry::text).orElse("");
            Catalogue catalogue = catalogues.get(entry.key());
            if (catalogue == null) {
                slots.add(new DesignSlots.Slot(variables.size(), new double[0]));
                variables.add(counted(numeric.read(entry, unit), 1, entry));
                continue;
            }
            Catalogue.Sorted sorted = catalogue.sorted(usedNames, unit);
            for (String column : catalogue.columnNames()) {
                slots.add(
                        new DesignSlots.Slot(variables.size(), sorted.columns().getOrDefault(column, new double[0])));
            }
            variables.add(
                    counted(sorted.variable(), Math.max(1, sorted.columns().size()), entry));
        }
        return new DesignSlots(new DesignSpace(variables), slots);
    }

    private DesignVariable counted(DesignVariable variable, int columns, Entry entry) {
        if (variable instanceof DesignVariable.Discrete discrete) {
            valueCount += (long) columns * discrete.values().size();
        }
        if (valueCount > MOST_VALUES_IN_ALL) {
            throw entry.mistake(
                    "the lists, grids and catalogues have more than " + MOST_VALUES_IN_ALL + " values in all",
                    "Leave out the step of a fine grid, or keep the rows that are worth trying.");
        }
        return variable;
    }
}

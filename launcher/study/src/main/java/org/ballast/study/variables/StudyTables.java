package org.ballast.study.variables;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ballast.api.Entry;
import org.ballast.tables.Table;

/** The tables that one study names, each read once. For one thread. */
public final class StudyTables {
    private static final int MOST_CELLS = 5_000_000;

    private final Path directory;
    private final Consumer<String> warnings;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private long cells;

    public StudyTables(Path directory, Consumer<String> warnings) {
        this.directory = directory;
        this.warnings = warnings;
    }

    /** Returns the table in the file that an entry names. */
    public Table namedBy(Entry file) {
        return tables.computeIfAbsent(file.text(), name -> read(file));
    }

    private Table read(Entry file) {
        Table table = Table.read(file, directory);
        table.notes().forEach(warnings);
        cells += (long) table.rowCount() * table.columns().size();
        if (cells > MOST_CELLS) {
            throw file.mistake(
                    "the study's tables have more than " + MOST_CELLS + " cells in all",
                    "Keep the rows and columns that are needed.");
        }
        return table;
    }

    /** Returns the files read so far, as the study names them. */
    public List<String> files() {
        return List.copyOf(tables.keySet());
    }
}

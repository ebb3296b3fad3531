package org.ballast.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.InputException;
import org.ballast.api.problem.ModelSignature;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.kernel.journal.JournaledCall;
import org.ballast.store.database.CallTable;
import org.ballast.store.database.Layout;
import org.ballast.store.database.RunDatabase;
import org.ballast.store.database.StudyRecord;
import org.ballast.study.Study;
import org.ballast.tables.Table;

/** The calls that a new job takes over from earlier runs, or from the user's tables. Failed ones are left out. */
final class Reuse {
    /** These say how a call is run, and not what it gives. */
    private static final Set<String> HARMLESS_SETTINGS = Set.of("timeout", "retries", "keep");

    private final Study study;
    private final StudyRecord fingerprints;
    private final boolean acceptChanges;
    private final Layout layout;
    private final List<JournaledCall> calls = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Reuse(Study study, StudyRecord fingerprints, boolean acceptChanges) {
        this.study = study;
        this.fingerprints = fingerprints;
        this.acceptChanges = acceptChanges;
        this.layout = Layout.of(study.problem().model());
    }

    List<JournaledCall> calls() {
        return calls;
    }

    List<String> notes() {
        return notes;
    }

    void add(Path source) {
        if (layout.outputs().isEmpty()) {
            throw new InputException("--reuse", "the study's goals use no model output", "Leave the flag out.");
        }
        List<JournaledCall> found = Files.isDirectory(source) ? fromRun(source) : fromTable(source);
        if (found.isEmpty()) {
            notes.add(source + " holds no finished call to reuse. A run keeps those of a costly model only.");
        }
        found.forEach(call -> calls.add(JournaledCall.reused(call.inputs(), call.outputs())));
    }

    private List<JournaledCall> fromRun(Path folder) {
        try (RunDatabase earlier = RunDatabase.open(folder)) {
            if (earlier.calls().lastId() == 0) {
                return List.of();
            }
            requireSameColumns(folder, earlier.calls().layouts().values());
            requireSameModel(folder, earlier.run().study());
            return earlier.calls().rowsFor(layout).stream()
                    .map(CallTable.Row::call)
                    .filter(call -> call.failure().isEmpty())
                    .sorted(Comparator.comparingLong(JournaledCall::number))
                    .toList();
        }
    }

    private void requireSameColumns(Path folder, Collection<Layout> layouts) {
        if (layouts.stream().noneMatch(earlier -> earlier.serves(layout))) {
            Layout earlier = List.copyOf(layouts).get(layouts.size() - 1);
            throw new InputException(
                    folder.toString(),
                    "that run's model went from " + earlier.inputs() + " to " + earlier.outputs()
                            + ", and this one goes from " + layout.inputs() + " to " + layout.outputs(),
                    "Reuse a run of the same model, or export its calls, adapt the columns and reuse the table.");
        }
    }

    private void requireSameModel(Path folder, StudyRecord earlier) {
        Stream<String> settings = Fingerprints.differing(earlier.modelSettings(), fingerprints.modelSettings()).stream()
                .filter(key -> !HARMLESS_SETTINGS.contains(key))
                .map(key -> "the setting '" + key + "'");
        Stream<String> files = Fingerprints.differingModelFiles(earlier, fingerprints).stream();
        String changes = Stream.concat(settings, files).collect(Collectors.joining(", "));
        if (changes.isEmpty()) {
            return;
        }
        if (!acceptChanges) {
            throw new InputException(
                    folder.toString(),
                    "that run's model differs from this one in " + changes,
                    "If both give the same outputs at the same inputs, add --accept-changes.");
        }
        notes.add("Calls were reused from " + folder + " although its model differs in " + changes + ".");
    }

    private List<JournaledCall> fromTable(Path file) {
        Table table = Table.read(file, file.toString());
        notes.addAll(table.notes());
        double[][] inputs = IntStream.range(0, layout.inputs().size())
                .mapToObj(input -> inputColumn(table, input))
                .toArray(double[][]::new);
        double[][] outputs = layout.outputs().stream()
                .map(name -> table.column(name).numbersOrMissing())
                .toArray(double[][]::new);
        Columns inputRows = Columns.of(table.rowCount(), inputs);
        Columns outputRows = Columns.of(table.rowCount(), outputs);
        List<JournaledCall> whole = IntStream.range(0, table.rowCount())
                .mapToObj(row -> JournaledCall.reused(inputRows.row(row), outputRows.row(row)))
                .filter(call -> Arrays.stream(call.outputs()).allMatch(Double::isFinite))
                .toList();
        if (whole.size() < table.rowCount()) {
            notes.add(file + ": " + (table.rowCount() - whole.size()) + " rows lack an output, and are not reused.");
        }
        return whole;
    }

    /** A table need not repeat the study's constants. */
    private double[] inputColumn(Table table, int index) {
        Problem problem = study.problem();
        ModelSignature.Input input = problem.model().inputs().get(index);
        if (table.names().contains(input.name())
                || input.dependsOnDesign()
                || input.coordinate().isPresent()) {
            return table.column(input.name()).numbers();
        }
        Points start = Points.atMedians(
                List.of(problem.design().start()), problem.mapping().dimension());
        double[] column = new double[table.rowCount()];
        Arrays.fill(column, problem.mapping().realize(start).modelInputs().column(index)[0]);
        return column;
    }
}

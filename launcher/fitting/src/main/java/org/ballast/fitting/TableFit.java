package org.ballast.fitting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.InputException;
import org.ballast.api.RandomStream;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.FitWithVariance;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.SobolIndices;
import org.ballast.tables.Column;
import org.ballast.tables.Table;

/** The work of {@code ballast fit}. Making one reads and checks the tables; {@link #fit} does the rest. */
public final class TableFit {
    /** The text columns of exported calls. All that follow the second are outputs, and so no inputs of a fit. */
    public static final String PHASE_COLUMN = "call.phase";

    public static final String STATUS_COLUMN = "call.status";

    private final FitRequest request;
    private final Plugins plugins;
    private final List<String> warnings = new ArrayList<>();
    private final Runs runs;
    private final Optional<Columns> points;
    private final long start = System.nanoTime();

    public TableFit(FitRequest request, Plugins plugins) {
        this.request = request;
        this.plugins = plugins;
        Table table = read(request.table());
        Column output = request.output().map(table::column).orElseGet(() -> lastNumeric(table));
        this.runs = Runs.of(table, request.table().toString(), inputs(table, output), output);
        this.points =
                request.predict().map(file -> pointsIn(read(file), runs.data().names()));
    }

    /**
     * Fits, validates, and predicts.
     *
     * @throws InputException if the surrogate refuses the data
     */
    public FitResult fit() {
        RandomStream random = SeededStream.of(request.seed());
        FittedRuns fitted = FittedRuns.of(runs, request.surrogate(), plugins, random.split("fit"));
        Fit fit = fitted.fit();
        warnings.addAll(fitted.warnings());

        TrainingData data = runs.data();
        DataExtent extent = new DataExtent(data.inputs());
        SobolIndices indices = FitIndices.of(fitted, extent, plugins, random.split("indices"));
        FitIndices.caution(data, extent).ifPresent(warnings::add);
        Optional<FitResult.Predictions> predictions = points.map(present -> predict(fit, extent, present));
        double error = fit.leaveOneOutError();
        double seconds = (System.nanoTime() - start) / 1e9;
        return new FitResult(
                request,
                fitted.surrogate(),
                fit.description(),
                runs.output(),
                data.names(),
                data.inputs().size(),
                error,
                data.outputs(),
                leftOutPredictions(fit, data),
                indices,
                predictions,
                List.copyOf(warnings),
                seconds);
    }

    private static double[] leftOutPredictions(Fit fit, TrainingData data) {
        double[] residuals = fit.leaveOneOutResiduals();
        return IntStream.range(0, residuals.length)
                .mapToDouble(row -> data.outputs()[row] - residuals[row])
                .toArray();
    }

    private FitResult.Predictions predict(Fit fit, DataExtent extent, Columns at) {
        BitSet outside = extent.outside(at);
        if (!outside.isEmpty()) {
            warnings.add(
                    "Predictions outside the data: " + outside.cardinality() + " of " + at.size()
                            + ". They extrapolate, so the fit's error does not hold for them; the column outside_data marks them.");
        }
        Optional<double[]> deviations = Optional.empty();
        if (fit instanceof FitWithVariance uncertain) {
            deviations = Optional.of(Arrays.stream(uncertain.variance(at))
                    .map(variance -> Math.sqrt(variance + uncertain.noiseVariance()))
                    .toArray());
        }
        return new FitResult.Predictions(at, fit.predict(at), deviations, outside);
    }

    private Table read(Path file) {
        Table table = Table.read(file, file.toString());
        warnings.addAll(table.notes());
        return table;
    }

    /** An empty column at the end may be an output that was never filled in, so an input must not take its place. */
    private Column lastNumeric(Table table) {
        String place = request.table().toString();
        Column last = table.columns().stream()
                .filter(column -> column.isNumeric() || column.isEmpty())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(
                        place, "no column holds numbers", "Give a row a run, and a column an input or output."));
        if (last.isEmpty()) {
            throw new InputException(
                    place,
                    "the column '" + last.name() + "' has no values",
                    "Fill it in, or name the column to fit with --output.");
        }
        return last;
    }

    private List<Column> inputs(Table table, Column output) {
        List<Column> inputs = request.inputs().isEmpty()
                ? otherQuantities(table, output)
                : request.inputs().stream().map(table::column).distinct().toList();
        if (inputs.contains(output)) {
            throw new InputException(
                    "--inputs",
                    "'" + output.name() + "' is the output",
                    "Leave it out, or name another with --output.");
        }
        if (inputs.isEmpty()) {
            throw new InputException(
                    request.table().toString(),
                    "there is no input column beside '" + output.name() + "'",
                    "Give a column of numbers for each input.");
        }
        return inputs;
    }

    private List<Column> otherQuantities(Table table, Column output) {
        List<Column> inputs = new ArrayList<>();
        int end = table.names().contains(STATUS_COLUMN)
                ? table.names().indexOf(STATUS_COLUMN)
                : table.columns().size();
        for (Column column : table.columns().subList(0, end)) {
            if (column.name().equals(PHASE_COLUMN)) {
                continue;
            }
            if (!Runs.holdsQuantities(column) && !column.equals(output)) {
                warnings.add("The column '" + column.name() + "' holds no quantities, and is left out.");
            } else if (!column.equals(output)) {
                inputs.add(column);
            }
        }
        return inputs;
    }

    private static Columns pointsIn(Table table, List<String> names) {
        return Columns.of(
                table.rowCount(),
                names.stream().map(name -> table.column(name).numbers()).toArray(double[][]::new));
    }
}

package org.ballast.estimators.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.evaluation.Block;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;

/** The model as a function of standard normal space alone. It cuts requests into blocks, so that memory stays flat. */
public final class ModelAtDesign {
    private static final int BLOCK_ROWS = 1024;
    private static final int BLOCK_VALUES = 1 << 18;
    private static final int BLOCKS_AT_ONCE = 128;
    private static final int CHEAP_STAGE = 2000;
    private static final int COSTLY_STAGE = 500;

    private final Estimation task;
    private final Design design;
    private final int dimension;
    private final Evaluator evaluator;

    /** Draws the points of one block. */
    public interface Density {
        Columns draw(int size, RandomStream random);
    }

    public ModelAtDesign(Estimation task) {
        this(task, task.evaluator());
    }

    private ModelAtDesign(Estimation task, Evaluator evaluator) {
        this.task = task;
        design = task.design();
        dimension = task.problem().mapping().dimension();
        this.evaluator = evaluator;
    }

    public int dimension() {
        return dimension;
    }

    /** Returns the number of coordinates of each random variable, in order. */
    public List<Integer> variableSizes() {
        return task.problem().mapping().randomVariables().stream()
                .map(random -> random.variable().size())
                .toList();
    }

    public boolean costly() {
        return task.problem().model().costly();
    }

    /** Returns the largest sample worth taking before looking at what it shows. */
    public int largestStage() {
        return costly() ? COSTLY_STAGE : CHEAP_STAGE;
    }

    /** Says whether the call of a row failed. Responses that the task does not read may be NaN without that. */
    public boolean failed(Columns responses, int row) {
        return Double.isNaN(
                responses.column(task.statistics().get(0).responses().get(0).index())[row]);
    }

    public long calls() {
        return evaluator.calls();
    }

    public long remaining() {
        return evaluator.remaining();
    }

    /** Returns a view that allows at most so many further calls, and counts its own. */
    public ModelAtDesign limitedTo(long calls) {
        return new ModelAtDesign(task, evaluator.limitedTo(Math.min(calls, remaining())));
    }

    public Density standardNormal() {
        return (size, random) -> random.normals(size, dimension);
    }

    /**
     * Evaluates a sample block by block, each from its own stream.
     *
     * @param summary runs on any thread, but never while {@code sink} does
     * @param sink takes the summaries in order
     */
    public <T> void sample(
            long size, Density density, RandomStream random, Function<Results, T> summary, Consumer<T> sink) {
        int rows = blockRows();
        List<Block<T>> blocks = new ArrayList<>();
        for (long from = 0; from < size; from += rows) {
            int count = (int) Math.min(rows, size - from);
            long index = from / rows;
            blocks.add(new Block<>(count, () -> Points.at(design, density.draw(count, random.split(index))), summary));
            if (blocks.size() == BLOCKS_AT_ONCE || from + count == size) {
                evaluator.evaluateEach(List.copyOf(blocks)).forEach(sink);
                blocks.clear();
            }
        }
    }

    /** Draws again, at no call, some rows of a standard normal {@link #sample} of this size from this stream. */
    public List<double[]> redraw(int size, RandomStream random, int[] wantedRows) {
        int rows = blockRows();
        double[][] points = new double[wantedRows.length][];
        for (int from = 0; from < size; from += rows) {
            Columns block = standardNormal().draw(Math.min(rows, size - from), random.split(from / rows));
            for (int index = 0; index < points.length; index++) {
                if (wantedRows[index] >= from && wantedRows[index] < from + rows) {
                    points[index] = block.row(wantedRows[index] - from);
                }
            }
        }
        return List.of(points);
    }

    /** Returns the responses at one or more points. */
    public Columns responsesAt(List<double[]> points) {
        return responsesAt(points.size(), points::get);
    }

    /** Returns the responses at one or more points, which are made on any thread when they are needed. */
    public Columns responsesAt(int size, IntFunction<double[]> point) {
        int rows = blockRows();
        List<Block<Columns>> blocks = new ArrayList<>();
        for (int from = 0; from < size; from += rows) {
            int start = from;
            int end = Math.min(size, from + rows);
            blocks.add(new Block<>(end - start, () -> pointsOf(start, end, point), Results::responses));
        }
        return Columns.concat(evaluator.evaluateEach(blocks));
    }

    private Points pointsOf(int from, int to, IntFunction<double[]> point) {
        List<double[]> rows = IntStream.range(from, to).mapToObj(point).toList();
        return Points.at(design, Columns.ofRows(dimension, rows));
    }

    private int blockRows() {
        return Math.max(16, Math.min(BLOCK_ROWS, BLOCK_VALUES / Math.max(1, dimension)));
    }
}

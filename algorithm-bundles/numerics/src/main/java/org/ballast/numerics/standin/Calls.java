package org.ballast.numerics.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.ModelSignature;
import org.ballast.numerics.Vectors;

/** The model calls that are paid for, a row a call; a failed one has NaN outputs. Immutable. */
public record Calls(Columns inputs, Columns outputs) {
    /** Calls are twins if they differ by at most this share of every input's range. */
    public static final double TWIN_DISTANCE = 1e-4;

    public static Calls none(ModelSignature model) {
        return new Calls(
                Columns.ofRows(model.inputs().size(), List.of()),
                Columns.ofRows(model.outputs().size(), List.of()));
    }

    /** Gathers the distinct calls of the hints that fit the model. */
    public static Calls hinted(ModelSignature model, List<Hint> hints) {
        Calls all = none(model);
        for (Hint.KnownCalls known : Hint.ofKind(Hint.KnownCalls.class, hints)) {
            if (known.inputs().width() == all.inputs.width() && known.outputs().width() == all.outputs.width()) {
                all = all.and(known.inputs(), known.outputs());
            }
        }
        return all.distinct();
    }

    public Calls and(Columns moreInputs, Columns moreOutputs) {
        return new Calls(Columns.concat(List.of(inputs, moreInputs)), Columns.concat(List.of(outputs, moreOutputs)));
    }

    public int size() {
        return inputs.size();
    }

    public Calls successes() {
        return select(IntStream.range(0, size()).filter(row -> !failed(row)).toArray());
    }

    public Calls failures() {
        return select(IntStream.range(0, size()).filter(this::failed).toArray());
    }

    public boolean contains(double[] input) {
        return IntStream.range(0, size()).anyMatch(row -> Arrays.equals(inputs.row(row), input));
    }

    /** Returns the failed calls beside which another call, at almost the same point, has succeeded. */
    public Calls isolatedFailures() {
        return failures().withTwinIn(successes(), InputBox.around(inputs));
    }

    /**
     * Leaves out the failed calls that tell of no region. Once a model has failed at an isolated point, a failure counts
     * only if a call beside it has failed too.
     */
    public Calls withoutRandomFailures() {
        InputBox box = InputBox.around(inputs);
        if (isolatedFailures().size() == 0) {
            return select(IntStream.range(0, size())
                    .filter(row -> !failed(row) || !isSecondTry(row, box))
                    .toArray());
        }
        Calls repeated = failures().withTwinIn(failures(), box).withoutTwinIn(successes(), box);
        return successes().and(repeated.inputs, repeated.outputs);
    }

    /** Says whether the calls' range of every input is at least a share of that of some other points. */
    public boolean spans(Columns others, double share) {
        return IntStream.range(0, inputs.width())
                .allMatch(input -> range(inputs.column(input)) >= share * range(others.column(input)));
    }

    /** Keeps at most so many distinct calls, each next one being the farthest from those already kept. */
    public Calls spreadOut(int most) {
        List<double[]> points = InputBox.around(inputs).rowsOf(inputs);
        double[] distances = new double[size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        List<Integer> kept = new ArrayList<>();
        int next = 0;
        while (kept.size() < Math.min(most, size()) && distances[next] > 0) {
            kept.add(next);
            double[] latest = points.get(next);
            for (int row = 0; row < distances.length; row++) {
                distances[row] = Math.min(distances[row], MathArrays.distance(points.get(row), latest));
            }
            next = new ArrayRealVector(distances, false).getMaxIndex();
        }
        return select(kept.stream().mapToInt(Integer::intValue).sorted().toArray());
    }

    /** Keeps at most so many calls, those nearest to any of some points of the model's inputs. */
    public Calls nearest(Columns centres, int most) {
        InputBox box = InputBox.around(inputs);
        List<double[]> targets = box.rowsOf(centres);
        double[] distances = box.rowsOf(inputs).stream()
                .mapToDouble(point -> targets.stream()
                        .mapToDouble(target -> Vectors.distance(point, target))
                        .min()
                        .orElseThrow())
                .toArray();
        return select(IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> distances[row]))
                .limit(most)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray());
    }

    private boolean isSecondTry(int row, InputBox box) {
        return select(new int[] {row})
                .hasTwinIn(select(IntStream.range(0, row).toArray()), box)
                .test(0);
    }

    private Calls withTwinIn(Calls others, InputBox box) {
        return select(IntStream.range(0, size()).filter(hasTwinIn(others, box)).toArray());
    }

    private Calls withoutTwinIn(Calls others, InputBox box) {
        return select(IntStream.range(0, size())
                .filter(hasTwinIn(others, box).negate())
                .toArray());
    }

    private IntPredicate hasTwinIn(Calls others, InputBox box) {
        List<double[]> own = box.rowsOf(inputs);
        List<double[]> candidates = box.rowsOf(others.inputs);
        return row -> candidates.stream()
                .mapToDouble(candidate -> MathArrays.distanceInf(own.get(row), candidate))
                .anyMatch(distance -> distance > 0 && distance <= TWIN_DISTANCE);
    }

    private static double range(double[] values) {
        return StatUtils.max(values) - StatUtils.min(values);
    }

    private Calls distinct() {
        Set<List<Double>> seen = new HashSet<>();
        return select(IntStream.range(0, size())
                .filter(row -> seen.add(Arrays.stream(inputs.row(row)).boxed().toList()))
                .toArray());
    }

    private boolean failed(int row) {
        return !Arrays.stream(outputs.row(row)).allMatch(Double::isFinite);
    }

    private Calls select(int[] rows) {
        return new Calls(inputs.select(rows), outputs.select(rows));
    }
}

package org.ballast.seismic.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Multiplies columns by a matrix that may differ from lane to lane. It skips zeros, and is faster where all lanes agree.
 * Each sum runs from left to right either way, so a lane's result does not depend on the other lanes. Not thread-safe.
 */
public final class LinearMap {
    private static final int SUM_SO_FAR = -1;

    private final Part[] parts;
    private final double[][] picked = new double[WeightedSum.MOST_SHARED_TERMS][];

    /** As many terms of a row as one loop takes. A row's later parts have its sum so far as their first term. */
    private record Part(int row, int[] picks, WeightedSum sum) {}

    /** Takes a matrix for each lane, with a row for each target. The lanes to spare repeat the last matrix. */
    public LinearMap(List<double[][]> matrices, Lanes lanes) {
        List<Part> all = new ArrayList<>();
        for (int index = 0; index < matrices.get(0).length; index++) {
            int row = index;
            all.addAll(split(row, matrices.stream().map(matrix -> matrix[row]).toList(), lanes));
        }
        parts = all.toArray(Part[]::new);
    }

    /** Overwrites the targets. None may be a source that the matrix reads. */
    public void apply(double[][] sources, double[][] targets) {
        for (Part part : parts) {
            double[] target = targets[part.row()];
            int[] picks = part.picks();
            for (int term = 0; term < picks.length; term++) {
                picked[term] = picks[term] == SUM_SO_FAR ? target : sources[picks[term]];
            }
            part.sum().write(target, picked);
        }
    }

    /** Applies the map, and exchanges so many leading sources with their targets: the states with their next values. */
    public void advance(double[][] sources, double[][] targets, int states) {
        apply(sources, targets);
        for (int state = 0; state < states; state++) {
            double[] outdated = sources[state];
            sources[state] = targets[state];
            targets[state] = outdated;
        }
    }

    private static List<Part> split(int row, List<double[]> weightsByLane, Lanes lanes) {
        double[] first = weightsByLane.get(0);
        boolean shared = weightsByLane.stream().allMatch(weights -> Arrays.equals(weights, first));
        List<double[]> distinct = shared ? List.of(first) : weightsByLane;
        Deque<Integer> waiting = IntStream.range(0, first.length)
                .filter(source -> distinct.stream().anyMatch(weights -> weights[source] != 0))
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Part> parts = new ArrayList<>();
        while (!waiting.isEmpty()) {
            if (!parts.isEmpty()) {
                waiting.addFirst(SUM_SO_FAR);
            }
            int terms = Math.min(waiting.size(), shared ? WeightedSum.MOST_SHARED_TERMS : WeightedSum.MOST_OWN_TERMS);
            int[] sources =
                    IntStream.generate(waiting::removeFirst).limit(terms).toArray();
            WeightedSum sum = shared ? sharedSum(sources, first) : ownSum(sources, weightsByLane, lanes);
            parts.add(new Part(row, padded(sources, sum.terms()), sum));
        }
        return parts;
    }

    private static WeightedSum sharedSum(int[] sources, double[] row) {
        return WeightedSum.shared(
                IntStream.of(sources).mapToDouble(source -> weight(row, source)).toArray());
    }

    private static WeightedSum ownSum(int[] sources, List<double[]> weightsByLane, Lanes lanes) {
        double[][] weights = new double[sources.length][];
        Arrays.setAll(weights, term -> lanes.column(weightsByLane, row -> weight(row, sources[term])));
        return WeightedSum.own(weights, lanes);
    }

    private static double weight(double[] row, int source) {
        return source == SUM_SO_FAR ? 1 : row[source];
    }

    /** Repeats the last source, for terms of no weight. */
    private static int[] padded(int[] sources, int terms) {
        return IntStream.range(0, terms)
                .map(term -> sources[Math.min(term, sources.length - 1)])
                .toArray();
    }
}

package org.ballast.estimators.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.estimators.subset.State;
import org.ballast.numerics.Vectors;

/**
 * Points of a tail, weighted to stand for the standard normal law within it.
 *
 * @param worths what each point counts for, in independent points
 */
record WeightedPoints(List<double[]> points, double[] worths) {
    static final WeightedPoints NONE = new WeightedPoints(List.of(), new double[0]);

    /**
     * Takes the states of Markov chains. What they are worth shows in how far the means of their families lie apart.
     */
    static WeightedPoints ofChains(List<State> states) {
        if (states.isEmpty()) {
            return NONE;
        }
        WeightedPoints all = equal(states, 1);
        double[] mean = all.mean();
        double errorOfMean = 0;
        double concentration = 0;
        Map<Integer, List<State>> families =
                states.stream().collect(Collectors.groupingBy(State::family, TreeMap::new, Collectors.toList()));
        for (List<State> family : families.values()) {
            double share = (double) family.size() / states.size();
            errorOfMean += Math.pow(share * Vectors.distance(equal(family, 1).mean(), mean), 2);
            concentration += share * share;
        }
        double worth = (1 - concentration) * Arrays.stream(all.variances(mean)).sum() / errorOfMean;
        return equal(states, Math.min(1, (worth > 1 ? worth : 1) / states.size()));
    }

    private static WeightedPoints equal(List<State> states, double worth) {
        double[] worths = new double[states.size()];
        Arrays.fill(worths, worth);
        return new WeightedPoints(states.stream().map(State::point).toList(), worths);
    }

    /** Takes independent points with importance weights, the largest of which are cut (Ionides 2008). */
    static WeightedPoints weighted(List<double[]> points, double[] weights) {
        double cap = Arrays.stream(weights).sum() / Math.sqrt(weights.length);
        double[] cut =
                Arrays.stream(weights).map(weight -> Math.min(1, weight / cap)).toArray();
        double scale = Arrays.stream(cut).sum() / Vectors.dot(cut, cut);
        return Double.isFinite(scale) ? new WeightedPoints(points, Vectors.times(scale, cut)) : NONE;
    }

    int size() {
        return worths.length;
    }

    double worth() {
        return Arrays.stream(worths).sum();
    }

    /** Returns the number of independent points that would give an equally good mean. */
    double effectiveSize() {
        double worth = worth();
        return worth > 0 ? Math.min(worth, worth * worth / Vectors.dot(worths, worths)) : 0;
    }

    WeightedPoints and(WeightedPoints others) {
        return new WeightedPoints(
                Stream.concat(points.stream(), others.points.stream()).toList(),
                DoubleStream.concat(Arrays.stream(worths), Arrays.stream(others.worths))
                        .toArray());
    }

    WeightedPoints where(IntPredicate wanted) {
        int[] rows = IntStream.range(0, size()).filter(wanted).toArray();
        return new WeightedPoints(
                Arrays.stream(rows).mapToObj(points::get).toList(),
                Arrays.stream(rows).mapToDouble(row -> worths[row]).toArray());
    }

    /** Picks at most so many distinct points, evenly by their worth, so that those picked are about equally likely. */
    List<double[]> resample(int count) {
        double spacing = worth() / count;
        List<double[]> picked = new ArrayList<>();
        double passed = spacing / 2;
        for (int row = 0; row < size(); row++) {
            passed += worths[row];
            if (passed >= spacing) {
                passed %= spacing;
                picked.add(points.get(row));
            }
        }
        return picked.stream().distinct().toList();
    }

    /** Returns the mean of one or more points. */
    double[] mean() {
        double[] sums = new double[points.get(0).length];
        for (int row = 0; row < size(); row++) {
            double[] point = points.get(row);
            double worth = worths[row];
            for (int coordinate = 0; coordinate < sums.length; coordinate++) {
                sums[coordinate] += worth * point[coordinate];
            }
        }
        return Vectors.times(1 / worth(), sums);
    }

    /** Returns the mean square of each coordinate about a centre. */
    double[] variances(double[] centre) {
        double[] sums = new double[centre.length];
        for (int row = 0; row < size(); row++) {
            double[] point = points.get(row);
            double worth = worths[row];
            for (int coordinate = 0; coordinate < sums.length; coordinate++) {
                double deviation = point[coordinate] - centre[coordinate];
                sums[coordinate] += worth * deviation * deviation;
            }
        }
        return Vectors.times(1 / worth(), sums);
    }

    /** Returns the mean square about a centre of the product with a vector. */
    double varianceAlong(double[] vector, double[] centre) {
        double middle = Vectors.dot(vector, centre);
        double sum = 0;
        for (int row = 0; row < size(); row++) {
            double deviation = Vectors.dot(vector, points.get(row)) - middle;
            sum += worths[row] * deviation * deviation;
        }
        return sum / worth();
    }

    double[][] covariance(double[] centre) {
        double[][] sums = new double[centre.length][centre.length];
        double total = worth();
        for (int row = 0; row < size(); row++) {
            double[] deviation = Vectors.plus(points.get(row), -1, centre);
            for (int first = 0; first < centre.length; first++) {
                double factor = worths[row] / total * deviation[first];
                for (int second = 0; second <= first; second++) {
                    sums[first][second] += factor * deviation[second];
                }
            }
        }
        for (int first = 0; first < centre.length; first++) {
            for (int second = 0; second < first; second++) {
                sums[second][first] = sums[first][second];
            }
        }
        return sums;
    }
}

package org.ballast.numerics.averaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Mapping;

/**
 * An importance density that is an even mixture of normal ones. Taflanidis and Beck (2008), section 4.2, fit a single
 * one, which hides every way of failing but the commonest.
 */
record TailDensity(List<Hint.ImportanceDensity> components) {
    private static final int CLUSTERS = 3;
    private static final int LEAST_IN_CLUSTER = 4;
    private static final int MOST_ITERATIONS = 20;

    /** A sample by the coordinates that may be shifted. */
    private record Member(Influence.Sample sample, double[] point) implements Clusterable {
        @Override
        public double[] getPoint() {
            return point;
        }
    }

    /** Fits a component to all the samples, and one to each cluster of them. */
    static List<Hint.ImportanceDensity> fitted(Mapping mapping, List<Influence.Sample> samples, RandomStream random) {
        List<Hint.ImportanceDensity> components = new ArrayList<>();
        components.add(Influence.of(mapping, samples).density());
        int[] axes = Influence.shiftableAxes(mapping);
        if (samples.size() < CLUSTERS * LEAST_IN_CLUSTER || axes.length == 0) {
            return components;
        }
        List<Member> members = samples.stream()
                .map(sample ->
                        new Member(sample, UnitCube.select(sample.normals().get(), axes)))
                .toList();
        new KMeansPlusPlusClusterer<Member>(
                        CLUSTERS, MOST_ITERATIONS, new EuclideanDistance(), new Well19937c(random.nextLong()))
                .cluster(members).stream()
                        .map(cluster ->
                                cluster.getPoints().stream().map(Member::sample).toList())
                        .filter(cluster -> cluster.size() >= LEAST_IN_CLUSTER)
                        .forEach(cluster ->
                                components.add(Influence.of(mapping, cluster).density()));
        return components;
    }

    /** Moves each pair of plain samples to a component, and weighs them by their own law over the mixture. */
    SamplePart shift(SamplePart plain, RandomStream random) {
        int[] homes = new int[plain.size()];
        for (int row = 0; row < homes.length; row++) {
            homes[row] = row % 2 == 0 ? random.nextInt(components.size()) : homes[row - 1];
        }
        double[][] columns = new double[plain.normals().width()][];
        double[][] logRatios = new double[components.size()][plain.size()];
        for (int axis = 0; axis < columns.length; axis++) {
            double[] drawn = plain.normals().column(axis);
            columns[axis] = isStandard(axis) ? drawn : moved(axis, drawn, homes, logRatios);
        }
        double[] weights = new double[plain.size()];
        Arrays.setAll(weights, row -> plain.weights()[row] / meanRatio(logRatios, row));
        return new SamplePart(
                Columns.of(plain.size(), columns),
                weights,
                Arrays.stream(weights).sum(),
                plain.groups(),
                plain.failures());
    }

    private boolean isStandard(int axis) {
        for (Hint.ImportanceDensity component : components) {
            if (component.mean()[axis] != 0 || component.standardDeviation()[axis] != 1) {
                return false;
            }
        }
        return true;
    }

    /** Returns a coordinate's moved values, and adds to each component's log density over the standard one. */
    private double[] moved(int axis, double[] drawn, int[] homes, double[][] logRatios) {
        double[] moved = new double[drawn.length];
        Arrays.setAll(moved, row -> {
            Hint.ImportanceDensity home = components.get(homes[row]);
            return home.mean()[axis] + home.standardDeviation()[axis] * drawn[row];
        });
        for (int component = 0; component < logRatios.length; component++) {
            double mean = components.get(component).mean()[axis];
            double spread = components.get(component).standardDeviation()[axis];
            double logSpread = Math.log(spread);
            for (int row = 0; row < moved.length; row++) {
                double reduced = (moved[row] - mean) / spread;
                logRatios[component][row] += (moved[row] * moved[row] - reduced * reduced) / 2 - logSpread;
            }
        }
        return moved;
    }

    private static double meanRatio(double[][] logRatios, int row) {
        double sum = 0;
        for (double[] ofComponent : logRatios) {
            sum += Math.exp(ofComponent[row]);
        }
        return sum / logRatios.length;
    }
}

package org.ballast.tmcmc.anchored;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.reliability.ImportanceMixture;

/**
 * Surveys each failure region of an event by importance sampling about its design point. Subset simulation weighs
 * several regions against each other poorly, and their weights decide where a system's optimum lies.
 */
final class RegionSurvey {
    private static final int LEAST_HITS = 12;
    private static final double SLOPE_REACH = 0.7;

    private final List<double[]> centres;
    private final List<RankedSample.Point> points;

    /** Evaluates the standard normal offsets about each centre. */
    RegionSurvey(List<double[]> centres, Columns offsets, Function<Columns, double[]> marginsAt) {
        this.centres = centres;
        List<double[]> rows = centres.stream()
                .flatMap(centre ->
                        IntStream.range(0, offsets.size()).mapToObj(row -> Vectors.plus(centre, 1, offsets.row(row))))
                .toList();
        Columns normals = Columns.ofRows(offsets.width(), rows);
        double[] margins = marginsAt.apply(normals);
        double[] weights = ImportanceMixture.about(centres).weights(normals);
        points = IntStream.range(0, rows.size())
                .mapToObj(row -> new RankedSample.Point(rows.get(row), margins[row], weights[row] / rows.size()))
                .toList();
    }

    /** Returns a band at the limit state for each region that was hit. The regions share no sample, so their probabilities add. */
    List<Band> bands(int size) {
        Map<Integer, List<RankedSample.Point>> regions = points.stream()
                .collect(Collectors.groupingBy(point -> regionOf(point.normal()), TreeMap::new, Collectors.toList()));
        List<Band> bands = new ArrayList<>();
        for (List<RankedSample.Point> region : regions.values()) {
            RankedSample sample = new RankedSample(region.stream());
            double probability = sample.failureProbability();
            if (sample.failures().length >= LEAST_HITS && probability > 0 && probability < 0.5) {
                double error = MathArrays.safeNorm(sample.failures()) / probability;
                Band.at(probability, sample, size, SLOPE_REACH, error).ifPresent(bands::add);
            }
        }
        return bands;
    }

    /** A point belongs to the region whose tangent plane it lies furthest beyond. */
    private int regionOf(double[] point) {
        int nearest = 0;
        double deepest = Double.NEGATIVE_INFINITY;
        for (int region = 0; region < centres.size(); region++) {
            double beta = Vectors.length(centres.get(region));
            double depth = Vectors.dot(centres.get(region), point) / beta - beta;
            nearest = depth > deepest ? region : nearest;
            deepest = Math.max(deepest, depth);
        }
        return nearest;
    }
}

package org.ballast.estimators.importance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ballast.api.evaluation.Hint;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;

/** Reads from a plain sample about where an event happens, for an event that is likely enough to need no other. */
public final class PilotRegions {
    private static final int FEWEST_HITS = 3;

    private PilotRegions() {}

    /** Returns a failure point for each cluster of the pilot's hits, the likeliest first. */
    public static List<Hint> hints(Assignment assignment) {
        int[] rows = assignment.pilotHits();
        if (rows.length < FEWEST_HITS || !assignment.tail().isWhereItHappens()) {
            return List.of();
        }
        double beta = StandardNormal.beta(assignment.likelyProbability());
        double[] worths = new double[rows.length];
        Arrays.fill(worths, 1);
        WeightedPoints hits = new WeightedPoints(assignment.pilot().points(rows), worths);
        List<double[]> points = Region.divide(hits, List.of(), Math.max(1, beta)).stream()
                .filter(region -> region.members().size() >= FEWEST_HITS)
                .sorted(Comparator.comparingInt(region -> -region.members().size()))
                .map(RegionShape::centre)
                .filter(centre -> Vectors.length(centre) > beta)
                .map(centre -> Vectors.times(beta, Vectors.unit(centre)))
                .toList();
        return assignment.tail().hints(points);
    }
}

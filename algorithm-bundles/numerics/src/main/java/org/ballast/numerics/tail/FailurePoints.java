package org.ballast.numerics.tail;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;

/** Finds design points, by growing or shrinking the sphere until the least margin on it is zero. */
final class FailurePoints {
    private static final int MOST_ROUNDS = 12;
    private static final double CLOSE_ENOUGH = 1e-3;
    private static final double SMALLEST_RADIUS = 0.01;
    private static final double LARGEST_RADIUS = 9;
    private static final double LEAST_SHARE = 1e-3;

    private FailurePoints() {}

    static List<double[]> of(List<Region> regions, Margin margin, Site site) {
        return regions.stream()
                .filter(region -> region.share() > LEAST_SHARE)
                .flatMap(region -> onLimitState(region, margin, site).stream())
                .sorted(Comparator.comparingDouble(MathArrays::safeNorm))
                .toList();
    }

    /** Returns nothing if the region lies beyond every probability that matters, or holds the origin. */
    private static Optional<double[]> onLimitState(Region region, Margin margin, Site site) {
        double[] point = region.centre();
        double radius = MathArrays.safeNorm(point);
        double slope = region.slope();
        double lastStep = 0;
        double lastValue = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            point = new Sphere(site, margin, radius)
                    .descend(region.cutSet(), point, 1e-5, 60)
                    .point();
            Columns responses = site.responses(Columns.ofRows(point.length, List.of(point)), margin.responses());
            double value = margin.ofCutSet(region.cutSet(), responses, false)[0];
            if ((lastValue - value) * lastStep > 0) {
                slope = (lastValue - value) / lastStep;
            }
            if (Math.abs(value / slope) < CLOSE_ENOUGH) {
                return Optional.of(point);
            }
            double next = Math.max(SMALLEST_RADIUS, Math.min(LARGEST_RADIUS, radius + value / slope));
            if (next == radius) {
                return Optional.empty();
            }
            lastStep = next - radius;
            lastValue = value;
            radius = next;
        }
        return Optional.of(point);
    }
}

package org.ballast.numerics.tail;

import java.util.List;

/**
 * One region of failure.
 *
 * @param centre its inverse design point
 * @param slope the fall of the margin per unit of beta there
 * @param share its share of the probability
 * @param tailPoints equally likely points of the region at which the margin is near its quantile; there may be none
 */
record Region(int cutSet, double[] centre, double slope, double share, List<double[]> tailPoints) {
    Region withShare(double otherShare) {
        return new Region(cutSet, centre, slope, otherShare, tailPoints);
    }

    /** Scales the shares so that they add up to 1. */
    static List<Region> normalized(List<Region> regions) {
        double total = regions.stream().mapToDouble(Region::share).sum();
        return regions.stream()
                .map(region -> region.withShare(region.share() / total))
                .toList();
    }

    /** Returns the change of the margin's quantile per unit of beta. */
    static double commonSlope(List<Region> regions) {
        return 1
                / regions.stream()
                        .mapToDouble(region -> region.share() / region.slope())
                        .sum();
    }
}

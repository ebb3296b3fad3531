package org.ballast.numerics.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.api.Columns;

/**
 * The points of normal space whose margins tell how beta changes with the design. A quantile's gradient is the mean gradient of
 * the margin where it equals the quantile, so each region moves by the mean change at its tail points. The threshold shift
 * method as published is the case of one point, the means, whose gradient is not the quantile's.
 */
public final class TailPoints {
    private final Function<Columns, double[]> margin;
    private final List<Region> regions;
    private final double hazard;
    private final Columns normals;
    private final int[] regionOf;

    /** What turns each point's margin into its part of its region's change in beta. */
    private final double[] factors;

    private final double[] baseline;

    TailPoints(Margin exact, List<Region> regions, double beta, Site site) {
        this.regions = regions;
        hazard = Tail.hazard(beta);
        int size = regions.stream()
                .mapToInt(region -> 1 + region.tailPoints().size())
                .sum();
        regionOf = new int[size];
        factors = new double[size];
        List<double[]> points = new ArrayList<>();
        for (int index = 0; index < regions.size(); index++) {
            Region region = regions.get(index);
            int from = points.size();
            // The centre is always there, as a good place for a call, but counts only where there is no tail point.
            points.add(region.centre());
            points.addAll(region.tailPoints());
            Arrays.fill(regionOf, from, points.size(), index);
            int counted = Math.max(1, region.tailPoints().size());
            Arrays.fill(factors, points.size() - counted, points.size(), 1 / (counted * region.slope()));
        }
        normals = Columns.ofRows(site.dimension(), points);
        Columns responses = site.responses(normals, exact.responses());
        margin = exact.weightedAsAt(responses);
        baseline = margin.apply(responses);
    }

    public Columns normals() {
        return normals;
    }

    /** Returns by how much beta has risen, given the responses at these points at another design. */
    public double rise(Columns responses) {
        double[] exponents = logShares(responses);
        double largest = StatUtils.max(exponents);
        double sum = 0;
        for (double exponent : exponents) {
            sum += Math.exp(exponent - largest);
        }
        return -(largest + Math.log(sum)) / hazard;
    }

    /** Returns what each point adds to the rise if its responses change. */
    public double[] influences(Columns responses, Columns changed) {
        double[] exponents = logShares(responses);
        double logTotal = -hazard * rise(responses);
        double[] before = margin.apply(responses);
        double[] influences = margin.apply(changed);
        for (int row = 0; row < influences.length; row++) {
            influences[row] =
                    Math.exp(exponents[regionOf[row]] - logTotal) * factors[row] * (influences[row] - before[row]);
        }
        return influences;
    }

    /** Returns the logarithm of each region's probability over the whole probability at the first design. */
    private double[] logShares(Columns responses) {
        double[] margins = margin.apply(responses);
        double[] exponents = new double[regions.size()];
        Arrays.setAll(exponents, region -> Math.log(regions.get(region).share()));
        for (int row = 0; row < margins.length; row++) {
            exponents[regionOf[row]] -= hazard * factors[row] * (margins[row] - baseline[row]);
        }
        return exponents;
    }
}

package org.ballast.numerics.tail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.tail.Sphere.Minimum;

/** A margin's quantile and its regions of failure, either from inverse design points alone or from a sample about them. */
record TailEstimate(double quantile, List<Region> regions, Optional<ImportanceSample> sample) {
    private static final double SECANT = 0.25;
    private static final double LEAST_SLOPE = 1e-3;

    /** A margin that flattens toward a bound keeps at least this share of its mean slope from the origin. */
    private static final double LEAST_SHARE_OF_SECANT = 0.02;

    /** Tail points are those within so much beta of the quantile. */
    private static final double BAND = 0.15;

    private static final int FEWEST_TAIL_POINTS = 32;
    private static final int DRAWS_PER_TAIL_POINT = 256;

    /** A region that no point of the sample has met stays in view with this part of the share that FORM gives it. */
    private static final double UNMET_SHARE = 0.02;

    static TailEstimate none() {
        return new TailEstimate(0, List.of(), Optional.empty());
    }

    /** Adds up the regions as if each were a half-space, to first order in the distance from the likeliest. */
    static TailEstimate fromMinima(MinimumSearch search, double wantedRadius) {
        Sphere sphere = search.sphere();
        List<Minimum> distinct = new ArrayList<>();
        for (Minimum minimum : search.minima()) {
            if (distinct.stream().noneMatch(minimum::isNear)) {
                distinct.add(minimum);
            }
        }
        Margin margin = sphere.margin();
        Columns responses = sphere.site().responses(alongRadii(distinct, sphere), margin.responses());
        double hazard = Tail.hazard(wantedRadius);
        double least = IntStream.range(0, distinct.size())
                .mapToDouble(index -> margin.ofCutSet(distinct.get(index).cutSet(), responses, false)[3 * index + 2])
                .min()
                .orElseThrow();
        List<Region> regions = new ArrayList<>();
        for (int index = 0; index < distinct.size(); index++) {
            Minimum minimum = distinct.get(index);
            double[] values = margin.ofCutSet(minimum.cutSet(), responses, false);
            double atCentre = values[3 * index + 2];
            double floor =
                    Math.max(LEAST_SLOPE, LEAST_SHARE_OF_SECANT * Math.abs(values[0] - atCentre) / sphere.radius());
            double slope = Math.max(floor, Math.abs(values[3 * index + 1] - values[3 * index + 3]) / (2 * SECANT));
            double share = Math.max(Double.MIN_NORMAL, Math.exp(-hazard * (atCentre - least) / slope));
            regions.add(new Region(minimum.cutSet(), minimum.point(), slope, share, List.of()));
        }
        double betaLost =
                Math.log(regions.stream().mapToDouble(Region::share).sum()) / hazard + wantedRadius - sphere.radius();
        List<Region> shared = Region.normalized(regions);
        return new TailEstimate(least - betaLost * Region.commonSlope(shared), shared, Optional.empty());
    }

    double slope() {
        return Region.commonSlope(regions);
    }

    double reserve() {
        return quantile / slope();
    }

    /** Estimates the quantile and the regions' shares by importance sampling, and picks their tail points. */
    TailEstimate sampled(Sphere sphere, double beta, int size) {
        ImportanceSample drawn = ImportanceSample.about(regions, sphere, size);
        double probability = StandardNormal.cdf(-beta);
        double level = drawn.quantile(probability);
        double[] shares = new double[regions.size()];
        List<List<Integer>> bands =
                regions.stream().<List<Integer>>map(region -> new ArrayList<>()).toList();
        double widestBand =
                BAND * regions.stream().mapToDouble(Region::slope).max().orElseThrow();
        for (int row = 0; row < drawn.margins().length; row++) {
            double above = drawn.margins()[row] - level;
            if (above <= widestBand) {
                int region = nearestRegion(drawn.normals(), row);
                shares[region] += above <= 0 ? drawn.weights()[row] / probability : 0;
                if (Math.abs(above) <= BAND * regions.get(region).slope()) {
                    bands.get(region).add(row);
                }
            }
        }
        List<Region> met = new ArrayList<>();
        for (int index = 0; index < regions.size(); index++) {
            Region region = regions.get(index);
            double share = Math.max(shares[index], UNMET_SHARE * region.share());
            int count =
                    (int) Math.round(Math.max(FEWEST_TAIL_POINTS, size / DRAWS_PER_TAIL_POINT) * Math.min(1, share));
            List<double[]> tailPoints = count < 3 ? List.of() : drawn.resample(bands.get(index), count);
            met.add(new Region(region.cutSet(), region.centre(), region.slope(), share, tailPoints));
        }
        return new TailEstimate(level, Region.normalized(met), Optional.of(drawn));
    }

    private int nearestRegion(Columns normals, int row) {
        if (regions.size() == 1) {
            return 0;
        }
        double[] point = normals.row(row);
        double[] distances = regions.stream()
                .mapToDouble(region -> MathArrays.distance(region.centre(), point))
                .toArray();
        return new ArrayRealVector(distances, false).getMinIndex();
    }

    /** Returns the origin, and then for each minimum a point inside the sphere, the minimum and a point outside. */
    private static Columns alongRadii(List<Minimum> minima, Sphere sphere) {
        List<double[]> points = new ArrayList<>(List.of(new double[sphere.site().dimension()]));
        for (Minimum minimum : minima) {
            for (int side = -1; side <= 1; side++) {
                points.add(MathArrays.scale(1 + side * SECANT / sphere.radius(), minimum.point()));
            }
        }
        return Columns.ofRows(sphere.site().dimension(), points);
    }
}

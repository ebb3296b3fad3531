package org.ballast.tmcmc.anchored;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.api.Columns;
import org.ballast.numerics.StandardNormal;
import org.ballast.tmcmc.scoring.TailLine;

/**
 * Samples about a margin's quantile, and the tail's line through it.
 *
 * @param points of which any first few are spread over the whole band
 * @param standardError of the line, in beta
 * @param runs the independent samples that it was taken from
 */
record Band(TailLine line, List<Point> points, double standardError, int runs) {
    /** The band reaches this far each way in the probability's logarithm. */
    private static final double REACH = 0.47;

    /** The scatter of a few runs is a poor guide, so their own errors count as much as so many more. */
    private static final int RUNS_OF_PRIOR = 4;

    /** A sample, and how often it was picked. */
    record Point(double[] normal, double margin, int count) {}

    /** Returns about how fast a probability's logarithm falls with beta. */
    static double hazard(double beta) {
        return Math.max(1.5, Math.abs(beta)) + 0.3;
    }

    /**
     * Picks points evenly on both sides of a quantile; nothing if the margin is flat or not finite there.
     *
     * @param slopeReach how far each way the slope is taken, in the probability's logarithm
     * @param relativeError of the probability
     */
    static Optional<Band> at(
            double probability, RankedSample samples, int size, double slopeReach, double relativeError) {
        double beta = StandardNormal.beta(probability);
        Map<Double, Point> byMargin = new LinkedHashMap<>();
        double quantile = 0;
        for (int place : scattered(size)) {
            double offset = REACH / hazard(beta) * ((2 * place + 1.0) / size - 1);
            RankedSample.Point picked = samples.at(StandardNormal.cdf(-beta - offset));
            byMargin.merge(
                    picked.margin(),
                    new Point(picked.normal(), picked.margin(), 1),
                    (known, again) -> new Point(known.normal(), known.margin(), known.count() + 1));
            quantile += picked.margin() / size;
        }
        double slope = slope(samples, beta, slopeReach / hazard(beta));
        if (!Double.isFinite(quantile) || !(slope > 0 && Double.isFinite(slope))) {
            return Optional.empty();
        }
        TailLine line = new TailLine(beta, quantile, slope);
        return Optional.of(new Band(line, List.copyOf(byMargin.values()), relativeError / hazard(beta), 1));
    }

    /** Joins the bands of independent, equal runs at one probability. Their scatter gives the error. */
    static Band pooled(List<Band> bands, int mostPoints) {
        double[] quantiles =
                bands.stream().mapToDouble(band -> band.line().quantile()).toArray();
        double slope = bands.stream()
                .mapToDouble(band -> band.line().slope())
                .average()
                .orElseThrow();
        double ownVariance = bands.stream()
                .mapToDouble(band -> Math.pow(band.standardError(), 2))
                .average()
                .orElseThrow();
        double squares = (bands.size() - 1) * StatUtils.variance(quantiles) / (slope * slope);
        double variance = (RUNS_OF_PRIOR * ownVariance + squares) / (RUNS_OF_PRIOR + bands.size() - 1);
        List<Point> inTurn = IntStream.range(0, mostPoints)
                .boxed()
                .flatMap(place -> bands.stream()
                        .flatMap(band -> band.points().stream().skip(place).limit(1)))
                .limit(mostPoints)
                .toList();
        double beta = bands.get(0).line().beta();
        // A run is unbiased in the probability, and so a little too hopeful in its logarithm.
        TailLine line = new TailLine(beta, StatUtils.mean(quantiles), slope).saferBy(-Math.max(0, beta) * variance / 2);
        return new Band(line, inTurn, Math.sqrt(variance / bands.size()), bands.size());
    }

    /** Returns the band with only its first points. */
    Band thinnedTo(int size) {
        return new Band(line, points.stream().limit(size).toList(), standardError, runs);
    }

    Columns normals() {
        return Columns.ofRows(
                points.get(0).normal().length,
                points.stream().map(Point::normal).toList());
    }

    /** Returns the numbers below the size in the order of their reversed bits. */
    private static List<Integer> scattered(int size) {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(place -> Integer.reverse(place) >>> 1))
                .toList();
    }

    private static double slope(RankedSample samples, double beta, double reach) {
        double above = samples.quantile(StandardNormal.cdf(reach - beta));
        double below = samples.quantile(StandardNormal.cdf(-reach - beta));
        return Double.isFinite(below)
                ? (above - below) / (2 * reach)
                : (above - samples.quantile(StandardNormal.cdf(-beta))) / reach;
    }
}

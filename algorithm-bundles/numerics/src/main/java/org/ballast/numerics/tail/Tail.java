package org.ballast.numerics.tail;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.reliability.Gaussian;
import org.ballast.numerics.reliability.ImportanceMixture;
import org.ballast.numerics.tail.Sphere.Minimum;

/**
 * The lower tail of a margin at one design: its Φ(-beta) quantile, and the regions of normal space that decide it. The
 * reliability index of the margin's event is at least beta exactly if that quantile is not negative. Immutable.
 */
public final class Tail {
    private static final double SMALLEST_RADIUS = 0.5;
    private static final double LARGEST_OFFSET = 2;

    /** Beyond this a probability is too small to matter, and beta is extrapolated. */
    private static final double LARGEST_BETA = 8;

    private static final double LEAST_BETA = -3;
    private static final double CLOSE_ENOUGH = 0.05;
    private static final int MOST_ROUNDS = 8;

    private final Margin margin;
    private final double beta;

    /** How far beyond beta the sphere lies whose least margin equals the quantile: what curvature adds to FORM. */
    private final double radiusOffset;

    private final List<Minimum> minima;
    private final TailEstimate estimate;

    private Tail(Margin margin, double beta, double radiusOffset, List<Minimum> minima, TailEstimate estimate) {
        this.margin = margin;
        this.beta = beta;
        this.radiusOffset = radiusOffset;
        this.minima = minima;
        this.estimate = estimate;
    }

    /** Finds the tail in which an event happens. */
    public static Tail of(Event event, Site site) {
        return of(Margin.of(event), 2, site.with(Fidelity.COARSE), true).atItsOwnBeta(site);
    }

    /** Finds the tail that lies beyond a quantile. */
    public static Tail of(Statistic.Quantile quantile, Site site) {
        double beta = StandardNormal.quantile(quantile.level());
        return of(Margin.of(quantile.response(), beta > 0), Math.abs(beta), site, true);
    }

    /** Finds the tail with no earlier knowledge. */
    public static Tail of(Margin margin, double beta, Site site, boolean alwaysMatters) {
        return new Tail(margin, beta, 0, List.of(), TailEstimate.none()).movedTo(site, beta, alwaysMatters);
    }

    /**
     * Finds the tail at another site, starting from this one.
     *
     * @param alwaysMatters whether the quantile is wanted precisely also when it is far from zero
     */
    public Tail movedTo(Site site, double otherBeta, boolean alwaysMatters) {
        double radius = Math.max(SMALLEST_RADIUS, otherBeta + radiusOffset);
        MinimumSearch search = new MinimumSearch(site, margin, radius);
        search.follow(minima, site.fidelity() != Fidelity.COARSE);
        TailEstimate coarse = TailEstimate.fromMinima(search, otherBeta + radiusOffset);
        double leastReserve = Math.min(coarse.reserve(), estimate.sample().isPresent() ? reserve() : coarse.reserve());
        int points = site.affordable(site.fidelity().pointsFor(alwaysMatters ? 0 : leastReserve));
        if (points == 0) {
            return new Tail(search.sphere().margin(), otherBeta, radiusOffset, search.minima(), coarse);
        }
        TailEstimate sampled = coarse.sampled(search.sphere(), otherBeta, points);
        if (search.tryFrom(sampled.sample().orElseThrow().heaviestUpTo(sampled.quantile()))) {
            coarse = TailEstimate.fromMinima(search, otherBeta + radiusOffset);
            sampled = coarse.sampled(search.sphere(), otherBeta, points);
        }
        double offset = radiusOffset + (coarse.quantile() - sampled.quantile()) / coarse.slope();
        return new Tail(
                search.sphere().margin(),
                otherBeta,
                Math.max(-LARGEST_OFFSET, Math.min(LARGEST_OFFSET, offset)),
                search.minima(),
                sampled);
    }

    /** Moves beta until the quantile is zero, where the tail is the event's own. */
    public Tail atItsOwnBeta(Site site) {
        Tail tail = this;
        for (Fidelity fidelity : EnumSet.of(Fidelity.COARSE, site.fidelity())) {
            tail = tail.movedTo(site.with(fidelity), tail.beta(), true);
            for (int round = 0; round < MOST_ROUNDS && Math.abs(nextBeta(tail) - tail.beta()) > CLOSE_ENOUGH; round++) {
                tail = tail.movedTo(site.with(fidelity), nextBeta(tail), true);
            }
        }
        return tail;
    }

    private static double nextBeta(Tail tail) {
        return Math.max(LEAST_BETA, Math.min(LARGEST_BETA, tail.beta() + Math.max(-2, Math.min(2, tail.reserve()))));
    }

    public Margin margin() {
        return margin;
    }

    public double beta() {
        return beta;
    }

    public double quantile() {
        return estimate.quantile();
    }

    /** Returns the change of the quantile per unit of beta. */
    public double slope() {
        return estimate.slope();
    }

    /** Returns the quantile in units of beta: to first order, how far the event's reliability index is above beta. */
    public double reserve() {
        return estimate.reserve();
    }

    /** Returns a unit density about each region that matters, with a share that favours the lesser ones. */
    public ImportanceMixture density() {
        return ImportanceMixture.of(estimate.regions().stream()
                .filter(region -> region.share() > ImportanceSample.LEAST_SHARE)
                .map(region -> new ImportanceMixture.Part(Gaussian.about(region.centre()), Math.sqrt(region.share())))
                .toList());
    }

    public Optional<ImportanceSample> sample() {
        return estimate.sample();
    }

    /** Returns the points by which the tail follows the design away from the site at which it was found. */
    public TailPoints points(Site site) {
        return new TailPoints(margin, estimate.regions(), beta, site);
    }

    /** Returns the likeliest point of each region in which the margin is zero, the likeliest first. */
    public List<double[]> failurePoints(Site site) {
        return FailurePoints.of(estimate.regions(), margin, site);
    }

    /** Returns how fast the logarithm of the probability falls with beta, but at least 1. */
    static double hazard(double beta) {
        return Math.max(1, Math.exp(StandardNormal.logDensity(beta) - StandardNormal.logCdf(-beta)));
    }
}

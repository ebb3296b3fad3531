package org.ballast.tmcmc.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Orders designs, the feasible first, on scales that it learns from the first designs: so no unit of the user's matters. */
public final class Ranking {
    /** A best cost near zero says nothing of the costs' scale; this share of their first spread then stands in. */
    private static final double LEAST_SHARE_OF_SPREAD = 0.01;

    private final Goals goals;
    private final double[] scales;
    private final List<Tier> tiers;
    private double firstSpread;

    public Ranking(Goals goals) {
        this.goals = goals;
        scales = new double[goals.problem().constraints().size()];
        tiers = IntStream.range(0, scales.length)
                .mapToObj(goals::tierOf)
                .distinct()
                .sorted()
                .toList();
    }

    /** Takes over the scales of an earlier search with the same goals. */
    public void learnFrom(Ranking earlier) {
        System.arraycopy(earlier.scales, 0, scales, 0, scales.length);
        firstSpread = earlier.firstSpread;
    }

    /** Gives each constraint that has no scale yet the median size of its excess. */
    void learnScales(List<Score> scores) {
        for (int index = 0; index < scales.length; index++) {
            if (scales[index] == 0) {
                int constraint = index;
                double[] sizes = scores.stream()
                        .mapToDouble(score -> Math.abs(score.excesses()[constraint]))
                        .filter(size -> size > Double.MIN_NORMAL && Double.isFinite(size))
                        .sorted()
                        .toArray();
                scales[index] = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
            }
        }
    }

    /** Returns the usual size of a constraint's excess, or zero if it is not known. */
    public double scaleOf(int constraint) {
        return scales[constraint];
    }

    /** Keeps the first positive spread of the costs of feasible designs. */
    public void learnSpread(double spread) {
        firstSpread = firstSpread > 0 ? firstSpread : spread;
    }

    /** Returns what a difference of costs is judged against: the size of the cost, unless an offset makes that absurd. */
    public double costScale(double cost) {
        double size = Math.max(Math.abs(cost), LEAST_SHARE_OF_SPREAD * firstSpread);
        return firstSpread > 0 ? Math.min(firstSpread, size) : size;
    }

    /**
     * Returns zero for a design that may be feasible, and infinity for one that is not defined. Only the cheapest tier
     * that is violated counts, and it counts more than any dearer one: those are then not worth paying for.
     */
    public double violation(Score score) {
        if (!score.isDefined()) {
            return Double.POSITIVE_INFINITY;
        }
        int dearerTiers = tiers.size();
        for (Tier tier : tiers) {
            dearerTiers--;
            double sum = scaledExcess(score, tier);
            if (sum > 0) {
                return dearerTiers + 1 / (1 + 1 / sum) + Double.MIN_NORMAL;
            }
        }
        return 0;
    }

    private double scaledExcess(Score score, Tier tier) {
        double sum = 0;
        for (int index = 0; index < scales.length; index++) {
            if (score.excesses()[index] > 0 && goals.tierOf(index) == tier) {
                sum += score.excesses()[index] / (scales[index] > 0 ? scales[index] : 1);
            }
        }
        return sum;
    }

    public Comparator<Score> order() {
        return Comparator.comparingDouble(this::violation)
                .thenComparing(score -> !score.complete())
                .thenComparingDouble(Score::cost);
    }

    public Score better(Score first, Score second) {
        return order().compare(first, second) <= 0 ? first : second;
    }

    /** Says whether both are feasible and their costs differ by at most a share of the scale. */
    public boolean ties(Score first, Score second, double share) {
        return first.isFeasible()
                && second.isFeasible()
                && Math.abs(first.cost() - second.cost()) <= share * costScale(first.cost());
    }

    /** Says whether a design is better than another, and does not tie with it. */
    public boolean improves(Score next, Score current, double share) {
        return order().compare(next, current) < 0 && !ties(next, current, share);
    }
}

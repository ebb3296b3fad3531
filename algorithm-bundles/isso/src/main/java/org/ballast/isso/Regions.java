package org.ballast.isso;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ballast.api.problem.Design;
import org.ballast.numerics.averaging.Descent;
import org.ballast.numerics.averaging.Landscape;
import org.ballast.numerics.averaging.Minimum;
import org.ballast.numerics.averaging.Trial;
import org.ballast.numerics.averaging.UnitCube;

/**
 * The local minima found so far, and the search for more. A point that is better than its neighbours heads a region.
 * Heads are refined best first, unless the way from one to a known minimum is all downhill, until several in a row have
 * brought nothing.
 */
final class Regions {
    private static final int PATIENCE = 10;
    private static final int NOISY_PATIENCE = 6;
    private static final int SKIPS_PER_DESCENT = 4;
    private static final int MOST_FORCED_DESCENTS = 4;
    private static final int WALK_PATIENCE = 8;
    private static final int SCAN_PATIENCE = 2;
    private static final int MOST_FRUITLESS_SURVEYS = 4;
    private static final int MANY_MINIMA = 5;
    private static final int WITNESSES = 4;

    private final Landscape landscape;
    private final NeighbourWalk walk;
    private final KnownMinima minima;
    private final Set<Design> tried = new HashSet<>();
    private final List<Trial> surveyed = new ArrayList<>();
    private int rounds;
    private int descents;

    Regions(Landscape landscape, NeighbourWalk walk, KnownMinima minima) {
        this.landscape = landscape;
        this.walk = walk;
        this.minima = minima;
    }

    /** Refines the regions of a pool, and says whether that found a better minimum or one more as good as the best. */
    boolean refine(List<Trial> pool, List<Trial> boxWide) {
        minima.measureSpread(boxWide);
        Heads heads = new Heads(pool, minima.all().stream().map(Minimum::trial).toList(), boxWide);
        int variables = landscape.problem().space().size();
        int before = descents;
        boolean found = descendFromEach(
                heads.bestAmong(2 * variables + 1), landscape.sample().size() > 1 ? NOISY_PATIENCE : PATIENCE);
        // In many variables few points are heads, and most ways lead downhill, whatever basin they start in.
        Iterator<Heads.Head> lesser = heads.bestAmong(2);
        while (descents - before < Math.min(variables - 2, MOST_FORCED_DESCENTS) && lesser.hasNext()) {
            Heads.Head head = lesser.next();
            found |= tried.add(head.trial().design()) && descend(head);
        }
        rounds++;
        return surveyAroundBest() || found;
    }

    /** Descends from the minima of a landscape with slightly other limits. */
    void refineAgain(List<Minimum> earlier) {
        for (Minimum start : earlier) {
            minima.add(walk.withPatience(SCAN_PATIENCE).from(landscape, start, minima.reach(KnownMinima.SAME_PLACE)));
        }
    }

    /**
     * Says whether the box-wide points are dense enough to meet a basin like that of the best minima. Where minima are
     * many, most of the points nearest to a best one must lead straight down to it.
     */
    boolean isResolvedBy(List<Trial> boxWide) {
        if (minima.all().size() < MANY_MINIMA
                || minima.hasTooManyTies()
                || !landscape.problem().space().isContinuous()) {
            return true;
        }
        KdTree tree = new KdTree(boxWide.stream().map(Trial::unit).toList());
        int downhill = 0;
        int asked = 0;
        for (Trial best : minima.mostCrowded(WITNESSES)) {
            for (int near : tree.nearest(best.unit(), WITNESSES)) {
                asked++;
                downhill += minima.leadsDown(boxWide.get(near), best) ? 1 : 0;
            }
        }
        return 4 * downhill >= 3 * asked;
    }

    private boolean descendFromEach(Iterator<Heads.Head> heads, int patience) {
        boolean found = false;
        int wasted = 0;
        while (wasted < patience * SKIPS_PER_DESCENT && heads.hasNext()) {
            Heads.Head head = heads.next();
            if (!tried.add(head.trial().design())) {
                continue;
            }
            if (minima.nearest(head.trial())
                    .filter(known -> minima.leadsDown(head.trial(), known))
                    .isPresent()) {
                wasted++;
            } else if (descend(head)) {
                found = true;
                wasted = 0;
            } else {
                wasted += SKIPS_PER_DESCENT;
            }
        }
        return found;
    }

    private boolean descend(Heads.Head head) {
        descents++;
        return minima.add(walk.withPatience(0).from(landscape, Minimum.at(head.trial()), minima.reach(head.spacing())));
    }

    /**
     * Looks along each variable, and over the neighbouring discrete values: from the best minimum in every round, and
     * from others as good while that finds more.
     */
    private boolean surveyAroundBest() {
        boolean found = false;
        List<Trial> scanned = new ArrayList<>();
        Optional<Trial> next = minima.best().stream().findFirst();
        int fruitless = 0;
        while (next.isPresent() && fruitless < MOST_FRUITLESS_SURVEYS) {
            Trial origin = next.get();
            boolean gained = false;
            if (isUnsurveyed(origin)) {
                surveyed.add(origin);
                gained = walkPatiently(origin);
            }
            if (minima.all().size() > 1 && origin.isFeasible()) {
                int[] axes = IntStream.range(0, origin.unit().length)
                        .filter(axis -> scanned.stream().noneMatch(other -> sharesLine(origin, other, axis)))
                        .toArray();
                gained |= descendFromEach(
                        new AxisScan(landscape, origin, rounds).valleys(axes).iterator(), SCAN_PATIENCE);
                scanned.add(origin);
            }
            found |= gained;
            fruitless = gained ? 0 : fruitless + 1;
            next = minima.best().stream().filter(this::isUnsurveyed).findFirst();
        }
        return found;
    }

    private boolean isUnsurveyed(Trial minimum) {
        return surveyed.stream().noneMatch(other -> minima.isSamePlace(minimum, other));
    }

    private static boolean sharesLine(Trial first, Trial second, int axis) {
        return UnitCube.largestDifference(UnitCube.with(first.unit(), axis, second.unit()[axis]), second.unit())
                < KnownMinima.SAME_PLACE;
    }

    private boolean walkPatiently(Trial origin) {
        if (landscape.problem().space().isContinuous()) {
            return false;
        }
        Descent.Reach reach = minima.reach(NeighbourWalk.FIRST_STEP);
        Descent.Reach unhindered =
                new Descent.Reach(reach.firstStep(), reach.radius(), reach.negligibleGain(), trial -> false);
        boolean found = false;
        for (Minimum end : walk.equallyBest(landscape, Minimum.at(origin), unhindered, WALK_PATIENCE)) {
            found |= minima.add(end);
        }
        return found;
    }
}

package org.ballast.tsm.shifted;

import java.util.Comparator;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.search.Candidate;
import org.ballast.numerics.tail.Site;

/** A solution of the shifted problem, with the problem as it was anchored at or next to that design. */
public record Optimum(ShiftedProblem problem, Outcome outcome) {
    public static final Comparator<Optimum> BEST_FIRST = Comparator.comparing(Optimum::outcome, Outcome.BEST_FIRST);

    /** Designs that differ by less than this share of each range are taken to lead to one optimum. */
    static final double APART = 0.1;

    public Design design() {
        return outcome.design();
    }

    /** Returns the site of this design, as precise as the problem's own. */
    public Site site() {
        return problem.site().at(design());
    }

    /** Returns the largest difference from a design in any variable, as a share of its range. */
    public double distanceTo(Design other) {
        DesignSpace space = problem.formulation().problem().design();
        return MathArrays.distanceInf(space.toUnit(design()), space.toUnit(other));
    }

    boolean isApartFrom(Optimum other) {
        return distanceTo(other.design()) > APART;
    }

    /** Says whether another outcome is feasible and cheaper by more than so many of the objective's precisions. */
    public boolean isBeatenBy(Outcome other, double precisions) {
        double gain = outcome.cost() - other.cost();
        return other.isFeasible()
                && (!outcome.isFeasible()
                        || gain > precisions * problem.yardsticks().precisions()[0]);
    }

    public Candidate candidate() {
        boolean maximize = problem.formulation().problem().objectives().get(0).maximize();
        return Candidate.of(design(), maximize ? -outcome.cost() : outcome.cost(), outcome.isFeasible());
    }
}

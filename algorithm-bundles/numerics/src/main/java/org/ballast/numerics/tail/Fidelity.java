package org.ballast.numerics.tail;

/** How much computing goes into the statistics at one design. */
public enum Fidelity {
    /** Inverse design points alone, corrected by what earlier samples showed. */
    COARSE(0, Double.NEGATIVE_INFINITY),
    /** A small sample for each rule that is near its target. */
    SAMPLED(1024, 1),
    /** A sample for every rule, so that a slack one hides no surprise. */
    THOROUGH(4096, Double.POSITIVE_INFINITY),
    /** A large sample for each rule that binds. */
    PRECISE(32_768, 0.3);

    private final int points;
    private final double largestReserve;

    Fidelity(int points, double largestReserve) {
        this.points = points;
        this.largestReserve = largestReserve;
    }

    public int points() {
        return points;
    }

    /** Returns the size of the sample for a rule whose beta is so much above its target; 0 for no sample. */
    int pointsFor(double reserve) {
        if (reserve < largestReserve) {
            return points;
        }
        return this == PRECISE ? SAMPLED.pointsFor(reserve) : 0;
    }
}

package org.ballast.numerics.averaging;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.ballast.api.evaluation.BudgetExhaustedException;

/** A local search on a landscape. */
@FunctionalInterface
public interface Descent {
    /**
     * How far a descent goes.
     *
     * @param firstStep the length of the first step, in the unit cube
     * @param radius the most that any variable may move
     * @param negligibleGain for a cost, the gain that is not worth another step
     * @param known says whether a design may end the descent, as one near a known minimum does
     */
    record Reach(double firstStep, double radius, DoubleUnaryOperator negligibleGain, Predicate<Trial> known) {
        /** Returns the reach of a descent that goes on until only rounding is left to gain. */
        public static Reach wholeWay() {
            return new Reach(0.1, 1, cost -> 1e-12 * Math.abs(cost), trial -> false);
        }

        public Reach withFirstStep(double length) {
            return new Reach(length, radius, negligibleGain, known);
        }

        /** Returns the gain that is not worth another step from a design. */
        public double negligibleAt(Trial trial) {
            return trial.hasValue() ? negligibleGain.applyAsDouble(trial.cost()) : 0;
        }
    }

    /**
     * Returns a design that is no worse than the start, which may come from another landscape.
     *
     * @throws BudgetExhaustedException if the landscape's budget ends first
     */
    Minimum from(Landscape landscape, Minimum start, Reach reach);
}

package org.ballast.tsm.shifted;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.numerics.tail.Fidelity;

/**
 * Iterates to the fixed point of the shifts: solves the shifted problem near its anchor, and anchors it anew at the solution. It
 * moves continuous variables only.
 */
public final class LocalSearch {
    private static final double FIRST_LIMIT = 0.1;
    private static final double WIDEST_LIMIT = 0.4;
    private static final double NARROWEST_LIMIT = 1e-4;
    private static final int MOST_ANCHORS = 16;

    /**
     * The largest step that is trusted without a new anchor.
     *
     * @param change of a binding rule, in its precisions
     * @param scatter the standard error of that change, which SQP would otherwise exploit
     */
    private record Trust(double step, double change, double scatter) {
        static Trust at(Fidelity fidelity) {
            return fidelity == Fidelity.PRECISE ? new Trust(0.01, 3, 0.25) : new Trust(0.02, 15, 2);
        }
    }

    private LocalSearch() {}

    public static Optimum settle(ShiftedProblem start) {
        DesignSpace space = start.space();
        ShiftedProblem problem = start;
        RealVector lastStep = new ArrayRealVector(space.size());
        double limit = FIRST_LIMIT;
        for (int anchor = 0; anchor < MOST_ANCHORS; anchor++) {
            Optimum here = new Optimum(problem, problem.evaluate(problem.site().design()));
            Outcome next = solveWithin(problem, here.outcome(), limit);
            RealVector step = new ArrayRealVector(
                    MathArrays.ebeSubtract(space.toUnit(next.design()), space.toUnit(here.design())));
            boolean limited = step.getLInfNorm() > 0.99 * limit;
            boolean gains = here.isBeatenBy(next, 0.1)
                    || next.violation() < here.outcome().violation() - 1;
            if (!(limited && gains) && isTrusted(here, next, step.getLInfNorm())) {
                return new Optimum(problem, next);
            }
            if (!gains || step.dotProduct(lastStep) < 0) {
                limit = Math.max(NARROWEST_LIMIT, step.getLInfNorm() / (gains ? 2 : 4));
            } else if (limited && anchor > 0) {
                limit = Math.min(WIDEST_LIMIT, 2 * limit);
            }
            lastStep = step;
            problem = problem.movedTo(problem.site().at(next.design()));
        }
        return new Optimum(problem, problem.evaluate(problem.site().design()));
    }

    /** Returns for each criterion what tightening it by one of its own units adds to the cost; discrete variables are held. */
    public static double[] multipliers(Optimum optimum) {
        ShiftedProblem problem = optimum.problem();
        double[] lower = moved(problem, optimum.outcome(), -FIRST_LIMIT);
        double[] upper = moved(problem, optimum.outcome(), FIRST_LIMIT);
        return Arrays.equals(lower, upper) || !optimum.outcome().isFeasible()
                ? new double[problem.formulation().criteria().size()]
                : BoxSolver.multipliers(problem, lower, upper, optimum.outcome());
    }

    private static boolean isTrusted(Optimum here, Outcome next, double step) {
        Trust trust = Trust.at(here.problem().site().fidelity());
        List<Criterion> criteria = here.problem().formulation().criteria();
        for (int index = 1; index < criteria.size(); index++) {
            double before = here.outcome().excesses()[index];
            double after = next.excesses()[index];
            boolean binds = !criteria.get(index).isDeterministicRule() && after > -trust.change();
            if (binds && Math.abs(after - before) > trust.change() + 0.1 * Math.max(0, after)) {
                return false;
            }
            if (binds && after < trust.change() && here.problem().scatter(index, next.design()) > trust.scatter()) {
                return false;
            }
        }
        return step <= trust.step();
    }

    private static Outcome solveWithin(ShiftedProblem problem, Outcome start, double limit) {
        return BoxSolver.solve(problem, moved(problem, start, -limit), moved(problem, start, limit), start);
    }

    /** Moves every continuous variable by a share of its range, as far as its bounds allow. */
    private static double[] moved(ShiftedProblem problem, Outcome start, double share) {
        double[] values = start.design().toArray();
        for (int index = 0; index < values.length; index++) {
            if (problem.space().get(index) instanceof DesignVariable.Continuous variable) {
                values[index] = variable.fromUnit(variable.toUnit(values[index]) + share);
            }
        }
        return values;
    }
}

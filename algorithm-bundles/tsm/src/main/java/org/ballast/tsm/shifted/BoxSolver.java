package org.ballast.tsm.shifted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.problem.Design;
import org.ballast.numerics.optimization.SmoothProblem;
import org.ballast.numerics.optimization.Sqp;
import org.ballast.numerics.optimization.SqpOptions;
import org.ballast.numerics.optimization.SqpResult;
import org.ballast.numerics.tail.Fidelity;

/** Solves the shifted problem inside a box by SQP. Slack rules are left out until a solution breaks them. */
final class BoxSolver implements SmoothProblem {
    /** Long enough to step over the rounding noise of an ill-conditioned surrogate. */
    private static final double DIFFERENCE_STEP = 1e-4;

    private static final double ROUGH_TOLERANCE = 3e-4;
    private static final double FINE_TOLERANCE = 1e-6;
    private static final int MOST_GRADIENTS = 25;

    /** A rule is slack if it is so many precisions from its limit, which for a reliability rule is 1.5 in beta. */
    private static final double SLACK = 150;

    /** A rough search ends after two feasible steps that each gain less than this share of the objective's precision. */
    private static final double NEGLIGIBLE = 0.03;

    private final ShiftedProblem problem;
    private final boolean precise;
    private final List<Integer> rules = new ArrayList<>();
    private double lastCost = Double.POSITIVE_INFINITY;
    private int idleSteps;

    private BoxSolver(ShiftedProblem problem) {
        this.problem = problem;
        precise = problem.site().fidelity() == Fidelity.PRECISE;
    }

    /** Searches from the outcome at a design, or one near it. Equal bounds fix a variable. */
    static Outcome solve(ShiftedProblem problem, double[] lower, double[] upper, Outcome start) {
        if (Arrays.equals(lower, upper)) {
            return start.design().equals(Design.of(lower)) ? start : problem.evaluate(Design.of(lower));
        }
        return new BoxSolver(problem).solve(lower, upper, start);
    }

    /** Returns for each criterion how fast the least cost in a box rises as it is tightened, in its own units. */
    static double[] multipliers(ShiftedProblem problem, double[] lower, double[] upper, Outcome start) {
        BoxSolver solver = new BoxSolver(problem);
        solver.rules.addAll(solver.leftOutAbove(start, -SLACK));
        SqpResult result = solver.minimize(lower, upper, start);
        double[] multipliers = new double[start.excesses().length];
        for (int index = 0; index < solver.rules.size() && result.feasible(); index++) {
            int rule = solver.rules.get(index);
            multipliers[rule] =
                    result.multipliers()[index] / problem.yardsticks().precisions()[rule];
        }
        return multipliers;
    }

    private SqpResult minimize(double[] lower, double[] upper, Outcome start) {
        SqpOptions options = SqpOptions.defaults()
                .withDifferenceStep(DIFFERENCE_STEP)
                .withTolerance(precise ? FINE_TOLERANCE : ROUGH_TOLERANCE)
                .withMostEvaluations((precise ? 2 : 1) * MOST_GRADIENTS * (lower.length + 3));
        return Sqp.minimize(this, lower, upper, start.design().toArray(), options);
    }

    private Outcome solve(double[] lower, double[] upper, Outcome start) {
        Outcome outcome = start;
        do {
            rules.addAll(leftOutAbove(outcome, -SLACK));
            idleSteps = 0;
            outcome = problem.evaluate(Design.of(minimize(lower, upper, start).point()));
        } while (!leftOutAbove(outcome, 0).isEmpty());
        return outcome;
    }

    /** A rule that needs no model is nearly free, and so is never left out. */
    private List<Integer> leftOutAbove(Outcome outcome, double excess) {
        List<Criterion> criteria = problem.formulation().criteria();
        return IntStream.range(1, criteria.size())
                .filter(rule -> !rules.contains(rule))
                .filter(rule -> !(outcome.excesses()[rule] <= excess)
                        || criteria.get(rule).kind() == Criterion.Kind.FREE)
                .boxed()
                .toList();
    }

    @Override
    public List<Values> evaluate(List<double[]> points) {
        return problem.evaluate(points.stream().map(Design::of).toList(), rules).stream()
                .map(outcome -> new Values(
                        outcome.cost(),
                        rules.stream()
                                .mapToDouble(rule -> outcome.excesses()[rule])
                                .toArray()))
                .toList();
    }

    @Override
    public boolean isEnough(double[] point, Values values) {
        boolean idle = Math.abs(lastCost - values.objective())
                        < NEGLIGIBLE * problem.yardsticks().precisions()[0]
                && Arrays.stream(values.constraints()).allMatch(excess -> excess < NEGLIGIBLE);
        lastCost = values.objective();
        idleSteps = idle ? idleSteps + 1 : 0;
        return !precise && idleSteps >= 2;
    }
}

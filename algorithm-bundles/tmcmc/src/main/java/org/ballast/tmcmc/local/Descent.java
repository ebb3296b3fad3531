package org.ballast.tmcmc.local;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.numerics.optimization.SmoothProblem;
import org.ballast.numerics.optimization.Sqp;
import org.ballast.numerics.optimization.SqpOptions;
import org.ballast.numerics.optimization.SqpResult;
import org.ballast.tmcmc.scoring.Ranking;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/** SQP in the continuous variables, which ends on the safe side of every constraint if it can. */
public final class Descent {
    /** As a share of a constraint's scale: enough that rounding cannot put a design past its limit. */
    private static final double CLEARANCE = 1e-10;

    private static final double SHORT_SAMPLED_STEP = 2e-3;
    private static final int MOST_REPAIRS = 3;
    private static final int GRADIENTS_IN_REPAIR = 3;
    private static final int MOST_GRADIENTS = 60;

    /** How closely an optimum is sought. */
    public enum Finish {
        /** Long steps, which also see past a solver's noise and a small sample's kinks. */
        ROUGH(1e-4, false, 2e-5),
        /** For a sample, which warrants no more. */
        SAMPLED(1e-4, false, 2e-5),
        /** For functions that change in small jumps. */
        STEPWISE(0.1, true, 5e-3),
        EXACT(1e-6, true, 1e-8);

        private final double differenceStep;
        private final boolean central;
        private final double tolerance;

        Finish(double differenceStep, boolean central, double tolerance) {
            this.differenceStep = differenceStep;
            this.central = central;
            this.tolerance = tolerance;
        }

        public static Finish usualFor(Scorer scorer) {
            if (!scorer.goals().isSampled()) {
                return ROUGH;
            }
            return scorer.sampling().isSmooth() ? SAMPLED : STEPWISE;
        }
    }

    /**
     * Where a descent ended.
     *
     * @param multipliers what loosening each constraint would gain there
     * @param stalled whether the gradients failed to lead anywhere, at the start or later
     */
    public record End(Score score, double[] multipliers, boolean stalled) {
        /** Returns the fall of the Lagrangian over the costs' scale: the gain beyond following the limits. */
        public double gainOver(Score start, Ranking ranking) {
            double fall = start.cost() - score.cost();
            for (int index = 0; index < multipliers.length; index++) {
                fall += multipliers[index] > 0
                        ? multipliers[index] * (start.excesses()[index] - score.excesses()[index])
                        : 0;
            }
            return fall > 0 ? fall / ranking.costScale(score.cost()) : 0;
        }
    }

    private final Scorer scorer;
    private final DesignSpace space;
    private final int[] variables;
    private final SqpOptions options;
    private final Finish finish;

    public Descent(Scorer scorer, Finish finish) {
        this.scorer = scorer;
        space = scorer.goals().space();
        variables = new Layout(space).continuous();
        this.finish = finish;
        int pointsPerGradient = (finish.central ? 2 : 1) * variables.length + 2;
        int gradients = MOST_GRADIENTS + 4 * variables.length;
        options = new SqpOptions(
                finish.differenceStep, finish.central, finish.tolerance, gradients * pointsPerGradient, 0.05);
    }

    /** Searches within a radius of the start, given as a share of each range. */
    public End from(Design start, double radius) {
        Score first = scorer.score(start);
        double[] noShifts = new double[first.excesses().length];
        if (variables.length == 0) {
            return new End(first, noShifts, false);
        }
        double[] lower = edge(start, -radius);
        double[] upper = edge(start, radius);
        Trail trail =
                new Trail(shifted(start, noShifts), lower, upper, finish == Finish.SAMPLED ? SHORT_SAMPLED_STEP : 0);
        SqpResult result = Sqp.minimize(trail, lower, upper, point(start), affordableOptions());
        Score last = repaired(scorer.score(design(start, result.point())), lower, upper);
        if (result.status() == SqpResult.Status.EXHAUSTED) {
            // The last point is often the best by far, and only a little outside.
            last = scorer.ranking().better(last, repaired(scorer.score(design(start, trail.last())), lower, upper));
        }
        if (first.isFeasible() && scorer.ranking().improves(first, last, 0)) {
            last = repaired(first, lower, upper);
        }
        boolean stalled = result.status() != SqpResult.Status.CONVERGED || result.iterations() == 0;
        return new End(last, result.multipliers(), stalled);
    }

    /** Keeps back the calls for a repair. */
    private SqpOptions affordableOptions() {
        long spare = scorer.affordableDesigns() - variables.length - 3;
        return spare > variables.length + 2 && spare < options.mostEvaluations()
                ? options.withMostEvaluations((int) spare)
                : options;
    }

    /** SQP ends within its tolerance of a boundary, on either side; aiming further inside brings it across. */
    private Score repaired(Score end, double[] lower, double[] upper) {
        double[] clearances = new double[end.excesses().length];
        Arrays.setAll(clearances, index -> CLEARANCE * scorer.ranking().scaleOf(index));
        Score repaired = end;
        if (end.isDefined() && (!end.isFeasible() || touchesExactLimit(end, clearances))) {
            repaired = pushedInside(end, clearances, lower, upper);
        }
        if (end.isDefined() && !end.isFeasible() && !repaired.isFeasible()) {
            // Two opposite limits may leave no room for a clearance.
            repaired = pushedInside(end, new double[clearances.length], lower, upper);
        }
        return repaired.isFeasible() ? repaired : scorer.ranking().better(repaired, end);
    }

    /** The final check finds an exact rule as the search did, so one that is met only to rounding would be called marginal. */
    private boolean touchesExactLimit(Score end, double[] clearances) {
        List<Constraint> constraints = scorer.goals().problem().constraints();
        return finish != Finish.ROUGH
                && IntStream.range(0, clearances.length)
                        .anyMatch(index -> constraints.get(index).isDeterministic()
                                && end.excesses()[index] + clearances[index] > 0);
    }

    private Score pushedInside(Score end, double[] clearances, double[] lower, double[] upper) {
        double[] shifts = clearances.clone();

        SqpOptions brief =
                options.withTolerance(1e-14).withMostEvaluations(GRADIENTS_IN_REPAIR * (2 * variables.length + 2));
        Score pushed = end;
        for (int repair = 0; repair < MOST_REPAIRS && !clears(pushed.excesses(), clearances); repair++) {
            double[] excesses = pushed.excesses();
            // Where there may be no room, the first try aims at the limits themselves.
            double overshoot = repair > 0 || Arrays.stream(clearances).anyMatch(clearance -> clearance > 0) ? 1 : 0;
            Arrays.setAll(shifts, index -> 2 * shifts[index] + overshoot * Math.max(0, excesses[index]));
            double[] enough = IntStream.range(0, shifts.length)
                    .mapToDouble(index -> clearances[index] - shifts[index])
                    .toArray();
            SqpResult result = Sqp.minimize(
                    new Repair(shifted(end.design(), shifts), enough), lower, upper, point(pushed.design()), brief);
            if (result.iterations() == 0 && repair > 0) {
                break;
            }
            pushed = scorer.score(design(end.design(), result.point()));
        }
        return pushed;
    }

    private static boolean clears(double[] excesses, double[] clearances) {
        return IntStream.range(0, excesses.length).allMatch(index -> excesses[index] + clearances[index] <= 0);
    }

    /** Seeks the nearest point that meets the shifted constraints, and is content with one that meets the true ones. */
    private record Repair(SmoothProblem problem, double[] clearances) implements SmoothProblem {
        @Override
        public List<Values> evaluate(List<double[]> points) {
            return problem.evaluate(points).stream()
                    .map(values -> new Values(0 * values.objective(), values.constraints()))
                    .toList();
        }

        @Override
        public boolean isEnough(double[] point, Values values) {
            return clears(values.constraints(), clearances);
        }
    }

    private SmoothProblem shifted(Design base, double[] shifts) {
        return points -> scorer
                .score(points.stream().map(point -> design(base, point)).toList())
                .stream()
                .map(score -> values(score, shifts))
                .toList();
    }

    private static SmoothProblem.Values values(Score score, double[] shifts) {
        double[] excesses = new double[shifts.length];
        Arrays.setAll(excesses, index -> score.excesses()[index] + shifts[index]);
        return new SmoothProblem.Values(score.cost(), excesses);
    }

    private double[] edge(Design centre, double offset) {
        return Arrays.stream(variables)
                .mapToDouble(index -> space.get(index).fromUnit(space.get(index).toUnit(centre.get(index)) + offset))
                .toArray();
    }

    private double[] point(Design design) {
        return Arrays.stream(variables).mapToDouble(design::get).toArray();
    }

    private Design design(Design base, double[] point) {
        double[] values = base.toArray();
        for (int place = 0; place < variables.length; place++) {
            values[variables[place]] = point[place];
        }
        return Design.of(values);
    }
}

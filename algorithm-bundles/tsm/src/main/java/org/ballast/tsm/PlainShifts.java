package org.ballast.tsm;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.ballast.api.problem.Design;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Solution;
import org.ballast.numerics.standin.StandIn;
import org.ballast.numerics.standin.Surrogates;
import org.ballast.tsm.ShiftTrials.Trial;
import org.ballast.tsm.shifted.Optimum;
import org.ballast.tsm.shifted.ShiftedProblem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The method as published: one shift a rule, with the margins held at the means, chosen so that each binding beta meets its target
 * (Algorithm 4). It stops when all of them do, where the paper prints the least deviation and so would stop at the first. Without a
 * surrogate there is no second one either, and secant steps find the same shifts.
 */
final class PlainShifts {
    private static final Logger LOG = LoggerFactory.getLogger(PlainShifts.class);

    private static final int MOST_ITERATIONS = 100;

    /** With a slack rule among the shifted ones the tolerance is out of reach, and further iterations only cost time. */
    private static final int MOST_WITHOUT_PROGRESS = 12;

    private final Setup setup;
    private final ShiftTrials trials;
    private final double tolerance;
    private final boolean hasSurrogate;

    PlainShifts(Setup setup, StandIn standIn, Design start) {
        this.setup = setup;
        tolerance = setup.search().settings().get(ThresholdShift.SHIFT_TOLERANCE);
        hasSurrogate = standIn instanceof Surrogates;
        ShiftTrials fromStart = new ShiftTrials(setup.anchor(standIn, start));
        Optimum unshifted = fromStart.solve(new double[fromStart.allRules().size()]);
        if (!unshifted.outcome().isFeasible()) {
            unshifted = setup.global().improve(unshifted);
        }
        trials = new ShiftTrials(fromStart.anchoredAt(unshifted.design()));
    }

    Ending solve() {
        Trial best = trials.run(new double[trials.allRules().size()], trials.allRules());
        if (!best.outcome().isFeasible() || deviation(best) <= 0) {
            return ending(best);
        }
        UnaryOperator<Trial> next = hasSurrogate
                ? new SecondSurrogate(setup, trials, best, tolerance)::next
                : new ShiftSecant(trials, best, tolerance)::next;
        Trial latest = best;
        int lastProgress = 0;
        for (int iteration = 0;
                iteration < MOST_ITERATIONS && iteration - lastProgress <= MOST_WITHOUT_PROGRESS && deviation(best) > 0;
                iteration++) {
            latest = next.apply(latest);
            LOG.debug("shifts {} give betas {}", latest.shifts(), latest.betas());
            if (latest.outcome().isFeasible() && isBetter(latest, best)) {
                best = latest;
                lastProgress = iteration;
            }
            setup.search()
                    .report(new Iteration("shift", candidate(best), Map.of("beta_shortfall", trials.shortfall(best))));
        }
        return ending(best);
    }

    private boolean isBetter(Trial trial, Trial other) {
        boolean bothSafe = trials.shortfall(trial) <= tolerance && trials.shortfall(other) <= tolerance;
        return deviation(trial) <= 0
                || (bothSafe
                        ? trial.outcome().cost() < other.outcome().cost()
                        : trials.shortfall(trial) < trials.shortfall(other));
    }

    /** Returns how far the worst beta lies outside its tolerance; above the target counts only where a shift binds. */
    private double deviation(Trial trial) {
        double worst = trials.shortfall(trial);
        for (int rule : trials.allRules()) {
            if (trial.shifts()[rule] > 0 && trials.binds(trial, rule)) {
                worst = Math.max(worst, trial.betas()[rule] - trials.target(rule) - tolerance);
            }
        }
        return worst;
    }

    private Candidate candidate(Trial trial) {
        double cost = trial.outcome().cost();
        return Candidate.of(
                trial.outcome().design(),
                setup.problem().objectives().get(0).maximize() ? -cost : cost,
                trial.outcome().isFeasible() && trials.shortfall(trial) <= tolerance);
    }

    private Ending ending(Trial best) {
        ShiftedProblem problem = trials.anchoredAt(best.outcome().design());
        Optimum optimum = new Optimum(problem, problem.evaluate(best.outcome().design()));
        if (best.outcome().isFeasible() && deviation(best) > 0) {
            return new Ending(
                    optimum,
                    Solution.Status.BUDGET,
                    "the shifts stopped improving before every binding beta was within shift_tolerance of its target");
        }
        return Ending.converged(optimum, "every binding beta is within shift_tolerance of its target");
    }
}

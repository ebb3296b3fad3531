package org.ballast.robust;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Design;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Solution;

/**
 * Solves a study of many variables whose outputs no smooth fit follows: one {@link FacetedDescent}, whose end is then
 * tested and corrected by a {@link Calibration}.
 */
final class FacetedSearch {
    private static final int CALIBRATION_CALLS_PER_INPUT = 3;
    private static final int MOST_CALIBRATIONS = 3;
    private static final double SMALL_RETREAT = 0.05;

    /**
     * What a later run needs to go on where this one ended.
     *
     * @param finished false if the budget cut the descent short
     */
    record Progress(FacetedDescent.State state, double costSpread, boolean finished) implements Hint {}

    private final Workshop shop;
    private final Goals goals;
    private final Trail trail;
    private final List<Design> path;
    private final double costSpread;
    private final int calibrationCalls;

    FacetedSearch(Workshop shop, Goals goals, Trail trail, double costSpread) {
        this.shop = shop;
        this.goals = goals;
        this.trail = trail;
        this.costSpread = costSpread;
        path = trail.newPath();
        calibrationCalls = affordableCalibration();
    }

    /** Descends from where an earlier run's calls lie densest, or else from the study's start. */
    Solution solve() {
        FacetedDescent.State first = FacetedDescent.State.first(goals.problem());
        Optional<double[]> earlierEnd = EarlierEnd.find(shop);
        if (earlierEnd.isPresent()) {
            return fromKnownCalls(earlierEnd.get(), first.narrowed());
        }
        FacetedDescent descent = descentFrom(givenStart(), first);
        return finish(descent, descent.advance(calibrationCalls));
    }

    /** Descends from a position about which many calls are known. */
    Solution fromKnownCalls(double[] start, FacetedDescent.State state) {
        FacetedDescent descent = descentFrom(start, state);
        descent.learnFromKnownCalls();
        return finish(descent, descent.advance(calibrationCalls));
    }

    private double[] givenStart() {
        return shop.scale().position(goals.problem().design().start());
    }

    private FacetedDescent descentFrom(double[] start, FacetedDescent.State state) {
        return new FacetedDescent(shop, goals, start, state, costSpread, this::report);
    }

    /** Goes on from the problem's start, where the earlier run left calls enough for a first step. */
    Solution resume(Progress earlier) {
        FacetedDescent descent = descentFrom(givenStart(), earlier.state());
        descent.refit();
        if (earlier.finished()) {
            if (isSmallRetreat(descent.forecast()) && calibrationCalls >= Calibration.LEAST_CALLS) {
                return finish(descent, Descent.Ending.PRECISE);
            }
            descent.widen();
        }
        return finish(descent, descent.advance(calibrationCalls));
    }

    /** A slightly tighter limit leaves the shape of the optimum as it was, so a calibration is all that it needs. */
    private static boolean isSmallRetreat(Forecast<FacetedModel> forecast) {
        double rise = forecast.optimum().values().cost() - forecast.here().cost();
        return forecast.optimum().feasible()
                && rise >= -forecast.meritError()
                && rise <= SMALL_RETREAT * forecast.costScale();
    }

    private Solution finish(FacetedDescent descent, Descent.Ending ending) {
        Optional<Calibration> calibration = calibrate(descent.forecast());
        for (int round = 1; round < MOST_CALIBRATIONS && refutes(calibration); round++) {
            descent.refit();
            calibration = calibrate(descent.forecast());
        }
        Forecast<FacetedModel> forecast = descent.forecast();
        GoalValues answer = calibration
                .map(found -> FinalDesign.calibrated(shop, goals, forecast, found))
                .orElseGet(() -> FinalDesign.of(shop, goals, forecast))
                .find();
        shop.search()
                .warn(
                        "The fits were too rough to compare basins, so only one was followed down. A better design may lie in another.");
        Solution solution = Conclusion.of(shop.search(), goals, answer, ending, forecast);
        return trail.complete(solution, new Progress(descent.state(), costSpread, ending != Descent.Ending.SPENT));
    }

    private int affordableCalibration() {
        if (goals.problem().mapping().dimension() == 0) {
            return 0;
        }
        int wanted = shop.inWholeSteps(CALIBRATION_CALLS_PER_INPUT * shop.leastCalls());
        return (int) Math.min(wanted, shop.search().evaluator().remaining() / 5);
    }

    private Optional<Calibration> calibrate(Forecast<FacetedModel> forecast) {
        if (calibrationCalls < Calibration.LEAST_CALLS || !forecast.optimum().feasible()) {
            return Optional.empty();
        }
        Design design = forecast.optimum().values().design();
        Results results = shop.sampling().at(design, calibrationCalls);
        return results.size() - results.failures() < Calibration.LEAST_CALLS / 2
                ? Optional.empty()
                : Optional.of(new Calibration(
                        shop.integrator().analyse(goals, forecast.model().surface(), design), results));
    }

    /** Says whether the fits were too wrong for a correction, and the budget holds another test. */
    private boolean refutes(Optional<Calibration> calibration) {
        if (calibration.isEmpty() || shop.archive().affordable(calibrationCalls) < calibrationCalls) {
            return false;
        }
        List<GoalValues.Rule> rules = calibration.get().values().rules();
        Errors errors = calibration.get().errors(shop.search().random().split("bootstrap"));
        return IntStream.range(0, rules.size())
                .filter(rule -> !goals.problem().constraints().get(rule).isDeterministic())
                .anyMatch(rule -> rules.get(rule).excess() + 2 * errors.of(rule + 1)
                        > 2 * rules.get(rule).tolerance());
    }

    private void report(FacetedDescent descent) {
        Forecast<FacetedModel> forecast = descent.forecast();
        path.add(forecast.here().design());
        trail.addSubregion(forecast.box());
        Map<String, Double> figures = Map.of(
                "radius", descent.state().radius(), "relative_error", forecast.meritError() / forecast.costScale());
        shop.search()
                .report(new Iteration(
                        "subregion", goals.candidate(forecast.optimum().values()), figures));
    }
}

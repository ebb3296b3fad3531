package org.ballast.tmcmc.anchored;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Precision;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.StandardNormal;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.Estimating;
import org.ballast.tmcmc.scoring.Tail;
import org.ballast.tmcmc.scoring.TailLine;

/**
 * Measures the tails that bear on a design to their tolerances. That is the estimator's job, unless a trial shows that
 * among so many random variables it does no better than subset simulation: then it is a {@link PooledSurvey}'s.
 */
final class TailConfirmation {
    private static final long TRIAL_CALLS_PER_TAIL = 10_000;
    private static final double NEARLY_PRECISE = 1.4;

    /** The estimator is kept if its trial leaves less than this share of a pooled survey's error. */
    private static final double CLEARLY_BETTER = 0.45;

    /** A rule that a survey finds missed by so many betas, and by several of its errors, needs no estimate. */
    private static final double BEYOND_HOPE = 0.3;

    /** A rule that a survey finds met by so many betas needs no estimate. */
    private static final double BEYOND_DOUBT = 1;

    private final Estimating estimating;
    private final Calls calls;
    private final FailurePoints failurePoints;
    private final boolean designCanMove;
    private final RandomStream random;
    private Optional<Boolean> poolingIsCheaper = Optional.empty();
    private int measurements;

    TailConfirmation(Estimating estimating, FailurePoints failurePoints, boolean designCanMove, RandomStream random) {
        this.estimating = estimating;
        this.failurePoints = failurePoints;
        this.designCanMove = designCanMove;
        this.random = random;
        calls = estimating.calls();
    }

    /** Returns the tails in the same order, each at the best level that is known. The supplier gives the calls still allowed. */
    List<LocalTail> confirmed(Design design, List<LocalTail> surveyed, LongSupplier allowance) {
        List<LocalTail> open = new ArrayList<>(surveyed.stream()
                .filter(local ->
                        local.slackAt(design) < BEYOND_DOUBT && local.at(design).slope() > 0)
                .toList());
        if (open.stream()
                .anyMatch(local -> local.slackAt(design) < -Math.max(4 * local.standardError(), BEYOND_HOPE))) {
            return surveyed;
        }
        Map<Tail, LocalTail> confirmed = new HashMap<>();
        Consumer<LocalTail> keep = local -> confirmed.put(local.tail(), local);
        Predicate<LocalTail> isDone = local -> confirmed.containsKey(local.tail());
        byTrial(design, open, allowance.getAsLong()).forEach(keep);
        open.removeIf(isDone);
        if (poolingIsCheaper.orElse(false)) {
            byPooling(design, open.stream().filter(this::canPool).toList(), allowance.getAsLong())
                    .forEach(keep);
            open.removeIf(isDone);
        }
        if (!open.isEmpty()) {
            Estimates estimates = estimate(open, design, allowance.getAsLong());
            failurePoints.learn(estimates.hints());
            open.stream().map(local -> corrected(local, design, estimates)).forEach(keep);
        }
        return surveyed.stream()
                .map(local -> confirmed.getOrDefault(local.tail(), local))
                .toList();
    }

    /**
     * Returns the tails that a small allowance settles. An estimator explores in proportion to its allowance, so one is
     * tried where the regions are known; and once for a tail that might be pooled, to learn whether it should be.
     */
    private List<LocalTail> byTrial(Design design, List<LocalTail> open, long allowance) {
        Optional<LocalTail> poolable = open.stream()
                .filter(local -> poolingIsCheaper.isEmpty() && canPool(local))
                .min(Comparator.comparingDouble(local -> local.slackAt(design)));
        List<LocalTail> tried = poolable.map(List::of)
                .orElseGet(() -> open.stream()
                        .filter(local -> local.model().knowsRegions())
                        .toList());
        long small = TRIAL_CALLS_PER_TAIL * tried.size();
        if (tried.isEmpty() || 3 * small >= allowance) {
            return List.of();
        }
        Estimates trial = estimate(tried, design, small);
        List<LocalTail> settled = tried.stream()
                .filter(local -> widthRatio(local, design, trial) <= NEARLY_PRECISE)
                .map(local -> corrected(local, design, trial))
                .toList();
        poolable.ifPresent(local -> {
            double byPooling = PooledSurvey.expectedError(local.at(design).beta(), small);
            poolingIsCheaper = Optional.of(measured(local, design, trial)
                    .filter(found -> found.standardError() < CLEARLY_BETTER * byPooling)
                    .isEmpty());
        });
        // What an estimator concludes from so few calls in so many variables would mislead the final check.
        if (poolable.isEmpty() || !poolingIsCheaper.orElseThrow()) {
            failurePoints.learn(trial.hints());
        }
        return settled;
    }

    private boolean canPool(LocalTail local) {
        return calls.dimension() > FailurePoints.MOST_DIMENSIONS
                && local.tail().usesModel()
                && local.tail().rule().isPresent()
                && local.model().isSmooth();
    }

    /** A rule that does not bear on the design stays as it was surveyed: it would only take samples from those that do. */
    private List<LocalTail> byPooling(Design design, List<LocalTail> tails, long allowance) {
        Map<Boolean, List<LocalTail>> byNearness =
                tails.stream().collect(Collectors.partitioningBy(local -> local.slackAt(design) < Anchor.NEAR));
        List<LocalTail> pooled = new ArrayList<>(Objects.requireNonNull(byNearness.get(false)));
        List<List<LocalTail>> groups = PooledSurvey.groups(Objects.requireNonNull(byNearness.get(true)), design);
        for (List<LocalTail> group : groups) {
            pooled.addAll(new PooledSurvey(design, group, calls, random.split(measurements++))
                    .measure(allowance / groups.size()));
        }
        return pooled;
    }

    private Estimates estimate(List<LocalTail> tails, Design design, long allowance) {
        Precision precision = (statistic, soFar) -> tails.stream()
                .filter(local -> local.tail().statistic().equals(statistic))
                .mapToDouble(local -> widthRatio(local, design, soFar))
                .max()
                .orElse(0);
        List<Statistic> statistics =
                tails.stream().map(local -> local.tail().statistic()).toList();
        return estimating.estimate(
                design, statistics, precision, allowance, failurePoints.hints(), random.split(measurements++));
    }

    private double widthRatio(LocalTail local, Design design, Estimates estimates) {
        Tail tail = local.tail();
        Optional<LocalTail> measured = measured(local, design, estimates);
        if (measured.isEmpty()) {
            boolean surelyMet = tail.rule().isPresent()
                    && StandardNormal.beta(estimates.get(tail.statistic()).high())
                            > tail.level().orElseThrow();
            return surelyMet ? 0 : Double.POSITIVE_INFINITY;
        }
        return measured.get().standardError()
                / Accuracy.wantedError(measured.get().slackAt(design), tail.tolerance(), designCanMove);
    }

    private static LocalTail corrected(LocalTail local, Design design, Estimates estimates) {
        return measured(local, design, estimates)
                .filter(measured -> measured.standardError()
                        < 1.5 * Math.max(local.standardError(), local.model().standardError()))
                .orElse(local);
    }

    private static Optional<LocalTail> measured(LocalTail local, Design design, Estimates estimates) {
        Estimate estimate = estimates.get(local.tail().statistic());
        TailLine line = local.at(design);
        DoubleUnaryOperator lead = local.tail().isEvent()
                ? probability -> StandardNormal.beta(probability) - (line.beta() + line.quantile() / line.slope())
                : quantile -> (-quantile - line.quantile()) / line.slope();
        double change = lead.applyAsDouble(estimate.value());
        double error = (lead.applyAsDouble(estimate.low()) - lead.applyAsDouble(estimate.high()))
                / (2 * Estimate.HALF_WIDTH_IN_ERRORS);
        return Double.isFinite(change) && Double.isFinite(error)
                ? Optional.of(new LocalTail(local.tail(), local.model(), local.correction() + change, error))
                : Optional.empty();
    }
}

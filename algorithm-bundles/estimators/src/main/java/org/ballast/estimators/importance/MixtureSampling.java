package org.ballast.estimators.importance;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.estimators.core.Contributions;
import org.ballast.estimators.core.Figure;
import org.ballast.estimators.core.Labels;
import org.ballast.estimators.core.ModelAtDesign;
import org.ballast.estimators.core.Tail;
import org.ballast.estimators.core.TailTally;
import org.ballast.numerics.reliability.SamplingDensity;

/**
 * Importance sampling from a mixture that is refitted to its own weighted hits: the cross-entropy method with a mixture
 * of normal densities (Kurtz and Song, Structural Safety 42, 2013).
 *
 * <p>Departures: it starts at the tail itself, from the findings of an exploration; and the first rounds are trials
 * that do not count. Later ones all count, each with the weights of its own mixture, unless one weight comes to
 * dominate them.
 */
final class MixtureSampling {
    private static final int MOST_FITS = 8;
    private static final int REMEMBERED_ROUNDS = 4;
    private static final int KEPT_POINTS = 1000;
    private static final int MOST_KEPT_VALUES = 1_000_000;

    private static final double WORTHWHILE_GAIN = 1.5;
    private static final double LAST_ROUND_STRETCH = 1.25;

    /** Weights are skewed when one of them makes this share of the sum of their squares. */
    private static final double SKEWED = 0.3;

    /** A place is out of reach if a single hit there would move the estimate by this share. */
    private static final double OUT_OF_REACH = 0.1;

    private final Exploration.Findings findings;
    private final int stageSize;
    private final RandomStream random;
    private final Deque<WeightedPoints> recentHits = new ArrayDeque<>();
    private Tail tail;
    private double probability;
    private SamplingDensity mixture;
    private double[] witnessWeights = new double[0];
    private TailTally tally;
    private boolean onTrial = true;
    private boolean restartDue;
    private double lastCost = Double.POSITIVE_INFINITY;
    private int fits;
    private int rounds;

    MixtureSampling(Exploration.Findings findings, int stageSize, RandomStream random) {
        this.findings = findings;
        this.stageSize = stageSize;
        this.random = random;
        tail = findings.tail();
        probability = findings.probability();
        recentHits.add(findings.scouted());
        mixture = fit();
        tally = new TailTally(tail);
    }

    /** Samples one round, after a refit if the mixture can still gain, and afresh if the rounds so far are poor. */
    void advance(ModelAtDesign model, double wantedGrowth) {
        if (restartDue && model.remaining() >= 2 * sampleSize()) {
            tail = tally.relocatedTail();
            probability = tail.isQuantile() ? tail.quantileMass() : probability;
            if (costOfPrecision() > findings.fitter().goodEnoughCost()) {
                findings.fitter().study(recentHits.getLast(), model);
            }
            mixture = fit();
            tally = new TailTally(tail);
        } else if (rounds > 0 && costOfPrecision() > findings.fitter().goodEnoughCost()) {
            mixture = fit();
        }
        double wanted = Math.max(stageSize, wantedGrowth * tally.contributions().units());
        long size = LAST_ROUND_STRETCH * wanted >= model.remaining() ? model.remaining() : (long) wanted;
        double spacing = probability * size / Math.min(KEPT_POINTS, 1 + MOST_KEPT_VALUES / model.dimension());
        recentHits.addLast(new Round(tail, mixture, tally).run(size, spacing, model, random.split(rounds++)));
        if (recentHits.size() > REMEMBERED_ROUNDS) {
            recentHits.removeFirst();
        }
        review();
    }

    /** Says whether the mixture is still being improved. */
    boolean isOnTrial() {
        return onTrial;
    }

    boolean hasHits() {
        return tally.hasHits();
    }

    /** Returns the squared coefficient of variation times the calls: infinite without hits. */
    double costOfPrecision() {
        Contributions sums = tally.contributions();
        return tally.hasHits() ? sums.relativeVariance() * sums.units() : Double.POSITIVE_INFINITY;
    }

    /** Returns the share of the witnesses that lie where a sample of this size would hardly ever come. */
    double shareOutOfReach(long sampleSize) {
        double limit = OUT_OF_REACH * sampleSize * probability;
        return Arrays.stream(witnessWeights)
                .map(weight -> weight > limit ? 1 : 0)
                .average()
                .orElse(0);
    }

    long sampleSize() {
        return tally.contributions().units();
    }

    /** Estimates the tail's probability, with room above for what the mixture does not reach. There are hits. */
    Estimate probability() {
        Estimate reached = tally.contributions().probability(Labels.IMPORTANCE);
        double high = Math.min(1, reached.high() / (1 - shareOutOfReach(sampleSize())));
        String note = isSkewed() ? "a few weights dominate the importance sample" : "";
        return new Estimate(reached.value(), reached.low(), high, Labels.IMPORTANCE, note);
    }

    Figure figure() {
        return tally.figure(probability()).withHints(findings.fitter().hints());
    }

    private void review() {
        if (tally.hasHits()) {
            probability = tally.contributions().mean();
        }
        double cost = costOfPrecision();
        boolean wasOnTrial = onTrial;
        onTrial &= cost > findings.fitter().goodEnoughCost() && cost < lastCost / WORTHWHILE_GAIN && fits < MOST_FITS;
        restartDue = wasOnTrial || (isSkewed() && fits < MOST_FITS);
        lastCost = cost;
    }

    private boolean isSkewed() {
        return tally.contributions().dominance() > SKEWED;
    }

    private SamplingDensity fit() {
        WeightedPoints witnesses = findings.witnesses();
        WeightedPoints points = recentHits.stream().reduce(witnesses, WeightedPoints::and);
        SamplingDensity fitted = findings.fitter().fit(points, probability);
        if (witnesses.size() > 0) {
            witnessWeights = fitted.weights(Columns.ofRows(witnesses.points().get(0).length, witnesses.points()));
        }
        fits++;
        return fitted;
    }
}

package org.ballast.estimators.importance;

import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.api.estimation.Estimate;
import org.ballast.estimators.core.Figure;
import org.ballast.estimators.core.ModelAtDesign;
import org.ballast.estimators.core.Refinement;
import org.ballast.estimators.subset.SubsetSampling;

/**
 * Explores a tail, samples it from a fitted mixture, and keeps that sample under watch. Where the mixture misses part
 * of the tail, or does no better than subset simulation, the rest of the calls go to subset simulation.
 */
public final class AdaptiveImportance implements Refinement {
    private static final int STAGES_IN_ALLOWANCE = 30;
    private static final int LEAST_STAGE = 100;
    /** A smaller stage is too small to learn a density in many dimensions from. */
    private static final int SOUND_STAGE = 400;

    private static final int LEAST_STAGES_TO_SAMPLE = 4;
    private static final long STAGES_TO_EXPECT = 10;
    private static final double TOLERATED_GAP = 0.05;

    private final Assignment assignment;
    private final int stageSize;
    private final ScoutedSubset descent;
    private final Exploration exploration;
    private Optional<MixtureSampling> sampling = Optional.empty();
    private Optional<String> whyLeftToSubset = Optional.empty();

    /** Prepares for about so many calls, at no call yet. */
    public AdaptiveImportance(Assignment assignment, long allowance) {
        this.assignment = assignment;
        long ofSmallAllowance = Math.max(LEAST_STAGE, Math.min(SOUND_STAGE, 2 * allowance / STAGES_IN_ALLOWANCE));
        stageSize = (int) Math.max(
                ofSmallAllowance, Math.min(assignment.pilot().model().largestStage(), allowance / STAGES_IN_ALLOWANCE));
        descent = new ScoutedSubset(assignment, stageSize, SubsetSampling.USUAL_SHARE, stageSize);
        exploration = new Exploration(assignment, descent, stageSize);
    }

    @Override
    public void advance(ModelAtDesign model, double wantedGrowth) {
        if (!exploration.isFinished()) {
            exploration.advance(model);
            return;
        }
        if (sampling.isEmpty() && whyLeftToSubset.isEmpty()) {
            startSampling(model);
        }
        if (whyLeftToSubset.isPresent()) {
            // Chains that are led astray stay so; by spending nothing, this leaves the calls to plain sampling.
            if (!descent.isBoundInDoubt() && !descent.hasStumbled()) {
                descent.advance(model, wantedGrowth);
            }
        } else if (model.remaining() > 0) {
            sampling.orElseThrow().advance(model, wantedGrowth);
            whyLeftToSubset = faultOf(sampling.orElseThrow(), model.remaining());
        }
    }

    @Override
    public Optional<Figure> figure() {
        if (whyLeftToSubset.isEmpty() && sampling.filter(this::isFitToShow).isPresent()) {
            return sampling.map(MixtureSampling::figure);
        }

        Optional<String> remark =
                whyLeftToSubset.filter(why -> descent.subset().probability().value() > 0);
        return descent.figure()
                .map(figure -> remark.map(figure::withNote).orElse(figure))
                .map(figure -> figure.withHints(Stream.concat(exploration.lessons().stream(), figure.hints().stream())
                        .toList()));
    }

    /** A mixture on trial may not have found the mass yet, and no stop may rest on what it says then. */
    private boolean isFitToShow(MixtureSampling sample) {
        return sample.hasHits()
                && !(sample.isOnTrial()
                        && sample.probability().high()
                                < descent.subset().probability().low());
    }

    private void startSampling(ModelAtDesign model) {
        if (model.remaining() < (long) LEAST_STAGES_TO_SAMPLE * stageSize) {
            whyLeftToSubset = Optional.of("too few calls were left for importance sampling");
            return;
        }
        Optional<Exploration.Findings> findings =
                descent.hasStumbled() ? Optional.empty() : exploration.conclude(model);
        if (findings.isEmpty()) {
            whyLeftToSubset = Optional.of("there was nothing to fit an importance density to");
        } else if (!findings.get().fitter().hasGradients()
                && model.dimension() > Mixtures.FEW_DIMENSIONS
                && stageSize < SOUND_STAGE) {
            whyLeftToSubset = Optional.of("there were too few calls to learn an importance density");
        } else {
            sampling = Optional.of(new MixtureSampling(
                    findings.get(), stageSize, assignment.random().split("mixture")));
        }
    }

    private Optional<String> faultOf(MixtureSampling sample, long callsLeft) {
        SubsetSampling subset = descent.subset();
        Estimate bySubset = subset.probability();
        if (!sample.hasHits()) {
            return Optional.of("importance sampling did not reach the failure region");
        }
        // A collapsed mixture errs low, never high: a higher figure shows a region that subset simulation has missed.
        boolean foundMore = sample.probability().low() > bySubset.high() || bySubset.value() == 0;
        if (foundMore || (sample.isOnTrial() && callsLeft >= stageSize)) {
            return Optional.empty();
        }
        double leastCredible = bySubset.low() * bySubset.low() / bySubset.value();
        boolean tooLow = !assignment.tail().isQuantile() && sample.probability().high() < leastCredible;
        long expectedSize = sample.sampleSize() + Math.min(callsLeft, STAGES_TO_EXPECT * stageSize);
        if (tooLow || sample.shareOutOfReach(expectedSize) > TOLERATED_GAP) {
            return Optional.of("importance sampling missed part of the failure region");
        }
        if (sample.costOfPrecision() > subset.costOfPrecision() && callsLeft > sample.sampleSize()) {
            return Optional.of("importance sampling did no better");
        }
        return Optional.empty();
    }
}

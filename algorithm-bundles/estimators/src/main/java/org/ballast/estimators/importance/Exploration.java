package org.ballast.estimators.importance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.evaluation.Hint;
import org.ballast.estimators.core.ModelAtDesign;
import org.ballast.estimators.core.Tail;
import org.ballast.estimators.form.Suspect;
import org.ballast.estimators.subset.State;
import org.ballast.estimators.subset.SubsetRun;
import org.ballast.estimators.tangent.Tangents;
import org.ballast.numerics.StandardNormal;

/** Finds where a tail lies: a scout, then a run of subset simulation, then searches from the points that those met. */
final class Exploration {
    private static final int SUSPECTS_A_LEVEL = 100;
    private static final int MOST_VALUES_A_LEVEL = 100_000;
    private static final int MOST_WITNESS_VALUES = 2_000_000;
    private static final double SEED_SLACK = 0.7;
    private static final int TEACHERS_IN_TAIL = 30;
    private static final int MOST_TEACHERS = 120;

    /** A point teaches a tangent if its level is within so much beta of the tail. */
    private static final double TEACHERS_REACH = 1.5;

    private final Assignment assignment;
    private final ScoutedSubset descent;
    private final SubsetRun run;
    private final int stageSize;
    private final List<Seed> passed = new ArrayList<>();
    private List<Hint> lessons = List.of();

    /**
     * What is known of a tail before any importance sample.
     *
     * @param witnesses points of the tail that owe nothing to any mixture
     */
    record Findings(
            Tail tail, double probability, MixtureFitter fitter, WeightedPoints witnesses, WeightedPoints scouted) {}

    /** A point of a level on the way to the tail, which may remember a region that later levels lost. */
    private record Seed(double[] point, double beta) {}

    Exploration(Assignment assignment, ScoutedSubset descent, int stageSize) {
        this.assignment = assignment;
        this.descent = descent;
        this.stageSize = stageSize;
        run = descent.subset().firstRun();
    }

    boolean isFinished() {
        return descent.scout().isPresent() && run.isFinished();
    }

    /** Returns what spares a later estimate some of this work, even if no density came of it. */
    List<Hint> lessons() {
        return lessons;
    }

    void advance(ModelAtDesign model) {
        descent.advance(model, 0);
        if (!run.isFinished()) {
            List<State> seeds = run.seeds();
            double beta = StandardNormal.beta(run.seedProbability());
            int most = Math.max(1, Math.min(SUSPECTS_A_LEVEL, MOST_VALUES_A_LEVEL / model.dimension()));
            for (int index = 0; index < seeds.size(); index += 1 + seeds.size() / most) {
                passed.add(new Seed(seeds.get(index).point(), beta));
            }
        }
    }

    /** Samples the tail and searches for its design points; empty if that gives nothing to fit a density to. */
    Optional<Findings> conclude(ModelAtDesign model) {
        Tail tail = run.tail();
        Scout scout = descent.scout().orElseThrow();
        double probability =
                descent.contradiction().orElse(descent.subset().probability()).value();
        if (probability == 0) {
            probability = ScoutedSubset.canCheck(model.dimension())
                    ? scout.probability(tail).map(Estimate::value).orElse(0.0)
                    : scout.halfSpaceProbability(tail);
        }
        if (probability == 0) {
            return Optional.empty();
        }
        List<State> states = run.sampleTail(Math.min(stageSize, MOST_WITNESS_VALUES / model.dimension()), model);
        if (model.dimension() >= MixtureFitter.ByTangents.LEAST_DIMENSION) {
            return byTangents(states, probability, model);
        }
        List<Suspect> suspects = suspects(states, scout.hits(tail), StandardNormal.beta(probability));
        passed.clear();
        List<double[]> anchors = new RegionCensus(assignment, tail, probability, model).take(suspects, stageSize);
        WeightedPoints scouted =
                ScoutedSubset.canCheck(model.dimension()) ? scout.weightedHits(tail) : WeightedPoints.NONE;
        if (anchors.isEmpty() && states.isEmpty() && scouted.size() == 0) {
            return Optional.empty();
        }
        MixtureFitter fitter = new MixtureFitter.ByRegions(tail, anchors);
        return Optional.of(new Findings(tail, probability, fitter, WeightedPoints.ofChains(states), scouted));
    }

    /** The chains in the tail descend from a few points, so the last levels show more of the ways to fail. */
    private Optional<Findings> byTangents(List<State> states, double probability, ModelAtDesign model) {
        Tangents tangents = new Tangents(run.tail(), probability, assignment.hints(), model);
        WeightedPoints witnesses = WeightedPoints.ofChains(states);
        List<double[]> teachers = new ArrayList<>(witnesses.resample(TEACHERS_IN_TAIL));
        double leastBeta = StandardNormal.beta(probability) - TEACHERS_REACH;
        passed.stream().filter(seed -> seed.beta() > leastBeta).map(Seed::point).forEach(teachers::add);
        Collections.shuffle(
                teachers, new Random(assignment.random().split("teachers").nextLong()));
        tangents.beginAt(
                teachers.stream().distinct().limit(MOST_TEACHERS).toList(), model.limitedTo(model.remaining() / 3));
        lessons = tangents.hints();
        passed.clear();
        if (tangents.size() == 0) {
            return Optional.empty();
        }
        MixtureFitter fitter = new MixtureFitter.ByTangents(tangents);
        return Optional.of(new Findings(run.tail(), probability, fitter, witnesses, WeightedPoints.NONE));
    }

    private List<Suspect> suspects(List<State> inTail, List<double[]> scouted, double beta) {
        List<double[]> hits = Stream.concat(inTail.stream().map(State::point).distinct(), scouted.stream())
                .toList();
        List<Suspect> suspects = new ArrayList<>(Suspect.all(hits, Suspect.HIT_SLACK));
        passed.forEach(seed -> suspects.add(new Suspect(seed.point(), beta - seed.beta() + SEED_SLACK)));
        return suspects;
    }
}

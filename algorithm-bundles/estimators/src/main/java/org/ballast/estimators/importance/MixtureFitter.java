package org.ballast.estimators.importance;

import java.util.List;
import org.ballast.api.evaluation.Hint;
import org.ballast.estimators.core.ModelAtDesign;
import org.ballast.estimators.core.Tail;
import org.ballast.estimators.tangent.Tangents;
import org.ballast.numerics.reliability.SamplingDensity;
import org.ballast.numerics.reliability.SubspaceDensity;

/** Where the importance density of a tail comes from. */
interface MixtureFitter {
    /** Fits a mixture, given points of the tail and an estimate of its probability. */
    SamplingDensity fit(WeightedPoints points, double probability);

    /** Spends calls on learning more, if it can, after a trial that met these points. */
    default void study(WeightedPoints trialHits, ModelAtDesign model) {}

    /** Returns the relative variance of a call below which another trial is not worth while. */
    double goodEnoughCost();

    /** Says whether it has gradients to go by, without which many dimensions take many points. */
    boolean hasGradients();

    List<Hint> hints();

    /** Fits a density to each region, about its design point if that is known. */
    record ByRegions(Tail tail, List<double[]> anchors) implements MixtureFitter {
        @Override
        public SamplingDensity fit(WeightedPoints points, double probability) {
            return Mixtures.fit(points, anchors, probability);
        }

        @Override
        public double goodEnoughCost() {
            return 6;
        }

        @Override
        public boolean hasGradients() {
            return !anchors.isEmpty();
        }

        @Override
        public List<Hint> hints() {
            return tail.hints(anchors);
        }
    }

    /** Fits one density to all the ways of failing, for tails in too many dimensions to search region by region. */
    record ByTangents(Tangents tangents) implements MixtureFitter {
        static final int LEAST_DIMENSION = 250;

        private static final int TANGENTS_A_STUDY = 40;
        private static final int STUDIES_IN_CALLS = 5;

        /** Feet lie amiss where the boundary bends, so once points are many, a share goes to a fit of those. */
        private static final double FITTED_SHARE = 0.4;

        private static final int POINTS_AN_AXIS = 5;
        private static final int TYPICAL_POINTS = 300;

        @Override
        public SamplingDensity fit(WeightedPoints points, double probability) {
            SubspaceDensity byFeet = tangents.density(points.resample(TYPICAL_POINTS));
            if (points.effectiveSize() < POINTS_AN_AXIS * byFeet.axes().size()) {
                return byFeet;
            }
            WeightedPoints reduced = new WeightedPoints(
                    points.points().stream().map(byFeet::coordinates).toList(), points.worths());
            return new SubspaceDensity(
                    byFeet.axes(), byFeet.within().blend(FITTED_SHARE, Mixtures.fit(reduced, List.of(), probability)));
        }

        @Override
        public void study(WeightedPoints trialHits, ModelAtDesign model) {
            tangents.addAt(trialHits.resample(TANGENTS_A_STUDY), model.limitedTo(model.remaining() / STUDIES_IN_CALLS));
        }

        @Override
        public double goodEnoughCost() {
            return 25;
        }

        @Override
        public boolean hasGradients() {
            return true;
        }

        @Override
        public List<Hint> hints() {
            return tangents.hints();
        }
    }
}

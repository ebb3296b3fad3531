package org.ballast.robust;

import java.util.Optional;
import java.util.function.Function;
import org.ballast.api.Columns;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.Vectors;

/**
 * The smooth fit of one output and, once that has proved rough, a faceted rival. Both are judged by how they predicted
 * calls that they had not seen.
 *
 * @param rounds how often the facets were trained
 */
record OutputFits(WarpedFit smooth, double smoothError, Optional<FacetFit> faceted, double facetError, int rounds) {
    /** A smooth fit that misses by less than this share of the output's deviation shows no crease. */
    private static final double ROUGH_SHARE = 0.05;

    /** Where the two predict alike the facets serve, since a smooth fit hides a crease between the calls. */
    private static final double SMOOTH_HANDICAP = 1.3;

    static OutputFits of(WarpedFit smooth, double error, Optional<FacetFit> faceted) {

        return new OutputFits(smooth, error, faceted, error, 0);
    }

    /** Takes the errors on new calls into account, as much as all earlier ones together. */
    OutputFits judged(Columns inputs, double[] outputs) {
        double smoothMiss = miss(smooth.predict(inputs), outputs);
        double facetMiss =
                faceted.map(fit -> miss(fit.predict(inputs), outputs)).orElse(smoothMiss);
        return new OutputFits(smooth, blend(smoothError, smoothMiss), faceted, blend(facetError, facetMiss), rounds);
    }

    private static double miss(double[] predicted, double[] outputs) {
        Vectors.add(predicted, -1, outputs);
        return Math.sqrt(Vectors.meanSquare(predicted));
    }

    private static double blend(double earlier, double latest) {
        return earlier > 0 ? Math.sqrt(latest * Math.min(earlier, 4 * latest)) : latest;
    }

    OutputFits with(WarpedFit refitted) {
        return new OutputFits(refitted, smoothError, faceted, facetError, rounds);
    }

    boolean isRough(FacetFit.Lesson lesson) {
        return smoothError > ROUGH_SHARE * Math.sqrt(SampleStatistics.variance(lesson.nearestOutputs()));
    }

    /**
     * Trains the facets. Whether the output is a maximum or a minimum shows only once a crease is met, so the other kind
     * is tried again after ever more rounds.
     *
     * @param anew makes a fit from nothing, of a minimum if it is given true
     */
    OutputFits trained(FacetFit.Lesson lesson, Function<Boolean, FacetFit> anew) {
        FacetFit best = faceted.map(fit -> fit.retrained(lesson)).orElseGet(() -> anew.apply(false));
        if (faceted.isEmpty() || Integer.bitCount(rounds) == 1) {
            FacetFit opposite = anew.apply(!best.isMinimum());
            best = opposite.loss() < best.loss() ? opposite : best;
        }
        return new OutputFits(smooth, smoothError, Optional.of(best), facetError, rounds + 1);
    }

    /** Returns the facets, if they predict better. */
    Optional<FacetFit> servingFacets() {
        return faceted.filter(fit -> facetError <= SMOOTH_HANDICAP * smoothError);
    }

    Predictor predictor() {
        return servingFacets().map(Predictor.class::cast).orElseGet(() -> Predictor.of(smooth));
    }

    /** Returns the typical error of a prediction, in the output's units. */
    double error() {
        return servingFacets().isPresent() ? facetError : smoothError;
    }

    String description() {
        return servingFacets().map(FacetFit::description).orElseGet(smooth::description);
    }
}

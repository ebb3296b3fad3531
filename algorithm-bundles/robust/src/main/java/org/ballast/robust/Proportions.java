package org.ballast.robust;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.numerics.SampleStatistics;

/**
 * Narrows a subregion along the variables to which a faceted output is most sensitive. In a cube those few would decide
 * which facet is on top at every call, and the effects of the others would never show.
 */
final class Proportions {
    /** No variable may move a facet by more than this share of what the median one does in a cube. */
    private static final double SHARE_OF_MEDIAN = 0.5;

    private static final double INERT_SHARE = 0.02;
    private static final double LEAST = 0.05;
    private static final int POINTS = 128;
    private static final double PROBE_STEP = 1e-3;

    private Proportions() {}

    /** Returns for each variable its half-width over the radius, halfway from the last to what the fits now ask for. */
    static double[] adapted(double[] last, Workshop shop, FacetedModel model, Subregion region) {
        double[] wanted = DoubleStream.generate(() -> 1).limit(last.length).toArray();
        Columns inputs = shop.sampling().typicalInputs(region).slice(0, POINTS);
        for (OutputFits output : model.outputs()) {
            output.servingFacets()
                    .ifPresent(fit -> narrow(wanted, effects(fit.gradient(inputs), shop, region.centre())));
        }
        Arrays.setAll(wanted, variable -> Math.sqrt(last[variable] * wanted[variable]));
        return wanted;
    }

    private static void narrow(double[] proportions, double[] effects) {
        double largest = Arrays.stream(effects).max().orElse(0);
        double[] felt = Arrays.stream(effects)
                .filter(effect -> effect > INERT_SHARE * largest)
                .toArray();
        double allowed = SHARE_OF_MEDIAN * SampleStatistics.quantile(felt, 0.5);
        for (int variable = 0; variable < effects.length; variable++) {
            if (effects[variable] > allowed) {
                proportions[variable] = Math.min(proportions[variable], Math.max(LEAST, allowed / effects[variable]));
            }
        }
    }

    /** Returns how far a small step of each variable moves the facet that feels it most. */
    private static double[] effects(Columns gradient, Workshop shop, double[] centre) {
        double[] steepest = IntStream.range(0, gradient.width())
                .mapToDouble(input -> Arrays.stream(gradient.column(input))
                        .map(Math::abs)
                        .max()
                        .orElse(0))
                .toArray();
        DesignEffect effect = new DesignEffect(shop.search().problem());
        double[] before = effect.medianInputs(centre);
        double[] effects = new double[centre.length];
        for (int variable = 0; variable < effects.length; variable++) {
            double[] after = effect.medianInputs(DesignScale.nudged(centre, variable, PROBE_STEP));
            for (int input = 0; input < steepest.length; input++) {
                effects[variable] += steepest[input] * Math.abs(after[input] - before[input]);
            }
        }
        return effects;
    }
}

package org.ballast.numerics.tail;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Response;
import org.ballast.numerics.CutSets;
import org.ballast.numerics.standin.ErrorSource;
import org.ballast.numerics.standin.Prediction;

/**
 * One number that is negative where an event happens: the least over its cut sets of the greatest margin in each. Every
 * comparison is divided by its change per unit of normal space, so that the user's units do not decide which leads.
 */
public final class Margin {
    public static final int MOST_CUT_SETS = 64;

    /** What a response that is not defined counts as, and the bound on every other. */
    private static final double LARGEST = 1e6;

    private static final double FAILED = -10;
    private static final double DEVIATIONS = 3;

    /** The width over which the corner of an intersection is rounded for a search by gradients. */
    private static final double ROUNDING = 0.05;

    private final List<List<Response>> cutSets;
    private final List<Response> responses;
    private final double[] divisors;

    private Margin(List<List<Response>> cutSets, List<Response> responses, double[] divisors) {
        this.cutSets = cutSets;
        this.responses = responses;
        this.divisors = divisors;
    }

    public static Margin of(Event event) {
        return unscaled(CutSets.of(event, false), 1);
    }

    /** Returns a response itself as a margin, or its negative. */
    public static Margin of(Response response, boolean negated) {
        return unscaled(List.of(List.of(response)), negated ? -1 : 1);
    }

    /** Says whether an event has few enough cut sets to search each. */
    public static boolean takes(Event event) {
        return CutSets.count(event, false) <= MOST_CUT_SETS;
    }

    public List<Response> responses() {
        return responses;
    }

    public double[] of(Columns values) {
        double[] least = ofCutSet(0, values, false);
        for (int cutSet = 1; cutSet < cutSets.size(); cutSet++) {
            least = least(least, ofCutSet(cutSet, values, false));
        }
        return least;
    }

    /**
     * Returns the margin of these same points at other designs, with the members of each cut set weighted as they lead it now. The
     * greatest member alone would promise, falsely, that strengthening one is enough however weak the others become.
     */
    Function<Columns, double[]> weightedAsAt(Columns now) {
        if (cutSets.stream().allMatch(members -> members.size() == 1)) {
            return this::of;
        }
        List<Function<Columns, double[]>> parts = IntStream.range(0, cutSets.size())
                .mapToObj(cutSet -> weightedAsAt(now, cutSet))
                .toList();
        return values -> parts.stream()
                .map(part -> part.apply(values))
                .reduce(Margin::least)
                .orElseThrow();
    }

    private Function<Columns, double[]> weightedAsAt(Columns now, int cutSet) {
        List<Response> members = cutSets.get(cutSet);
        double[] rounded = ofCutSet(cutSet, now, true);
        List<double[]> weights = members.stream()
                .map(member -> Arrays.stream(MathArrays.ebeSubtract(scaled(member, now), rounded))
                        .map(gap -> Math.exp(gap / ROUNDING))
                        .toArray())
                .toList();
        return values -> IntStream.range(0, members.size())
                .mapToObj(member -> MathArrays.ebeMultiply(weights.get(member), scaled(members.get(member), values)))
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
    }

    private static double[] least(double[] first, double[] second) {
        double[] least = new double[first.length];
        for (int row = 0; row < least.length; row++) {
            least[row] = Math.min(first[row], second[row]);
        }
        return least;
    }

    /**
     * Returns the standard deviation of each predicted margin, on the side of a level. It takes the change over several
     * deviations of the outputs, so that a comparison that does not lead the margin yet is seen too.
     */
    public double[] deviationsTowards(double level, Prediction prediction) {
        double[] margins = of(prediction.responses());
        double[] deviations = new double[margins.length];
        for (ErrorSource source : prediction.errorSources()) {
            double[] raised = of(source.responsesShiftedBy(DEVIATIONS));
            double[] lowered = of(source.responsesShiftedBy(-DEVIATIONS));
            for (int row = 0; row < deviations.length; row++) {
                double approach = margins[row] < level
                        ? Math.max(raised[row], lowered[row]) - margins[row]
                        : margins[row] - Math.min(raised[row], lowered[row]);
                deviations[row] = Math.hypot(deviations[row], Math.max(0, approach) / DEVIATIONS);
            }
        }
        return deviations;
    }

    /** Returns what the first response was divided by. */
    public double divisor() {
        return divisors[0];
    }

    int cutSetCount() {
        return cutSets.size();
    }

    List<Response> responsesOf(int cutSet) {
        return cutSets.get(cutSet);
    }

    double[] ofCutSet(int cutSet, Columns values, boolean rounded) {
        List<Response> members = cutSets.get(cutSet);
        double[] greatest = scaled(members.get(0), values);
        for (Response member : members.subList(1, members.size())) {
            double[] next = scaled(member, values);
            for (int row = 0; row < greatest.length; row++) {
                double corner =
                        rounded ? ROUNDING * Math.log1p(Math.exp(-Math.abs(greatest[row] - next[row]) / ROUNDING)) : 0;
                greatest[row] = Math.max(greatest[row], next[row]) + corner;
            }
        }
        return greatest;
    }

    /** Scales the comparisons anew from the responses at the origin, in the first row, and on the axes at a radius. */
    Margin scaledBy(Columns scan, double radius) {
        double[] scales = new double[divisors.length];
        for (int index = 0; index < scales.length; index++) {
            double[] values = Arrays.stream(scan.column(responses.get(index).index()))
                    .filter(Double::isFinite)
                    .toArray();
            double origin = values.length == 0 ? 0 : values[0];
            double slope = MathArrays.safeNorm(
                            Arrays.stream(values).map(value -> value - origin).toArray())
                    / (Math.sqrt(2) * radius);
            double scale = slope > 1e-12 * Math.abs(origin) ? slope : Math.abs(origin);
            scales[index] = scale > 0 ? Math.copySign(scale, divisors[index]) : divisors[index];
        }
        return new Margin(cutSets, responses, scales);
    }

    private double[] scaled(Response response, Columns values) {
        double[] raw = values.column(response.index());
        double divisor = divisors[responses.indexOf(response)];
        double[] scaled = new double[raw.length];
        for (int row = 0; row < scaled.length; row++) {
            scaled[row] = Double.isNaN(raw[row]) ? FAILED : Math.max(-LARGEST, Math.min(LARGEST, raw[row] / divisor));
        }
        return scaled;
    }

    private static Margin unscaled(List<List<Response>> cutSets, double sign) {
        List<Response> responses =
                cutSets.stream().flatMap(List::stream).distinct().toList();
        double[] divisors = new double[responses.size()];
        Arrays.fill(divisors, sign);
        return new Margin(cutSets, responses, divisors);
    }
}

package org.ballast.tmcmc.anchored;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.numerics.StandardNormal;
import org.ballast.tmcmc.scoring.TailLine;

/**
 * A tail's model that also doubts itself. Samples at a quantile come only from the ways of failing that matter at the
 * surveyed design, and are blind to a change that favours another. A few plain samples are not: if one of them fares
 * much worse than the quantile, a mode that was too rare to be seen may have grown as much, and the error grows by that.
 */
final class GuardedTail implements TailModel {
    static final int LOOKOUTS = 24;

    /** A change that scales a response moves its tail further than its plain samples. */
    private static final double TAIL_OVER_PLAIN = 1.5;

    /** The share of the probability that a survey may have missed, over its relative error. */
    private static final double UNSEEN_OVER_ERROR = 1.0 / 3;

    /** A lookout may fall so many deviations of the surveyed points' changes by the same cause as they do. */
    private static final double SPREADS_FORESEEN = 3;

    private final TailModel model;
    private final Margin margin;
    private final Columns lookouts;
    private final Map<Design, double[]> margins = new HashMap<>();

    /** Takes its lookouts from the plain samples of the survey. */
    GuardedTail(TailModel model, Margin margin, PlainSample plain) {
        this.model = model;
        this.margin = margin;
        PlainSample few = plain.first(LOOKOUTS);
        lookouts = few.normals();
        margins.put(plain.design(), margin.ofResponses().apply(few.responses()));
    }

    @Override
    public List<TailLine> lines(List<Design> designs) {
        List<Design> unknown = designs.stream()
                .filter(design -> !margins.containsKey(design))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            List<double[]> found = margin.across(unknown, lookouts);
            IntStream.range(0, unknown.size()).forEach(index -> margins.put(unknown.get(index), found.get(index)));
        }
        return model.lines(designs);
    }

    @Override
    public double errorOfChange(Design from, Design to) {
        List<TailLine> lines = lines(List.of(from, to));
        double[] before = Objects.requireNonNull(margins.get(from));
        double[] after = Objects.requireNonNull(margins.get(to));
        double foreseen = lines.get(1).leadOver(lines.get(0)) - SPREADS_FORESEEN * model.spreadOfChange(from, to);
        double worst = IntStream.range(0, before.length)
                .mapToDouble(row -> TAIL_OVER_PLAIN
                        * (after[row] - before[row])
                        / lines.get(0).slope())
                .filter(Double::isFinite)
                .reduce(foreseen, Math::min);
        double hazard = Band.hazard(lines.get(0).beta());
        double unseenShare = UNSEEN_OVER_ERROR * hazard * model.standardError();
        double growth = Math.expm1(Math.min(StandardNormal.FARTHEST, hazard * (foreseen - worst)));
        return Math.hypot(model.errorOfChange(from, to), Math.log1p(unseenShare * growth) / hazard);
    }

    @Override
    public double standardError() {
        return model.standardError();
    }

    @Override
    public boolean isSmooth() {
        return model.isSmooth();
    }

    @Override
    public boolean knowsRegions() {
        return model.knowsRegions();
    }

    @Override
    public int samples() {
        return model.samples() + lookouts.size();
    }
}

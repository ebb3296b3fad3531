package org.ballast.tsm;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.problem.Mapping;
import org.ballast.api.problem.Response;
import org.ballast.numerics.RandomInputs;
import org.ballast.numerics.tail.Margin;
import org.ballast.numerics.tail.Site;
import org.ballast.numerics.tail.Tail;
import org.ballast.tsm.shifted.Approximation;

/**
 * A rule as the paper has it (Eq. 10): its margin at the means, less a shift. Both are divided by the margin's slope at the design
 * where the scale was taken, so that a shift is roughly in units of beta.
 */
record Threshold(Mapping mapping, Margin margin, double slope, Columns normals, double shift) implements Approximation {
    static Threshold unshifted(Mapping mapping, Tail tail, Site site) {
        return new Threshold(mapping, tail.margin(), tail.slope(), means(mapping, site), 0);
    }

    Threshold withShift(double other) {
        return new Threshold(mapping, margin, slope, normals, other);
    }

    /** Returns the shift that would make the shifted margin equal the tail's quantile at the tail's site. */
    double shiftFor(Tail tail, Site site) {
        double quantile = tail.quantile() * tail.margin().divisor() / margin.divisor();
        return (margin.of(site.responses(means(mapping, site), responses()))[0] - quantile) / slope;
    }

    @Override
    public List<Response> responses() {
        return margin.responses();
    }

    @Override
    public double value(Columns responses) {
        return margin.of(responses)[0] / slope - shift;
    }

    @Override
    public double[] influences(Columns responses, Columns changed) {
        return new double[] {miss(responses, changed)};
    }

    @Override
    public double miss(Columns predicted, Columns observed) {
        return value(observed) - value(predicted);
    }

    @Override
    public Approximation movedTo(Site site) {
        return new Threshold(mapping, margin, slope, means(mapping, site), shift);
    }

    private static Columns means(Mapping mapping, Site site) {
        return Columns.ofRows(site.dimension(), List.of(new RandomInputs(mapping, site.design()).means()));
    }
}

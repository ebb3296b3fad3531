package org.ballast.tsm.shifted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.numerics.standin.ErrorSource;
import org.ballast.numerics.standin.Prediction;
import org.ballast.numerics.standin.StandIn;
import org.ballast.numerics.tail.Tail;

/** The approximations of all of a formulation's terms about one design, and their values at others. */
public record Terms(StandIn standIn, List<Approximation> approximations) {
    /** Noise is averaged out by repeated calls only down to this share of itself; the rest is left alone. */
    public static final double IRREDUCIBLE_NOISE = 0.35;

    /** The values of the terms, and how far below and above each could be. */
    record Ranges(double[] values, double[] below, double[] above) {}

    public Approximation get(int term) {
        return approximations.get(term);
    }

    public int size() {
        return approximations.size();
    }

    public double[] values(Design design) {
        return values(List.of(design), IntStream.range(0, size()).boxed().toList())
                .get(0);
    }

    /** Returns by how much a criterion changes if each of its terms is off by so much, independently. */
    public double effect(Criterion criterion, Design design, double[] values, double[] errors) {
        double squares = 0;
        for (int term : criterion.terms()) {
            double change = (with(criterion, design, values, term, errors[term])
                            - with(criterion, design, values, term, -errors[term]))
                    / 2;
            squares += errors[term] == 0 || Double.isNaN(change) ? 0 : change * change;
        }
        return Math.sqrt(squares);
    }

    /** Returns the standard error of a term's change between two designs, if tail points carry it, and else 0. */
    double scatter(int term, Design from, Design to) {
        Approximation approximation = get(term);
        if (approximation.tail().flatMap(Tail::sample).isEmpty()) {
            return 0;
        }
        Columns before = standIn.predict(Points.at(from, approximation.normals()), approximation.responses())
                .responses();
        Columns after = standIn.predict(Points.at(to, approximation.normals()), approximation.responses())
                .responses();
        return MathArrays.safeNorm(approximation.influences(before, after));
    }

    /** Evaluates a criterion with one term changed. */
    double with(Criterion criterion, Design design, double[] values, int term, double change) {
        double[] changed = values.clone();
        changed[term] += change;
        return criterion.formula().value(design, statistics(changed));
    }

    double[] statistics(double[] values) {
        double[] statistics = new double[values.length];
        for (int term = 0; term < statistics.length; term++) {
            statistics[term] = get(term).statistic(values[term]);
        }
        return statistics;
    }

    double[] unitsPerBeta(double beta) {
        return approximations.stream()
                .mapToDouble(approximation -> beta * approximation.unitPerBeta())
                .toArray();
    }

    /** Returns the values of some terms at each design, and zero for the others. */
    List<double[]> values(List<Design> designs, List<Integer> wanted) {
        return ranges(designs, wanted, 0).stream().map(Ranges::values).toList();
    }

    /** Returns the values of some terms at each design, with their ranges over so many deviations of the stand-in. */
    List<Ranges> ranges(List<Design> designs, List<Integer> wanted, double deviations) {
        List<Ranges> ranges = designs.stream()
                .map(design -> new Ranges(new double[size()], new double[size()], new double[size()]))
                .toList();
        for (int term : new TreeSet<>(wanted)) {
            Approximation approximation = get(term);
            Prediction prediction = standIn.predict(points(approximation, designs), approximation.responses());
            double[] values = valuesOf(approximation, prediction.responses());
            for (int design = 0; design < values.length; design++) {
                ranges.get(design).values()[term] = values[design];
            }
            for (ErrorSource source : deviations > 0 ? prediction.errorSources() : List.<ErrorSource>of()) {
                widen(ranges, term, source, deviations);
            }
        }
        return ranges;
    }

    private void widen(List<Ranges> ranges, int term, ErrorSource source, double deviations) {
        Approximation approximation = get(term);
        int count = approximation.normals().size();
        double[] errors = new double[count * ranges.size()];
        for (int from = 0; from < errors.length; from += count) {
            double[] shared = approximation.sharedErrors(Arrays.copyOfRange(source.deviations(), from, from + count));
            for (int row = 0; row < count; row++) {
                errors[from + row] = deviations * Math.max(0, shared[row] - IRREDUCIBLE_NOISE * source.noise());
            }
        }
        double[] raised = valuesOf(approximation, source.responsesShiftedBy(errors));
        double[] lowered = valuesOf(approximation, source.responsesShiftedBy(MathArrays.scale(-1, errors)));
        for (int design = 0; design < raised.length; design++) {
            Ranges range = ranges.get(design);
            double value = range.values()[term];
            range.below()[term] =
                    Math.hypot(range.below()[term], Math.max(0, value - Math.min(raised[design], lowered[design])));
            range.above()[term] =
                    Math.hypot(range.above()[term], Math.max(0, Math.max(raised[design], lowered[design]) - value));
        }
    }

    private static double[] valuesOf(Approximation approximation, Columns responses) {
        int count = approximation.normals().size();
        double[] values = new double[responses.size() / count];
        Arrays.setAll(values, design -> approximation.value(responses.slice(design * count, (design + 1) * count)));
        return values;
    }

    private static Points points(Approximation approximation, List<Design> designs) {
        Columns normals = approximation.normals();
        List<Design> repeated = new ArrayList<>(designs.size() * normals.size());
        designs.forEach(
                design -> repeated.addAll(Collections.nCopies(normals.size(), approximation.designFor(design))));
        return new Points(repeated, Columns.concat(Collections.nCopies(designs.size(), normals)));
    }
}

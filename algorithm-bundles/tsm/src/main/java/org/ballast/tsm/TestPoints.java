package org.ballast.tsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.problem.Mapping;
import org.ballast.api.problem.Points;
import org.ballast.numerics.standin.Calls;
import org.ballast.numerics.tail.ImportanceSample;
import org.ballast.numerics.tail.Site;
import org.ballast.numerics.tail.Tail;
import org.ballast.tsm.doubt.Probe;
import org.ballast.tsm.shifted.Approximation;
import org.ballast.tsm.shifted.Optimum;

/**
 * Places calls that test the surrogates: among the likely points on or inside a limit state, the farthest from every call so far.
 * Distance, unlike a surrogate's variance, also points along inputs that the surrogate believes to be idle, where a second mode of
 * failure may hide.
 */
final class TestPoints {
    /** The points lie between so much beta beyond the limit state and, unless they may lie anywhere, so much inside it. */
    private static final double BEYOND = 0.2;

    private static final double INSIDE = 1.5;

    /** A prediction may miss by this share of its distance from the limit. */
    private static final double SHARE_OF_DISTANCE = 0.2;

    private static final int MOST_CANDIDATES = 512;

    /** An input that is not random is measured in this share of its range. */
    private static final double DESIGN_UNIT = 0.05;

    private TestPoints() {}

    /**
     * A term that is to be tested.
     *
     * @param passed the tests that it has passed near the present design. Every other one may lie anywhere on the safe side.
     */
    record Open(Probe probe, int passed) {}

    /** Returns so many tests, for the open terms in turn; fewer if no new point is left. */
    static List<Probe> choose(List<Open> open, int count, Optimum optimum, Calls calls) {
        Mapping mapping = optimum.problem().formulation().problem().mapping();
        List<Probe> tests = new ArrayList<>();
        Columns taken = calls.inputs();
        for (int turn = 0; turn < count * open.size() && tests.size() < count; turn++) {
            Probe probe = open.get(turn % open.size()).probe();
            boolean anywhere = (open.get(turn % open.size()).passed() + turn / open.size()) % 2 == 1;
            Approximation term = optimum.problem().terms().get(probe.term());
            Columns candidates = candidates(term, anywhere ? Double.POSITIVE_INFINITY : INSIDE);
            Columns inputs =
                    mapping.realize(Points.at(probe.design(), candidates)).modelInputs();
            ArrayRealVector distances = new ArrayRealVector(squaredDistances(inputs, taken), false);
            if (distances.getMaxValue() > 0) {
                int farthest = distances.getMaxIndex();
                double acceptableMiss = Math.max(
                        probe.acceptableMiss(),
                        SHARE_OF_DISTANCE * inside(term, optimum.site(), candidates.select(farthest)));
                tests.add(new Probe(
                        probe.term(), probe.design(), candidates.row(farthest), probe.urgency(), acceptableMiss));
                taken = Columns.concat(List.of(taken, inputs.select(farthest)));
            }
        }
        return tests;
    }

    /** Returns how far a point is on the safe side of a tail's quantile, in the term's unit. */
    private static double inside(Approximation term, Site site, Columns point) {
        return term.tail()
                .map(tail -> term.unitPerBeta()
                        * (tail.margin().of(site.responses(point, term.responses()))[0] - tail.quantile())
                        / tail.slope())
                .orElse(0.0);
    }

    private static Columns candidates(Approximation term, double mostInside) {
        Optional<Columns> likely =
                term.tail().flatMap(tail -> tail.sample().map(sample -> likelyPoints(tail, sample, mostInside)));
        return likely.filter(points -> points.size() > 0).orElse(term.normals());
    }

    private static Columns likelyPoints(Tail tail, ImportanceSample sample, double mostInside) {
        // Across the limit state the points are standard normal; this is the mean of their squared distance and two
        // deviations.
        int across = sample.normals().width() - 1;
        double radius = Math.sqrt(Math.pow(tail.beta() + BEYOND, 2) + across + 2 * Math.sqrt(2.0 * across));
        int[] rows = IntStream.range(0, sample.margins().length)
                .filter(row -> {
                    double inside = (sample.margins()[row] - tail.quantile()) / tail.slope();
                    return inside > -BEYOND
                            && inside < mostInside
                            && MathArrays.safeNorm(sample.normals().row(row)) < radius;
                })
                .toArray();
        int stride = 1 + rows.length / MOST_CANDIDATES;
        return sample.normals()
                .select(IntStream.range(0, rows.length)
                        .filter(index -> index % stride == 0)
                        .map(index -> rows[index])
                        .toArray());
    }

    /** Returns for each point the squared distance to the nearest call, each input being measured by its scatter among the points. */
    private static double[] squaredDistances(Columns points, Columns calls) {
        double[] units = new double[points.width()];
        Arrays.setAll(units, input -> unit(points.column(input), calls.column(input)));
        double[] nearest = new double[points.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int call = 0; call < calls.size(); call++) {
            double[] distances = new double[points.size()];
            for (int input = 0; input < units.length; input++) {
                for (int row = 0; row < distances.length; row++) {
                    double difference = (points.column(input)[row] - calls.column(input)[call]) / units[input];
                    distances[row] += difference * difference;
                }
            }
            Arrays.setAll(nearest, row -> Math.min(nearest[row], distances[row]));
        }
        return nearest;
    }

    private static double unit(double[] amongPoints, double[] amongCalls) {
        if (StatUtils.max(amongPoints) > StatUtils.min(amongPoints)) {
            return Math.sqrt(StatUtils.populationVariance(amongPoints));
        }
        double range = StatUtils.max(amongCalls) - StatUtils.min(amongCalls);
        return range > 0 ? DESIGN_UNIT * range : 1;
    }
}

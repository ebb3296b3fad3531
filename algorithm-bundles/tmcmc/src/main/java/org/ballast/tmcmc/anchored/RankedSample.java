package org.ballast.tmcmc.anchored;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Points of normal space in rising order of a margin, each standing for some probability. */
final class RankedSample {
    /** A sample of the margin.  */
    record Point(double[] normal, double margin, double probability) {}

    private final List<Point> points;
    private final double[] cumulative;

    RankedSample(Stream<Point> unordered) {
        points = unordered.sorted(Comparator.comparingDouble(Point::margin)).toList();
        cumulative = points.stream().mapToDouble(Point::probability).toArray();
        for (int rank = 1; rank < cumulative.length; rank++) {
            cumulative[rank] += cumulative[rank - 1];
        }
    }

    /** Returns the point below which lies so much probability, or the last one. */
    Point at(double probability) {
        int found = Arrays.binarySearch(cumulative, probability);
        return points.get(Math.min(points.size() - 1, found >= 0 ? found : -found - 1));
    }

    double quantile(double probability) {
        return at(probability).margin();
    }

    /** Returns the probability that each point with a negative margin stands for. */
    double[] failures() {
        return points.stream()
                .filter(point -> point.margin() < 0)
                .mapToDouble(Point::probability)
                .toArray();
    }

    double failureProbability() {
        return Arrays.stream(failures()).sum();
    }

    /** Counts the different points with exactly this margin: a chain that stays put repeats a margin too. */
    long distinctPointsAt(double margin) {
        return points.stream()
                .filter(point -> point.margin() == margin)
                .mapToDouble(point -> point.normal()[0])
                .distinct()
                .count();
    }
}

package org.ballast.numerics.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.numerics.tail.Sphere.Minimum;

/** Keeps track of all the inverse design points of a margin: it follows the known ones and looks for further ones. */
final class MinimumSearch {
    private static final int MOST_PER_CUT_SET = 6;
    private static final int SEEDS = 3;

    /** An axis is worth a descent if the known minima leave this share of the deepest drop unexplained on it. */
    private static final double UNEXPLAINED_SHARE = 0.3;

    private final Sphere sphere;
    private final Columns axes;
    private final Columns scan;
    private final List<Minimum> minima = new ArrayList<>();

    MinimumSearch(Site site, Margin unscaled, double radius) {
        axes = Sphere.axes(site.dimension(), radius);
        scan = site.responses(axes, unscaled.responses());
        sphere = new Sphere(site, unscaled.scaledBy(scan, radius), radius);
    }

    Sphere sphere() {
        return sphere;
    }

    /** Returns the minima, lowest first. */
    List<Minimum> minima() {
        return minima.stream()
                .sorted(Comparator.comparingDouble(Minimum::value))
                .toList();
    }

    /** Descends from the earlier minima; and from the axes, if there are none or if asked to look about. */
    void follow(List<Minimum> earlier, boolean lookAbout) {
        earlier.forEach(minimum -> add(sphere.descend(minimum.cutSet(), minimum.point())));
        for (int cutSet = 0; cutSet < sphere.margin().cutSetCount(); cutSet++) {
            double[] values = sphere.margin().ofCutSet(cutSet, scan, true);
            double[] downhill = new double[axes.width()];
            Arrays.setAll(downhill, axis -> values[2 * axis + 2] - values[2 * axis + 1]);
            double[] aim = sphere.onSphere(downhill);
            if (of(cutSet).stream().noneMatch(known -> MathArrays.linearCombination(known.point(), aim) > 0)) {
                add(sphere.descend(cutSet, aim));
            }
            if (lookAbout || earlier.isEmpty()) {
                descendFromUnexplainedAxes(cutSet, values);
            }
        }
    }

    /** Descends from a failing point, and says whether that led to a new region. */
    boolean tryFrom(double[] point) {
        Columns responses = sphere.site()
                .responses(
                        Columns.ofRows(point.length, List.of(point)),
                        sphere.margin().responses());
        double[] values = new double[sphere.margin().cutSetCount()];
        Arrays.setAll(values, cutSet -> sphere.margin().ofCutSet(cutSet, responses, false)[0]);
        return add(sphere.descend(new ArrayRealVector(values, false).getMinIndex(), point));
    }

    private void descendFromUnexplainedAxes(int cutSet, double[] values) {
        for (int seed = 0; seed < SEEDS; seed++) {
            double[] unexplained = new double[values.length];
            Arrays.setAll(
                    unexplained, row -> values[0] - values[row] - explainedDrop(cutSet, values[0], axes.row(row)));
            int row = new ArrayRealVector(unexplained, false).getMaxIndex();
            double deepest = values[0]
                    - of(cutSet).stream().mapToDouble(Minimum::value).min().orElse(values[0]);
            if (row == 0
                    || unexplained[row] <= UNEXPLAINED_SHARE * deepest
                    || !add(sphere.descend(cutSet, axes.row(row)))) {
                return;
            }
        }
    }

    /** Returns how far the margin would fall from the origin to a point if it were a plane toward each known minimum. */
    private double explainedDrop(int cutSet, double atOrigin, double[] point) {
        double squaredRadius = sphere.radius() * sphere.radius();
        return of(cutSet).stream()
                .mapToDouble(known ->
                        (atOrigin - known.value()) * MathArrays.linearCombination(known.point(), point) / squaredRadius)
                .reduce(0, Math::max);
    }

    private boolean add(Minimum found) {
        List<Minimum> siblings = of(found.cutSet());
        Optional<Minimum> rival = siblings.stream().filter(found::isNear).findFirst();
        boolean isNew = rival.isEmpty();
        if (isNew && siblings.size() >= MOST_PER_CUT_SET) {
            rival = siblings.stream().max(Comparator.comparingDouble(Minimum::value));
        }
        if (rival.isPresent() && rival.get().value() <= found.value()) {
            return false;
        }
        rival.ifPresent(minima::remove);
        minima.add(found);
        return isNew;
    }

    private List<Minimum> of(int cutSet) {
        return minima.stream().filter(minimum -> minimum.cutSet() == cutSet).toList();
    }
}

package org.ballast.numerics.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.numerics.reliability.Gaussian;
import org.ballast.numerics.reliability.ImportanceMixture;

/**
 * Weighted points about the regions of failure, with the margin at each. A quarter of them spread widely about the origin, to
 * meet regions that are not known.
 *
 * @param weights they add up to the probability of any set of points
 */
public record ImportanceSample(Columns normals, double[] weights, double[] margins) {
    private static final int BLOCKS = 16;
    private static final int WIDE_BLOCKS = 4;
    static final double LEAST_SHARE = 1e-3;

    static ImportanceSample about(List<Region> regions, Sphere sphere, int size) {
        Site site = sphere.site();
        List<Region> sampled =
                regions.stream().filter(region -> region.share() > LEAST_SHARE).toList();
        double totalClaim = sampled.stream()
                .mapToDouble(region -> Math.sqrt(region.share()))
                .sum();
        List<Columns> points = new ArrayList<>();
        List<ImportanceMixture.Part> parts = new ArrayList<>();
        for (Region region : sampled) {
            long blocks = Math.max(1, Math.round((BLOCKS - WIDE_BLOCKS) * Math.sqrt(region.share()) / totalClaim));
            int count = (int) blocks * size / BLOCKS;
            points.add(movedTo(region.centre(), site.normals().first(count)));
            parts.add(new ImportanceMixture.Part(Gaussian.about(region.centre()), count));
        }
        int wideCount = WIDE_BLOCKS * size / BLOCKS;
        double width = Math.sqrt(1 + sphere.radius() * sphere.radius() / site.dimension());
        points.add(widened(site.normals().first(wideCount), width));
        parts.add(new ImportanceMixture.Part(Gaussian.round(new double[site.dimension()], width), wideCount));
        Columns normals = Columns.concat(points);
        double[] weights = MathArrays.scale(
                1.0 / normals.size(), ImportanceMixture.of(parts).weights(normals));
        return new ImportanceSample(
                normals,
                weights,
                sphere.margin().of(site.responses(normals, sphere.margin().responses())));
    }

    /** Returns the value that the margin stays below with this probability. */
    double quantile(double probability) {
        double[] sorted = margins.clone();
        Arrays.sort(sorted);
        int below = 0;
        int above = sorted.length - 1;
        while (above - below > 1) {
            int middle = (below + above) / 2;
            if (probabilityUpTo(sorted[middle]) < probability) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return (sorted[below] + sorted[above]) / 2;
    }

    /** Returns the failing point that the mixture covers worst. */
    double[] heaviestUpTo(double level) {
        int heaviest = IntStream.range(0, margins.length)
                .filter(row -> margins[row] <= level)
                .reduce((best, row) -> weights[row] > weights[best] ? row : best)
                .orElse(0);
        return normals.row(heaviest);
    }

    /** Picks some of the rows by systematic resampling, so that those picked are equally likely. */
    List<double[]> resample(List<Integer> rows, int count) {
        double spacing = rows.stream().mapToDouble(row -> weights[row]).sum() / count;
        List<double[]> picked = new ArrayList<>();
        double passed = 0;
        for (int row : rows) {
            passed += weights[row];
            while (passed > (picked.size() + 0.5) * spacing && picked.size() < count) {
                picked.add(normals.row(row));
            }
        }
        return picked;
    }

    private double probabilityUpTo(double level) {
        double probability = 0;
        for (int row = 0; row < margins.length; row++) {
            probability += margins[row] <= level ? weights[row] : 0;
        }
        return probability;
    }

    /** Reflects the points so that their first, most even coordinate runs across the limit state, and moves them there. */
    private static Columns movedTo(double[] centre, Columns base) {
        double[] mirror = MathArrays.scale(1 / MathArrays.safeNorm(centre), centre);
        mirror[0] += Math.copySign(1, mirror[0]);
        double[] along = new double[base.size()];
        for (int axis = 0; axis < centre.length; axis++) {
            double[] column = base.column(axis);
            double factor = mirror[axis] / Math.abs(mirror[0]);
            for (int row = 0; row < along.length; row++) {
                along[row] += factor * column[row];
            }
        }
        double[][] moved = new double[centre.length][along.length];
        for (int axis = 0; axis < centre.length; axis++) {
            double[] column = base.column(axis);
            for (int row = 0; row < along.length; row++) {
                moved[axis][row] = centre[axis] + column[row] - mirror[axis] * along[row];
            }
        }
        return Columns.of(along.length, moved);
    }

    private static Columns widened(Columns base, double factor) {
        double[][] columns = new double[base.width()][];
        Arrays.setAll(columns, axis -> MathArrays.scale(factor, base.column(axis)));
        return Columns.of(base.size(), columns);
    }
}

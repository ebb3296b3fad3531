package org.ballast.robust;

import java.util.Arrays;
import org.ballast.api.RandomStream;
import org.ballast.numerics.Vectors;

/**
 * A plane plus the rounded maximum of several others, over standardized values: the shape of an output that is the
 * largest of many stresses.
 *
 * @param planes the shared plane and then the facets, each with a slope for every input and last its height
 */
record Facets(double[][] planes) {
    /** How far a crease is rounded off, in deviations of the output. It lets a facet that nearly wins learn too. */
    static final double ROUNDING = 0.1;

    private static final double NEGLIGIBLE_GAP = 10 * ROUNDING;

    /**
     * The values at some points.
     *
     * @param shares for each plane, its part in each value; all ones for the shared plane
     */
    record Values(double[] heights, double[][] shares) {}

    /** Returns small random facets, so that training can pull them apart. */
    static Facets random(int facets, int inputs, RandomStream random) {
        double[][] planes = new double[facets + 1][inputs + 1];
        for (int plane = 1; plane <= facets; plane++) {
            Arrays.setAll(planes[plane], input -> ROUNDING * random.nextNormal());
        }
        return new Facets(planes);
    }

    Facets copy() {
        return new Facets(Arrays.stream(planes).map(double[]::clone).toArray(double[][]::new));
    }

    /** Takes a column for each input, and last a column of ones. */
    Values at(double[][] columns) {
        int size = columns[0].length;
        double[][] levels = new double[planes.length][size];
        double[] highest = new double[size];
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        for (int plane = 0; plane < planes.length; plane++) {
            Vectors.combine(levels[plane], 1, planes[plane], columns);
            if (plane > 0) {
                raise(highest, levels[plane]);
            }
        }
        double[] totals = new double[size];
        for (int plane = 1; plane < planes.length; plane++) {
            exponentiate(levels[plane], highest);
            Vectors.add(totals, 1, levels[plane]);
        }
        double[] heights = new double[size];
        for (int row = 0; row < size; row++) {
            heights[row] = levels[0][row] + highest[row] + ROUNDING * Math.log(totals[row]);
        }
        Arrays.fill(levels[0], 1);
        for (int plane = 1; plane < planes.length; plane++) {
            divide(levels[plane], totals);
        }
        return new Values(heights, levels);
    }

    private static void raise(double[] highest, double[] levels) {
        for (int row = 0; row < highest.length; row++) {
            highest[row] = Math.max(highest[row], levels[row]);
        }
    }

    private static void exponentiate(double[] levels, double[] highest) {
        for (int row = 0; row < levels.length; row++) {
            double gap = highest[row] - levels[row];
            levels[row] = gap < NEGLIGIBLE_GAP ? Math.exp(-gap / ROUNDING) : 0;
        }
    }

    private static void divide(double[] values, double[] divisors) {
        for (int row = 0; row < values.length; row++) {
            values[row] /= divisors[row];
        }
    }

    /** Returns the derivative by one input at the points of some values. */
    double[] slopes(Values values, int input) {
        double[] slopes = new double[values.heights().length];
        double[] own = Arrays.stream(planes).mapToDouble(plane -> plane[input]).toArray();
        Vectors.combine(slopes, 1, own, values.shares());
        return slopes;
    }
}

package org.ballast.sdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ballast.api.distribution.Distribution;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.UsableInput;

/**
 * A rule for expectations of piecewise polynomials under one law. It integrates in normal space, where no density is
 * singular, by Gauss-Legendre panels that end at every knot.
 *
 * @param points values of the input, on its scale from -1 to 1
 * @param weights adding up to 1
 */
record LawQuadrature(double[] points, double[] weights) {
    private static final int NORMAL_REACH = 9;
    private static final int POINTS_PER_PANEL = 12;
    private static final int UNIFORM_PANELS = 4;

    /** Takes knots on the input's scale from -1 to 1. */
    static LawQuadrature of(UsableInput axis, double[] knots) {
        Optional<Distribution> known = axis.law().filter(law -> law.standardDeviation() > 0);
        if (known.isEmpty()) {
            DoubleStream grid =
                    IntStream.rangeClosed(0, UNIFORM_PANELS).mapToDouble(edge -> 2.0 * edge / UNIFORM_PANELS - 1);
            return panels(DoubleStream.concat(grid, Arrays.stream(knots)), point -> 1);
        }
        Distribution law = known.get();
        DoubleStream grid = IntStream.rangeClosed(-NORMAL_REACH, NORMAL_REACH).asDoubleStream();
        DoubleStream breaks = Arrays.stream(knots)
                .map(knot -> law.toNormal(axis.centre() + knot * axis.halfRange()))
                .filter(normal -> Math.abs(normal) < NORMAL_REACH);
        LawQuadrature normal =
                panels(DoubleStream.concat(grid, breaks), point -> Math.exp(StandardNormal.logDensity(point)));
        return new LawQuadrature(axis.scale(law.fromNormal(normal.points)), normal.weights);
    }

    private static LawQuadrature panels(DoubleStream ends, DoubleUnaryOperator density) {
        double[] edges = ends.sorted().distinct().toArray();
        GaussIntegrator panel = new GaussIntegratorFactory().legendre(POINTS_PER_PANEL);
        double[] points = new double[(edges.length - 1) * POINTS_PER_PANEL];
        double[] weights = new double[points.length];
        for (int index = 0; index < points.length; index++) {
            int edge = index / POINTS_PER_PANEL;
            int node = index % POINTS_PER_PANEL;
            double halfWidth = (edges[edge + 1] - edges[edge]) / 2;
            points[index] = edges[edge] + halfWidth * (1 + panel.getPoint(node));
            weights[index] = halfWidth * panel.getWeight(node) * density.applyAsDouble(points[index]);
        }
        Vectors.scale(weights, 1 / Arrays.stream(weights).sum());
        return new LawQuadrature(points, weights);
    }

    /**
     * Orthonormalizes the constant and the given functions, in that order.
     *
     * @param functions each as its values at the points
     * @return for each function its coordinates in the orthonormal basis, the first being its mean. With the constant's
     *     row these are the Cholesky factor of the moment matrix, found here without squaring its condition number.
     */
    double[][] coordinates(List<double[]> functions) {
        List<double[]> orthonormal = new ArrayList<>();
        double[] roots = Arrays.stream(weights).map(Math::sqrt).toArray();
        orthonormal.add(roots);
        double[][] coordinates = new double[functions.size()][];
        for (int index = 0; index < coordinates.length; index++) {
            double[] remainder = ColumnMath.product(functions.get(index), roots);
            double length = Math.sqrt(Vectors.dot(remainder, remainder));
            double[] row = new double[index + 2];
            for (int pass = 0; pass < 2; pass++) {
                for (int earlier = 0; earlier <= index; earlier++) {
                    double overlap = Vectors.dot(remainder, orthonormal.get(earlier));
                    Vectors.add(remainder, -overlap, orthonormal.get(earlier));
                    row[earlier] += overlap;
                }
            }
            double rest = Math.sqrt(Vectors.dot(remainder, remainder));
            row[index + 1] = rest > 1e-12 * length ? rest : 0;
            orthonormal.add(Vectors.times(row[index + 1] > 0 ? 1 / rest : 0, remainder));
            coordinates[index] = row;
        }
        return coordinates;
    }
}

package org.ballast.numerics.regression;

import java.util.Arrays;
import org.ballast.api.distribution.Distribution;
import org.ballast.numerics.Vectors;

/**
 * The polynomials that are orthonormal under one law, held as their three-term recurrence. Immutable.
 *
 * <p>The recurrence comes from the discretized Stieltjes procedure (Gautschi 1982), on the trapezoidal rule in standard
 * normal space. Arguments are cut off 10,000 deviations from the mean, so that values stay finite.
 */
public final class OrthonormalPolynomials {
    /** No family goes beyond this degree. */
    public static final int HIGHEST_DEGREE = 30;

    private static final double REACH = 20;
    private static final int NODES = 1281;
    private static final double NEGLIGIBLE_END = 1e-6;
    private static final double FARTHEST = 1e4;

    private final double mean;
    private final double deviation;
    private final double[] shifts;
    private final double[] norms;

    private OrthonormalPolynomials(double mean, double deviation, double[] shifts, double[] norms) {
        this.mean = mean;
        this.deviation = deviation;
        this.shifts = shifts;
        this.norms = norms;
    }

    /** Returns the Legendre polynomials of an interval. */
    public static OrthonormalPolynomials uniform(double centre, double halfWidth) {
        double[] norms = new double[HIGHEST_DEGREE + 1];
        for (int degree = 1; degree <= HIGHEST_DEGREE; degree++) {
            norms[degree] = degree * Math.sqrt(3 / (4.0 * degree * degree - 1));
        }
        return new OrthonormalPolynomials(centre, halfWidth / Math.sqrt(3), new double[HIGHEST_DEGREE], norms);
    }

    /** Returns the polynomials of a law, up to the degree whose norm the rule can still integrate. */
    public static OrthonormalPolynomials of(Distribution law) {
        double[] normals = new double[NODES];
        Arrays.setAll(normals, node -> REACH * (2.0 * node / (NODES - 1) - 1));
        double[] values = law.fromNormal(normals);
        double mean = law.mean();
        double deviation = law.standardDeviation();
        double[] nodes = new double[NODES];
        double[] rootWeights = new double[NODES];
        for (int node = 0; node < NODES; node++) {
            nodes[node] = (values[node] - mean) / deviation;
            rootWeights[node] = Math.exp(-0.25 * normals[node] * normals[node]);
        }
        Vectors.scale(rootWeights, 1 / Math.sqrt(Vectors.dot(rootWeights, rootWeights)));
        return stieltjes(mean, deviation, nodes, rootWeights);
    }

    private static OrthonormalPolynomials stieltjes(
            double mean, double deviation, double[] nodes, double[] rootWeights) {
        double[] shifts = new double[HIGHEST_DEGREE];
        double[] norms = new double[HIGHEST_DEGREE + 1];
        double[] previous = new double[NODES];
        double[] current = rootWeights;
        int degree = 0;
        for (; degree < HIGHEST_DEGREE; degree++) {
            double[] next = new double[NODES];
            for (int node = 0; node < NODES; node++) {
                next[node] = nodes[node] * current[node] - norms[degree] * previous[node];
            }
            shifts[degree] = Vectors.dot(next, current);
            Vectors.add(next, -shifts[degree], current);
            norms[degree + 1] = Math.sqrt(Vectors.dot(next, next));
            Vectors.scale(next, 1 / norms[degree + 1]);
            if (!(Math.abs(next[0]) + Math.abs(next[NODES - 1]) < NEGLIGIBLE_END)) {
                break;
            }
            previous = current;
            current = next;
        }
        return new OrthonormalPolynomials(mean, deviation, Arrays.copyOf(shifts, degree), norms);
    }

    public int highestDegree() {
        return shifts.length;
    }

    /** Returns a column of values for each degree from 0 to the given one. */
    public double[][] values(double[] arguments, int degree) {
        double[][] values = new double[degree + 1][arguments.length];
        Arrays.fill(values[0], 1);
        if (degree > 0) {
            double[] standard = standardize(arguments);
            for (int lower = 0; lower < degree; lower++) {
                recur(values, lower, standard);
            }
        }
        return values;
    }

    /** Returns a column of derivatives for each degree from 0 to the given one. */
    public double[][] derivatives(double[] arguments, int degree) {
        double[] standard = standardize(arguments);
        double[][] values = values(arguments, degree);
        double[][] derivatives = new double[degree + 1][arguments.length];
        for (int lower = 0; lower < degree; lower++) {
            recur(derivatives, lower, standard);
            Vectors.add(derivatives[lower + 1], 1 / (deviation * norms[lower + 1]), values[lower]);
        }
        return derivatives;
    }

    private void recur(double[][] columns, int degree, double[] standard) {
        double[] previous = columns[Math.max(0, degree - 1)];
        double[] current = columns[degree];
        double[] next = columns[degree + 1];
        double shift = shifts[degree];
        double norm = norms[degree];
        double factor = 1 / norms[degree + 1];
        for (int row = 0; row < next.length; row++) {
            next[row] = ((standard[row] - shift) * current[row] - norm * previous[row]) * factor;
        }
    }

    private double[] standardize(double[] arguments) {
        double[] standard = new double[arguments.length];
        double factor = 1 / deviation;
        for (int row = 0; row < standard.length; row++) {
            standard[row] = Math.max(-FARTHEST, Math.min(FARTHEST, (arguments[row] - mean) * factor));
        }
        return standard;
    }
}

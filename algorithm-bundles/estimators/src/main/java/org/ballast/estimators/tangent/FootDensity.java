package org.ballast.estimators.tangent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.ballast.api.Columns;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.reliability.Gaussian;
import org.ballast.numerics.reliability.ImportanceMixture;
import org.ballast.numerics.reliability.SubspaceDensity;

/**
 * The importance density of some tangent planes, in the span of their feet. A failing point is a foot plus standard
 * normal noise, so each distinct foot gets a unit density. Two broad ones reach the ways to fail that lie between the
 * feet: one with the feet's own covariance, and one that is about as wide along their weak axes as along the strong.
 */
final class FootDensity {
    /** An axis is kept if some foot reaches so far along it. */
    private static final double LEAST_REACH = 0.4;

    private static final int MOST_AXES = 60;

    /** A unit density covers the feet within this distance of its own. */
    private static final double SAME_FOOT = 1;

    private static final double FEET_SHARE = 0.6;
    private static final double FITTED_SHARE = 0.15;
    private static final double FLAT_SHARE = 0.25;

    /** A tangent misplaces a boundary that bends, so the feet are moved out by whichever of these fits best. */
    private static final List<Double> STRETCHES = List.of(1.0, 1.15, 1.3, 1.5);

    private final List<double[]> axes;
    private final List<double[]> reducedFeet = new ArrayList<>();

    FootDensity(List<Foot> feet) {
        axes = principalAxes(feet.stream().map(Foot::point).toList());
        for (Foot foot : feet) {
            double[] reduced = reduce(foot.point());
            reducedFeet.add(reduced);
            if (foot.mirrored()) {
                reducedFeet.add(Vectors.times(-1, reduced));
            }
        }
    }

    int axisCount() {
        return axes.size();
    }

    /** Returns the density under which some equally likely points of the tail are likeliest. */
    SubspaceDensity fittedTo(List<double[]> typicalPoints) {
        Columns points = Columns.ofRows(
                axes.size(), typicalPoints.stream().map(this::reduce).toList());
        List<ImportanceMixture> candidates =
                STRETCHES.stream().map(this::mixture).toList();
        return new SubspaceDensity(
                axes,
                Collections.min(candidates, Comparator.comparingDouble(mixture -> sumOfLogWeights(mixture, points))));
    }

    private static double sumOfLogWeights(ImportanceMixture mixture, Columns points) {
        return Arrays.stream(mixture.weights(points)).map(Math::log).sum();
    }

    private double[] reduce(double[] point) {
        return Vectors.product(axes.toArray(double[][]::new), point);
    }

    private ImportanceMixture mixture(double stretch) {
        List<double[]> reduced =
                reducedFeet.stream().map(foot -> Vectors.times(stretch, foot)).toList();
        List<ImportanceMixture.Part> parts = aboutEach(reduced);
        double[] centre = Vectors.mean(reduced);
        Columns coordinates = Columns.ofRows(axes.size(), reduced);
        double[] variances = new double[axes.size()];
        Arrays.setAll(variances, axis -> SampleStatistics.variance(coordinates.column(axis)));
        parts.add(new ImportanceMixture.Part(spread(centre, variances), FITTED_SHARE));
        parts.add(new ImportanceMixture.Part(spread(centre, flattened(variances)), FLAT_SHARE));
        return ImportanceMixture.of(parts);
    }

    /** A share grows with the root of the feet that it covers, since the rare ways to fail cause most of the error. */
    private static List<ImportanceMixture.Part> aboutEach(List<double[]> feet) {
        List<double[]> open = new ArrayList<>(feet);
        List<double[]> centres = new ArrayList<>();
        List<Double> claims = new ArrayList<>();
        while (!open.isEmpty()) {
            double[] first = open.get(0);
            List<double[]> near = open.stream()
                    .filter(foot -> Vectors.distance(foot, first) < SAME_FOOT)
                    .toList();
            open.removeAll(near);
            centres.add(Vectors.mean(near));
            claims.add(Math.sqrt(near.size()));
        }
        double total = claims.stream().mapToDouble(Double::doubleValue).sum();
        List<ImportanceMixture.Part> parts = new ArrayList<>();
        for (int index = 0; index < centres.size(); index++) {
            double share = FEET_SHARE * claims.get(index) / total;
            parts.add(new ImportanceMixture.Part(Gaussian.about(centres.get(index)), share));
        }
        return parts;
    }

    /** Evens the variances out by their fourth roots, and keeps their sum. */
    private static double[] flattened(double[] variances) {
        double[] roots = Arrays.stream(variances)
                .map(variance -> Math.pow(variance, 0.25))
                .toArray();
        double sumOfRoots = Arrays.stream(roots).sum();
        return sumOfRoots > 0 ? Vectors.times(Arrays.stream(variances).sum() / sumOfRoots, roots) : roots;
    }

    private static Gaussian spread(double[] centre, double[] variancesOfFeet) {
        double[] scales = Arrays.stream(variancesOfFeet)
                .map(variance -> Math.sqrt(1 + variance))
                .toArray();
        return new Gaussian(centre, scales, List.of());
    }

    /** Goes through the products of the feet with each other, which are far fewer than the coordinates. */
    private static List<double[]> principalAxes(List<double[]> feet) {
        double[][] rows = feet.toArray(double[][]::new);
        double[][] products = new double[rows.length][];
        Arrays.setAll(products, foot -> Vectors.product(rows, rows[foot]));
        // The eigendecomposition of Commons Math may not converge on a matrix of low rank.
        SingularValueDecomposition modes = new SingularValueDecomposition(new Array2DRowRealMatrix(products, false));
        List<double[]> axes = new ArrayList<>();
        for (int mode = 0; mode < modes.getRank() && axes.size() < MOST_AXES; mode++) {
            RealVector ofFeet = modes.getV().getColumnVector(mode);
            if (mode == 0 || Math.sqrt(modes.getSingularValues()[mode]) * ofFeet.getLInfNorm() > LEAST_REACH) {
                double[] direction = new double[rows[0].length];
                Vectors.combine(direction, 1, ofFeet.toArray(), rows);
                axes.add(Vectors.unit(direction));
            }
        }
        return axes;
    }
}

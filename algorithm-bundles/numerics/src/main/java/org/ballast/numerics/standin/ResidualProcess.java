package org.ballast.numerics.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.FitWithVariance;
import org.ballast.api.surrogate.TrainingData;

/**
 * Lends a variance to a fit that has none: a Gaussian process with a Matérn 5/2 kernel interpolates the fit's residuals.
 * That also lets calls near the optimum correct a global fit there.
 */
final class ResidualProcess implements FitWithVariance {
    private static final double NUGGET = 1e-10;
    private static final double[] LENGTHS = {0.125, 0.25, 0.5, 1, 2};

    private final Fit base;
    private final InputBox box;
    private final List<double[]> points;
    private final double[] residuals;
    private final double length;
    private final RealMatrix lower;
    private final double[] weights;
    private final double processVariance;

    private ResidualProcess(Fit base, InputBox box, List<double[]> points, double[] residuals, double length) {
        this.base = base;
        this.box = box;
        this.points = points;
        this.residuals = residuals;
        this.length = length;
        double[][] correlations = points.stream().map(this::correlations).toArray(double[][]::new);
        for (int row = 0; row < correlations.length; row++) {
            correlations[row][row] += NUGGET;
        }
        CholeskyDecomposition factors = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlations), 1e-12, 0);
        lower = factors.getL();
        weights = factors.getSolver().solve(new ArrayRealVector(residuals)).toArray();
        // A flexible fit has small residuals however wrong it is, so the leave-one-out ones set a floor.
        double leftOut = StatUtils.sumSq(base.leaveOneOutResiduals()) / base.leaveOneOutResiduals().length;
        processVariance = Math.max(likeliestVariance(), Double.isFinite(leftOut) ? leftOut : 0);
    }

    static FitWithVariance around(Fit base, TrainingData data) {
        InputBox box = InputBox.around(data.inputs());
        List<double[]> points = box.rowsOf(data.inputs());
        double[] residuals = MathArrays.ebeSubtract(data.outputs(), base.predict(data.inputs()));
        double diagonal = Math.sqrt(data.inputs().width());
        return Arrays.stream(LENGTHS)
                .mapToObj(length -> new ResidualProcess(base, box, points, residuals, length * diagonal))
                .min(Comparator.comparingDouble(ResidualProcess::deviance))
                .orElseThrow();
    }

    @Override
    public double[] predict(Columns inputs) {
        double[] predictions = base.predict(inputs).clone();
        List<double[]> rows = box.rowsOf(inputs);
        RealVector byPoint = new ArrayRealVector(weights, false);
        for (int row = 0; row < predictions.length; row++) {
            predictions[row] += byPoint.dotProduct(new ArrayRealVector(correlations(rows.get(row)), false));
        }
        return predictions;
    }

    @Override
    public double[] variance(Columns inputs) {
        return box.rowsOf(inputs).stream()
                .map(this::explained)
                .mapToDouble(explained -> processVariance * Math.max(0, 1 - explained.dotProduct(explained)))
                .toArray();
    }

    @Override
    public Columns covariance(Columns first, Columns second) {
        List<double[]> rows = box.rowsOf(first);
        List<RealVector> explainedRows = rows.stream().map(this::explained).toList();
        List<double[]> columns = new ArrayList<>();
        for (double[] point : box.rowsOf(second)) {
            RealVector explained = explained(point);
            double[] column = new double[rows.size()];
            Arrays.setAll(
                    column,
                    row -> processVariance
                            * (correlation(rows.get(row), point) - explained.dotProduct(explainedRows.get(row))));
            columns.add(column);
        }
        return Columns.of(rows.size(), columns.toArray(double[][]::new));
    }

    @Override
    public double noiseVariance() {
        return 0;
    }

    @Override
    public FitWithVariance withPoint(double[] input, double output) {
        Columns row = Columns.ofRows(input.length, List.of(input));
        List<double[]> allPoints =
                Stream.concat(points.stream(), box.rowsOf(row).stream()).toList();
        double[] allResiduals = MathArrays.concatenate(residuals, new double[] {output - base.predict(row)[0]});
        return new ResidualProcess(base, box, allPoints, allResiduals, length);
    }

    @Override
    public double[] leaveOneOutResiduals() {
        return base.leaveOneOutResiduals();
    }

    @Override
    public double leaveOneOutError() {
        return base.leaveOneOutError();
    }

    @Override
    public String description() {
        return base.description();
    }

    private double likeliestVariance() {
        return MathArrays.linearCombination(residuals, weights) / residuals.length;
    }

    private double deviance() {
        double logDeterminant = IntStream.range(0, points.size())
                .mapToDouble(row -> 2 * Math.log(lower.getEntry(row, row)))
                .sum();
        return points.size() * Math.log(likeliestVariance() + Double.MIN_NORMAL) + logDeterminant;
    }

    private RealVector explained(double[] point) {
        RealVector solved = new ArrayRealVector(correlations(point), false);
        MatrixUtils.solveLowerTriangularSystem(lower, solved);
        return solved;
    }

    private double[] correlations(double[] point) {
        double[] correlations = new double[points.size()];
        for (int row = 0; row < correlations.length; row++) {
            correlations[row] = correlation(points.get(row), point);
        }
        return correlations;
    }

    private double correlation(double[] first, double[] second) {
        double distance = Math.sqrt(5) * MathArrays.distance(first, second) / length;
        return (1 + distance + distance * distance / 3) * Math.exp(-distance);
    }
}

package org.ballast.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.Entry;
import org.ballast.api.RandomStream;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.FitWithGradient;
import org.ballast.api.surrogate.FitWithLikelihood;
import org.ballast.api.surrogate.FitWithMoments;
import org.ballast.api.surrogate.FitWithVariance;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.junit.jupiter.api.Test;

/** The part of {@link SurrogateContract} that checks the abilities a surrogate declares, and the helpers of both. */
public abstract class SurrogateAbilityContract extends PluginContract {
    SurrogateAbilityContract() {}

    /** Returns the surrogate under test. */
    protected abstract Surrogate surrogate();

    @Override
    final Plugin plugin() {
        return surrogate();
    }

    /** Fits with the default settings, overlaid by the given values. */
    protected final Fit fit(TrainingData data, Entry... values) {
        return surrogate().fit(data, Standalone.settings(surrogate(), values), SeededStream.of(1));
    }

    /** Returns independent points of the unit cube. */
    protected static Columns uniformPoints(int size, int width, long seed) {
        RandomStream random = SeededStream.of(seed);
        double[][] columns = new double[width][size];
        for (double[] column : columns) {
            Arrays.setAll(column, row -> random.nextDouble());
        }
        return Columns.of(size, columns);
    }

    /** Returns a function's values at some points. */
    protected static TrainingData tabulate(Columns inputs, ToDoubleFunction<double[]> function) {
        double[] outputs = new double[inputs.size()];
        Arrays.setAll(outputs, row -> function.applyAsDouble(inputs.row(row)));
        return TrainingData.of(inputs, outputs);
    }

    /** Returns the mean squared error at fresh points of the unit cube, over the function's variance. */
    protected static double freshError(Fit fit, int width, ToDoubleFunction<double[]> function) {
        TrainingData fresh = tabulate(uniformPoints(1000, width, -1), function);
        double[] misses = fit.predict(fresh.inputs());
        Vectors.add(misses, -1, fresh.outputs());
        return Vectors.meanSquare(misses) / variance(fresh.outputs());
    }

    /** Returns the mean squared deviation from the mean. */
    protected static double variance(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        return Vectors.meanSquare(
                Arrays.stream(values).map(value -> value - mean).toArray());
    }

    /** A mild function of three inputs. */
    protected static double smooth(double[] row) {
        return Math.exp(row[0]) + row[1] * row[2] + Math.sin(2 * row[1]);
    }

    /** Returns {@link #smooth} at some points of the unit cube. */
    protected static TrainingData smoothData(int size) {
        return tabulate(uniformPoints(size, 3, 1), SurrogateAbilityContract::smooth);
    }

    /** Asserts that all that a fit can say about some points is finite, and no variance negative. */
    protected static void assertSound(Fit fit, Columns inputs) {
        List<double[]> figures = new ArrayList<>(List.of(fit.predict(inputs), fit.leaveOneOutResiduals()));
        figures.add(new double[] {fit.leaveOneOutError()});
        if (fit instanceof FitWithVariance uncertain) {
            figures.add(uncertain.variance(inputs));
            assertThat(Arrays.stream(uncertain.variance(inputs))).allMatch(variance -> variance >= 0);
        }
        if (fit instanceof FitWithGradient differentiable) {
            IntStream.range(0, inputs.width())
                    .mapToObj(differentiable.gradient(inputs)::column)
                    .forEach(figures::add);
        }
        if (fit instanceof FitWithMoments moments) {
            figures.add(new double[] {moments.mean(), moments.variance()});
            figures.addAll(List.of(moments.firstOrderIndices(), moments.totalIndices()));
        }
        assertThat(figures.stream().flatMapToDouble(Arrays::stream)).allMatch(Double::isFinite);
    }

    /** Checks every ability that is declared, and that the fit has it. */
    @Test
    public void hasTheAbilitiesThatItDeclares() {
        Fit fit = fit(smoothData(25));
        assertThat(surrogate().abilities()).allMatch(ability -> ability.isInstance(fit));
        if (fit instanceof FitWithGradient differentiable) {
            checkGradient(differentiable);
        }
        if (fit instanceof FitWithVariance uncertain) {
            checkCovariance(uncertain);
            checkAddedPoint(uncertain);
        }
        if (fit instanceof FitWithLikelihood likely) {
            checkLikelihood(likely);
        }
        if (fit instanceof FitWithMoments) {
            checkMoments();
        }
    }

    private static void checkGradient(FitWithGradient fit) {
        double step = 1e-4;
        double[] point = {0.31, 0.57, 0.73};
        double[] gradient = fit.gradient(Columns.ofRows(3, List.of(point))).row(0);
        for (int input = 0; input < point.length; input++) {
            double[] below = point.clone();
            double[] above = point.clone();
            below[input] -= step;
            above[input] += step;
            double[] values = fit.predict(Columns.ofRows(3, List.of(below, above)));
            assertThat(gradient[input]).isCloseTo((values[1] - values[0]) / (2 * step), within(1e-4));
        }
    }

    private static void checkCovariance(FitWithVariance fit) {
        Columns points = uniformPoints(4, 3, 2);
        double[] variance = fit.variance(points);
        Columns covariance = fit.covariance(points, points.slice(0, 2));
        assertThat(covariance.size()).isEqualTo(4);
        assertThat(covariance.width()).isEqualTo(2);
        assertThat(covariance.column(1)[1]).isCloseTo(variance[1], withinPercentage(1));
        assertThat(covariance.column(0)[1]).isCloseTo(covariance.column(1)[0], within(0.01 * variance[0]));
        assertThat(Math.abs(covariance.column(0)[3])).isLessThan(Math.sqrt(variance[0] * variance[3]));
    }

    /** A normal vector that is told one of its entries changes by a rule that needs only the covariance. */
    private static void checkAddedPoint(FitWithVariance fit) {
        double[] added = {1.3, -0.2, 0.5};
        Columns points = Columns.ofRows(3, List.of(added, new double[] {1.2, -0.1, 0.6}));
        double[] before = fit.predict(points);
        double[] covariance = fit.covariance(points, points).column(0);
        double surprise = Math.sqrt(covariance[0]);
        FitWithVariance told = fit.withPoint(added, before[0] + surprise);
        double gain = covariance[0] / (covariance[0] + fit.noiseVariance());
        assertThat(told.predict(points)[0] - before[0]).isCloseTo(gain * surprise, within(0.05 * surprise));
        assertThat(told.variance(points)[1]).isLessThan(fit.variance(points)[1]);
        assertThat(told.leaveOneOutResiduals()).hasSize(fit.leaveOneOutResiduals().length + 1);
    }

    /** A density of n values falls by a factor of 1,000 for each when they are stretched that much. */
    private void checkLikelihood(FitWithLikelihood fit) {
        TrainingData data = smoothData(25);
        double[] stretched =
                Arrays.stream(data.outputs()).map(value -> 1000 * value).toArray();
        FitWithLikelihood other = (FitWithLikelihood) fit(TrainingData.of(data.inputs(), stretched));
        assertThat(other.logLikelihood()).isCloseTo(fit.logLikelihood() - 25 * Math.log(1000), within(0.1));
        assertThat(freshError(fit.refit(smoothData(60)), 3, SurrogateAbilityContract::smooth))
                .isLessThan(1e-4);
    }

    /** For x + 2 y + 4 x y with x and y uniform from -1 to 1, the three terms have variances 3, 12 and 16 ninths. */
    private void checkMoments() {
        Columns unit = uniformPoints(80, 3, 1);
        double[][] columns = new double[3][];
        Arrays.setAll(
                columns,
                input -> Arrays.stream(unit.column(input))
                        .map(value -> 2 * value - 1)
                        .toArray());
        ToDoubleFunction<double[]> function = row -> 5 + row[0] + 2 * row[1] + 4 * row[0] * row[1];
        TrainingData data = tabulate(Columns.of(80, columns), function)
                .withPoint(new double[] {1, 1, 1}, 12)
                .withPoint(new double[] {-1, -1, -1}, 6);
        FitWithMoments fit = (FitWithMoments) fit(data);
        assertThat(fit.mean()).isCloseTo(5, within(1e-6));
        assertThat(fit.variance()).isCloseTo(31.0 / 9, within(1e-6));
        assertThat(fit.firstOrderIndices()).containsExactly(new double[] {3.0 / 31, 12.0 / 31, 0}, within(1e-6));
        assertThat(fit.totalIndices()).containsExactly(new double[] {19.0 / 31, 28.0 / 31, 0}, within(1e-6));
    }
}

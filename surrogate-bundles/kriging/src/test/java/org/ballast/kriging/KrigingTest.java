package org.ballast.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.ballast.api.Columns;
import org.ballast.api.Entry;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.FitWithLikelihood;
import org.ballast.api.surrogate.FitWithVariance;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.ballast.testkit.ShippedSurrogateContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KrigingTest extends ShippedSurrogateContract {
    @Override
    protected Surrogate surrogate() {
        return new Kriging();
    }

    private FitWithLikelihood krige(TrainingData data, Entry... values) {
        return (FitWithLikelihood) fit(data, values);
    }

    /** Returns the misses at fresh points in predicted deviations, in rising order. */
    private static double[] scores(FitWithVariance fit, int width, ToDoubleFunction<double[]> function) {
        TrainingData fresh = tabulate(uniformPoints(2000, width, -1), function);
        double[] scores = fit.predict(fresh.inputs());
        double[] variance = fit.variance(fresh.inputs());
        Arrays.setAll(scores, row -> Math.abs(scores[row] - fresh.outputs()[row]) / Math.sqrt(variance[row]));
        Arrays.sort(scores);
        return scores;
    }

    @Test
    void doesNotClaimCertaintyAtAKink() {
        ToDoubleFunction<double[]> kinked = row -> Math.abs(2 * row[0] - 1) + Math.sin(5 * (2 * row[1] - 1));
        double[] scores = scores(krige(tabulate(uniformPoints(500, 2, 1), kinked)), 2, kinked);
        assertThat(scores[1900]).as("95th percentile").isLessThan(2.5);
        assertThat(scores[1980]).as("99th percentile").isLessThan(6);
    }

    /** The median miss of a normal law is 0.67 deviations; a factor of two either way is allowed. */
    @Test
    void knowsHowFarItMissesASmoothFunction() {
        double[] scores = scores(krige(smoothData(30)), 3, KrigingTest::smooth);
        assertThat(scores[1000]).isBetween(0.33, 1.35);
    }

    @Test
    void fitsFiveInputsOnSixtyPointsWellForFiftySeeds() {
        ToDoubleFunction<double[]> friedman = row ->
                10 * Math.sin(Math.PI * row[0] * row[1]) + 20 * Math.pow(row[2] - 0.5, 2) + 10 * row[3] + 5 * row[4];
        for (int seed = 1; seed <= 50; seed++) {
            assertThat(freshError(fit(tabulate(uniformPoints(60, 5, seed), friedman)), 5, friedman))
                    .isLessThan(0.02);
        }
    }

    /** A variance from 120 values has a standard error of 13%, so 50% is passed once in 10,000. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.1})
    void learnsTheNoise(double deviation) {
        TrainingData data = smoothData(150);
        Vectors.add(
                data.outputs(), deviation, SeededStream.of(5).normals(150, 1).column(0));
        assertThat(krige(data).noiseVariance()).isCloseTo(deviation * deviation, withinPercentage(50));
    }

    @Test
    void interpolatesWhenToldThatThereIsNoNoise() {
        TrainingData data = smoothData(40);
        Vectors.add(data.outputs(), 0.1, SeededStream.of(5).normals(40, 1).column(0));
        FitWithVariance fit = krige(data, KrigingOptions.NOISE.is("none"));
        assertThat(fit.predict(data.inputs())).containsExactly(data.outputs(), within(1e-6));
        assertThat(Arrays.stream(fit.variance(data.inputs()))).allMatch(variance -> variance < 1e-9);
    }

    @Test
    void takesTheKernelAndTrendAskedFor() {
        Fit fit = fit(smoothData(30), KrigingOptions.KERNEL.is("matern52"), Kriging.TREND.is("linear"));
        assertThat(fit.description()).startsWith("Matérn 5/2 kernel, linear trend");
    }

    @Test
    void theLikelihoodPrefersTheTransformThatMakesTheOutputSimple() {
        Columns inputs = uniformPoints(20, 3, 1);
        TrainingData logarithms = tabulate(inputs, row -> 2 * smooth(row));
        double logSlopes = -Arrays.stream(logarithms.outputs()).sum();
        double plain = krige(tabulate(inputs, row -> Math.exp(2 * smooth(row)))).logLikelihood();
        assertThat(krige(logarithms).logLikelihood() + logSlopes).isGreaterThan(plain + 10);
    }

    @Test
    void anAddedRepeatWithAnotherOutputIsNoise() {
        TrainingData data = smoothData(30);
        FitWithVariance told = krige(data).withPoint(data.inputs().row(0), data.outputs()[0] + 0.2);
        assertThat(told.noiseVariance()).isBetween(1e-4, 0.04);
        assertThat(freshError(told, 3, KrigingTest::smooth)).isLessThan(0.02);
    }

    @Test
    void aRefitLearnsWhatEarlierDataDidNotShow() {
        FitWithLikelihood flat = krige(tabulate(uniformPoints(10, 3, 1), row -> 1));
        FitWithLikelihood oneInputFixed = krige(tabulate(
                Columns.of(
                        10,
                        uniformPoints(10, 1, 1).column(0),
                        new double[10],
                        uniformPoints(10, 1, 2).column(0)),
                KrigingTest::smooth));
        assertThat(freshError(flat.refit(smoothData(40)), 3, KrigingTest::smooth))
                .isLessThan(1e-4);
        assertThat(freshError(oneInputFixed.refit(smoothData(40)), 3, KrigingTest::smooth))
                .isLessThan(1e-4);
    }

    @Test
    void refusesDataPastItsLimitAndNamesTheAlternative() {
        assertRefused(smoothData(3001), "at most 3,000 rows", "pce");
    }
}

package org.ballast.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.model.Model;
import org.ballast.api.model.Outputs;
import org.ballast.api.model.Variable;
import org.ballast.numerics.Vectors;
import org.ballast.study.Study;
import org.ballast.testkit.EstimatorTrial;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;

/** Events of a thousand coordinates that can happen in a continuum of ways, as the peak of a vibration does. */
class WhiteNoiseTest {
    private static final int LENGTH = 1000;
    private static final int WINDOWS = 4;
    private static final int PERIOD = 25;
    private static final double LEVEL = 4.6;

    /** The amplitudes of the windows are independent, and each has Rayleigh's law. */
    private static final double TRUTH = 1 - Math.pow(1 - Math.exp(-LEVEL * LEVEL / 2), WINDOWS);

    @Test
    void learnsADensityThatBeatsSubsetSimulation() {
        Estimate estimate = trial().budget(50_000).first();

        assertThat(estimate.method()).isEqualTo("importance");
        // Subset simulation has a coefficient of variation of about 9% with these calls.
        assertThat(estimate.standardError() / estimate.value()).isLessThan(0.03);
        assertThat(estimate.value()).isCloseTo(TRUTH, within(4 * estimate.standardError()));
    }

    @Test
    void savesCallsByWhatAnEarlierEstimateLearned() {
        EstimatorTrial first = trial().budget(100_000).targetCov(0.06);
        List<Hint> hints = first.run().hints();
        EstimatorTrial second = trial().budget(100_000).targetCov(0.06).seed(2).hints(hints);
        Estimate estimate = second.first();

        assertThat(second.calls()).isLessThan(first.calls());
        assertThat(estimate.value()).isCloseTo(TRUTH, within(4 * estimate.standardError()));
    }

    @Test
    void leavesASphereToSubsetSimulation() {
        String squares = IntStream.rangeClosed(1, 300)
                .mapToObj(index -> "z[" + index + "]^2")
                .collect(Collectors.joining("+"));
        Estimate estimate = EstimatorTrial.of(
                        new AutomaticEstimator(), 300, "381.425 - (" + squares + ")", "prob(g < 0)")
                .budget(30_000)
                .first();

        assertThat(estimate.method()).isEqualTo("subset");
        // 381.425 is the 0.999 quantile of chi-squared with 300 degrees of freedom.
        assertThat(estimate.value()).isCloseTo(1e-3, within(4 * estimate.standardError()));
    }

    private static EstimatorTrial trial() {
        Study study =
                Workbench.create().withModel("windows", new LargestAmplitude()).study("""
                random: {z: {distribution: normal, mean: 0, std: 1, size: %d}}
                model: {use: windows}
                estimate: {p: prob(amplitude > %s)}
                """.formatted(LENGTH, LEVEL));
        return new EstimatorTrial(new AutomaticEstimator(), study);
    }

    /** The largest amplitude at one frequency among some windows of the noise. */
    private static final class LargestAmplitude implements Model {
        @Override
        public List<Variable> inputs() {
            return List.of(new Variable("z", LENGTH));
        }

        @Override
        public List<String> outputs() {
            return List.of("amplitude");
        }

        @Override
        public Outputs evaluate(Columns inputs) {
            int width = LENGTH / WINDOWS;
            double[] largest = new double[inputs.size()];
            for (int window = 0; window < WINDOWS; window++) {
                double[] cosine = new double[inputs.size()];
                double[] sine = new double[inputs.size()];
                for (int step = 0; step < width; step++) {
                    double phase = 2 * Math.PI * step / PERIOD;
                    double[] noise = inputs.column(window * width + step);
                    Vectors.add(cosine, Math.sqrt(2.0 / width) * Math.cos(phase), noise);
                    Vectors.add(sine, Math.sqrt(2.0 / width) * Math.sin(phase), noise);
                }
                Arrays.setAll(largest, row -> Math.max(largest[row], Math.hypot(cosine[row], sine[row])));
            }
            return Outputs.of(Columns.of(inputs.size(), largest));
        }
    }
}

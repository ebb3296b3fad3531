package org.ballast.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimator;
import org.ballast.testkit.EstimatorContract;
import org.ballast.testkit.EstimatorTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirstOrderReliabilityTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new FirstOrderReliability();
    }

    @Override
    protected boolean samples() {
        return false;
    }

    @ParameterizedTest
    @ValueSource(strings = {"8 - z[1]", "exp(8) - exp(z[1])", "1e-9*(512 - z[1]^3)"})
    void reachesEightDeviations(String margin) {
        Estimate estimate = trial(1, margin, "prob(g < 0)").first();

        assertThat(estimate.value()).isCloseTo(6.22096e-16, withinPercentage(1e-4));
        assertThat(estimate.low()).isNaN();
        assertThat(estimate.high()).isNaN();
        assertThat(estimate.note()).isEqualTo("FORM has no interval");
    }

    @Test
    void saysThatItFoundNoFailurePoint() {
        String variables = "R: {distribution: uniform, min: 2, max: 3}, S: {distribution: uniform, min: 0, max: 1}";

        Estimate estimate = EstimatorTrial.of(estimator(), variables, "R - S", "prob(g < 0)")
                .first();

        assertThat(estimate.value()).isNaN();
        assertThat(estimate.note()).isEqualTo("FORM found no failure point");
    }

    /** The expected values are those of the half-spaces at the design points, in closed form. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            z[1];                                   g > 0;                           0.5
            3 - z[1] + 2*(z[2] - 0.3*z[1] + 0.9)^2; g < 0;                           1.349898e-3
            3 - abs(z[1]);                          g < 0;                           2.699796e-3
            4.5 - z[1]*z[2];                        g < 0;                           2.699796e-3
            3 - min(z[1], z[2]);                    g < 0;                           1.822225e-6
            z[1];                                   g > 2 and g < 3;                 2.140023e-2
            z[1];                                   g > 2 or g > 2.5;                2.275013e-2
            z[1];                                   g > -1 or z[2] > -1;             0.974829
            z[1];                                   (g > 2 or g < -2) and z[2] > 1;  7.218856e-3
            """)
    void joinsItsDesignPoints(String margin, String event, double expected) {
        assertThat(trial(2, margin, "prob(" + event + ")").first().value()).isCloseTo(expected, withinPercentage(1));
    }

    @Test
    void takesTwoGradientsForAPlane() {
        EstimatorTrial trial = trial(10, "z[1] + z[10]", "prob(g > 4)").option("probe", "false");

        trial.run();

        assertThat(trial.calls()).isEqualTo(22);
    }

    @Test
    void invertsACurvedMargin() {
        Estimate estimate = trial(2, "z[1] - (z[2] - 0.3*z[1] + 0.9)^2", "quantile(g, 0.998650102)")
                .first();

        // On the circle of radius 3, the square vanishes where the first term is greatest.
        assertThat(estimate.value()).isCloseTo(3, within(1e-4));
    }
}

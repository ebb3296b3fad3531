package org.ballast.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.model.Model;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;
import org.ballast.testkit.EstimatorContract;
import org.ballast.testkit.EstimatorTrial;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubsetSimulationTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new SubsetSimulation();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.3"})
    void reachesARareEvent(String levelProbability) {
        Estimate estimate = trial(2, "z[1] + z[2]", "prob(g > 5*sqrt(2))")
                .option("level_probability", levelProbability)
                .budget(60_000)
                .first();

        assertAgrees(estimate, 2.8665157e-7);
        assertThat(estimate.method()).isEqualTo("subset");
        assertThat(estimate.standardError()).isLessThan(0.3 * estimate.value());
    }

    @Test
    void reachesBothFarQuantiles() {
        EstimatorTrial trial =
                trial(1, "z[1]", "quantile(g, 1e-6)", "quantile(g, 0.999999)").budget(60_000);

        Estimates estimates = trial.run();

        assertAgrees(estimates.get(trial.statistic(0)), -4.7534243);
        assertAgrees(estimates.get(trial.statistic(1)), 4.7534243);
        assertThat(estimates.values().values()).allMatch(estimate -> estimate.standardError() < 0.1);
    }

    @Test
    void climbsAStaircase() {
        String stairs = "if(z[1] > 1.5, 0, 1) + if(z[1] > 2.5, 0, 1) + if(z[1] > 3.3, 0, 1) + if(z[1] > 4, 0, 1)";

        Estimate estimate = trial(1, stairs, "prob(g <= 0)").first();

        assertThat(estimate.value()).isPositive();
        assertAgrees(estimate, 3.1671242e-5);
    }

    @Test
    void isSoundInFiveThousandDimensions() {
        Model sum = new PointModel() {
            @Override
            public List<Variable> inputs() {
                return List.of(new Variable("z", 5000));
            }

            @Override
            public List<String> outputs() {
                return List.of("g");
            }

            @Override
            public double[] evaluatePoint(double[] inputs) {
                return new double[] {Arrays.stream(inputs).sum() / Math.sqrt(inputs.length)};
            }
        };
        String study = """
                random: {z: {distribution: normal, mean: 0, std: 1, size: 5000}}
                model: {use: sum}
                estimate: {p: prob(g > 3.5)}
                """;

        Estimate estimate = new EstimatorTrial(
                        estimator(), Workbench.create().withModel("sum", sum).study(study))
                .budget(6000)
                .first();

        assertAgrees(estimate, 2.3262908e-4);
        assertThat(estimate.standardError()).isLessThan(0.5 * estimate.value());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void noticesARegionThatASteeperSlopeLeadsItAwayFrom(long seed) {
        EstimatorTrial trial = trial(2, "min(if(z[1] < 3.5, 100, 4 - z[1]), 6 - z[2])", "prob(g < 0)")
                .seed(seed);

        Estimate estimate = trial.first();

        assertThat(estimate.high()).isGreaterThan(3.1672e-5 / 1.5);
    }
}

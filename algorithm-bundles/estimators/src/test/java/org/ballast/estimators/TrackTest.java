package org.ballast.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.model.Model;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;
import org.ballast.api.plugin.Descriptor;
import org.ballast.estimators.core.Figure;
import org.ballast.estimators.core.ModelAtDesign;
import org.ballast.estimators.core.Refinement;
import org.ballast.testkit.EstimatorTrial;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackTest {
    /** A pilot of 625 points has two hits once in 20,000 times at 1.6e-5: too often to throw a good figure away for. */
    @ParameterizedTest
    @CsvSource({"1.6e-5, subset", "1e-9, monte-carlo"})
    void onlyAnAbsurdCountOverrulesAMethod(double claimed, String prevailing) {
        Model twoHits = new PointModel() {
            private int calls;

            @Override
            public List<Variable> inputs() {
                return List.of(Variable.scalar("z"));
            }

            @Override
            public List<String> outputs() {
                return List.of("g");
            }

            @Override
            public double[] evaluatePoint(double[] inputs) {
                return new double[] {calls++ < 2 ? -1 : 1};
            }
        };
        String study =
                "{random: {z: {distribution: normal, mean: 0, std: 1}}, model: {use: two}, estimate: {p: prob(g < 0)}}";
        Estimator claiming = new Estimator() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("claiming", "Claims a figure without a call.");
            }

            @Override
            public Estimates estimate(Estimation task) {
                return new Campaign(task, outlook -> Optional.of(new Claim(claimed))).run();
            }
        };

        Estimate estimate = new EstimatorTrial(
                        claiming, Workbench.create().withModel("two", twoHits).study(study))
                .budget(10_000)
                .precision((statistic, soFar) -> soFar.get(statistic).method().equals("subset") ? 0 : 2)
                .first();

        assertThat(estimate.method()).isEqualTo(prevailing);
    }

    private record Claim(double probability) implements Refinement {
        @Override
        public void advance(ModelAtDesign model, double wantedGrowth) {
            model.responsesAt(List.of(new double[1]));
        }

        @Override
        public Optional<Figure> figure() {
            return Optional.of(
                    Figure.of(new Estimate(probability, 0.9 * probability, 1.1 * probability, "subset", "")));
        }
    }
}

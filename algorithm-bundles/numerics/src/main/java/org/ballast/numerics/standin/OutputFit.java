package org.ballast.numerics.standin;

import java.util.Arrays;
import org.ballast.api.Columns;
import org.ballast.api.surrogate.FitWithVariance;
import org.ballast.api.surrogate.TrainingData;

/**
 * The surrogate of one output, with the scales on which it was fitted.
 *
 * @param points the number of successful calls that it has seen
 * @param tunedAt how many it had seen when its hyperparameters were last estimated
 * @param chosenAt how many it had seen when its recipe was last chosen
 */
record OutputFit(Recipe recipe, FitWithVariance fit, int points, int tunedAt, int chosenAt) {
    /** All that is chosen before a fit. */
    record Recipe(InputScale inputs, OutputScale output, boolean smooth) {
        TrainingData data(Columns allInputs, double[] outputs) {
            return TrainingData.of(inputs.of(allInputs), output.of(outputs));
        }
    }

    double[] predictScaled(Columns inputs) {
        return fit.predict(recipe.inputs().of(inputs));
    }

    double[] deviations(Columns inputs) {
        return Arrays.stream(fit.variance(recipe.inputs().of(inputs)))
                .map(Math::sqrt)
                .toArray();
    }

    Columns covariance(Columns inputs) {
        Columns scaled = recipe.inputs().of(inputs);
        return fit.covariance(scaled, scaled);
    }

    /** Returns by how many deviations the fit misses the worst of some calls. */
    double surprise(Columns inputs, double[] outputs) {
        double[] predicted = predictScaled(inputs);
        double[] observed = recipe.output().of(outputs);
        double[] variances = fit.variance(recipe.inputs().of(inputs));
        double worst = 0;
        for (int row = 0; row < observed.length; row++) {
            double deviation = Math.sqrt(variances[row] + fit.noiseVariance() + Double.MIN_NORMAL);
            worst = Math.max(worst, Math.abs(observed[row] - predicted[row]) / deviation);
        }
        return worst;
    }

    /** Takes in further calls without estimating the hyperparameters again. */
    OutputFit withCalls(Columns inputs, double[] outputs) {
        Columns scaledInputs = recipe.inputs().of(inputs);
        double[] scaledOutputs = recipe.output().of(outputs);
        FitWithVariance extended = fit;
        for (int row = 0; row < outputs.length; row++) {
            extended = extended.withPoint(scaledInputs.row(row), scaledOutputs[row]);
        }
        return new OutputFit(recipe, extended, points + outputs.length, tunedAt, chosenAt);
    }
}

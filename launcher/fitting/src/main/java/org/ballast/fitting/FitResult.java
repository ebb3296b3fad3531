package org.ballast.fitting;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.numerics.SobolIndices;

/**
 * A surrogate fitted to a table, and what it says.
 *
 * @param description what the surrogate chose from the data
 * @param rows the rows that were fitted
 * @param error the leave-one-out mean squared error over the output's variance
 * @param observed the output in each fitted row
 * @param leftOutPredictions what a fit without that row predicts there
 * @param indices with a value for each input
 */
public record FitResult(
        FitRequest request,
        String surrogate,
        String description,
        String output,
        List<String> inputs,
        int rows,
        double error,
        double[] observed,
        double[] leftOutPredictions,
        SobolIndices indices,
        Optional<Predictions> predictions,
        List<String> warnings,
        double seconds) {
    /**
     * The fit at the user's points.
     *
     * @param deviations the standard deviation of a new run about each value, if the surrogate gives one
     * @param outside the rows that lie outside the data
     */
    public record Predictions(Columns inputs, double[] values, Optional<double[]> deviations, BitSet outside) {}
}

package org.ballast.robust;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.api.InputException;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.Once;

/** How many times larger a fit's errors at new points are than its leave-one-out residuals, which flatter it. */
final class Optimism {
    private static final double EXACT = 1e-14;

    /** Choosing terms cannot flatter residuals more than this; a larger ratio is a fold in which the method went astray. */
    private static final double MOST = 5;

    private static final int FOLDS = 7;
    private static final int ENOUGH_HELD_OUT = 20;
    private static final int MOST_VALUES_FOR_THOROUGH = 2500;

    private final Fit fit;
    private final TrainingData data;
    private final Function<TrainingData, Fit> method;
    private final double apparentError;
    private final Once<Double> rough = new Once<>(this::holdOut);

    Optimism(Fit fit, TrainingData data, Function<TrainingData, Fit> method) {
        this.fit = fit;
        this.data = data;
        this.method = method;
        double variance = SampleStatistics.variance(data.outputs());
        apparentError = variance > 0 ? Vectors.meanSquare(fit.leaveOneOutResiduals()) / variance : 0;
    }

    boolean isExact() {
        return apparentError < EXACT;
    }

    /** Measures it on a few held-out calls, at the cost of one to three fits. */
    double rough() {
        return isExact() ? 1 : rough.get();
    }

    /** Measures it by the surrogate's own validation, which may cost ten fits, unless the data are large. */
    double thorough() {
        boolean large = data.inputs().size() * data.inputs().width() > MOST_VALUES_FOR_THOROUGH;
        return isExact() || large ? rough() : bounded(fit.leaveOneOutError() / apparentError);
    }

    private double holdOut() {
        double[] residuals = fit.leaveOneOutResiduals();
        double misses = 0;
        double apparent = Double.MIN_NORMAL;
        for (int fold = 0; fold < 3 && fold * residuals.length < FOLDS * ENOUGH_HELD_OUT; fold++) {
            int remainder = fold;
            int[] held = IntStream.range(0, residuals.length)
                    .filter(row -> row % FOLDS == remainder)
                    .toArray();
            int[] kept = IntStream.range(0, residuals.length)
                    .filter(row -> row % FOLDS != remainder)
                    .toArray();
            Fit part;
            try {
                part = method.apply(TrainingData.of(data.inputs().select(kept), Vectors.select(data.outputs(), kept)));
            } catch (InputException tooFewRows) {
                return MOST;
            }
            double[] errors = part.predict(data.inputs().select(held));
            Vectors.add(errors, -1, Vectors.select(data.outputs(), held));
            misses += Vectors.dot(errors, errors);
            apparent += held.length * Vectors.meanSquare(Vectors.select(residuals, held));
        }
        return bounded(misses / apparent);
    }

    private static double bounded(double squared) {
        return Math.max(1, Math.min(MOST, Math.sqrt(squared)));
    }
}

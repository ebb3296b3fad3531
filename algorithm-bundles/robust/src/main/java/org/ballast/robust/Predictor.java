package org.ballast.robust;

import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.FitWithGradient;

/** What stands in for one output. Thread-safe. */
interface Predictor {
    double[] predict(Columns inputs);

    /** Returns a column of derivatives for each input, if they are cheaper than differences. */
    Optional<Columns> slopes(Columns inputs);

    static Predictor of(Fit fit) {
        return new Predictor() {
            @Override
            public double[] predict(Columns inputs) {
                return fit.predict(inputs);
            }

            @Override
            public Optional<Columns> slopes(Columns inputs) {
                return fit instanceof FitWithGradient smooth ? Optional.of(smooth.gradient(inputs)) : Optional.empty();
            }
        };
    }
}

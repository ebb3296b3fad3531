package org.ballast.robust;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Realization;
import org.ballast.api.problem.Response;

/**
 * Fits that stand in for the model.
 *
 * @param fits one for each output, or for each response that uses the model
 */
record Surface(Target target, List<Predictor> fits, Problem problem) {
    /** What is fitted. */
    enum Target {
        /** The model's own outputs over its inputs. Formulas are applied afterwards, so their kinks need no fitting. */
        OUTPUTS,
        /** The formulas inside the goals' statistics, over the random variables, as the paper does. */
        RESPONSES;

        Columns inputs(Realization realization) {
            return this == OUTPUTS ? realization.modelInputs() : realization.randomValues();
        }
    }

    /** Returns a column for each fit. */
    Columns predict(Realization realization) {
        Columns inputs = target.inputs(realization);
        return Columns.of(
                inputs.size(), fits.stream().map(fit -> fit.predict(inputs)).toArray(double[][]::new));
    }

    Columns responses(Realization realization, Columns predicted) {
        if (target == Target.OUTPUTS) {
            return realization.responses(predicted);
        }
        int size = predicted.size();
        Columns free = realization.responses(
                Columns.of(size, new double[problem.model().outputs().size()][size]));
        double[][] columns = new double[free.width()][];
        int fitted = 0;
        for (Response response : problem.mapping().responses()) {
            columns[response.index()] =
                    response.usesModel() ? predicted.column(fitted++) : free.column(response.index());
        }
        return Columns.of(size, columns);
    }
}

package org.ballast.embed;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;

/** A program's function as a model. */
record FunctionModel(List<Variable> inputs, List<String> outputs, UnaryOperator<double[]> function)
        implements PointModel {
    @Override
    public double[] evaluatePoint(double[] point) {
        // The function may hand back one array that it fills anew at each call.
        double[] values = function.apply(point).clone();
        if (values.length != outputs.size()) {
            throw new IllegalArgumentException(
                    "the function returned " + values.length + " values for the outputs " + outputs);
        }
        return values;
    }
}

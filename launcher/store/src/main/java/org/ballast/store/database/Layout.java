package org.ballast.store.database;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ballast.api.problem.ModelSignature;
import org.ballast.kernel.journal.JournaledCall;

/** The names of a model's input and output columns. An accepted change of the study can give a run several. */
public record Layout(List<String> inputs, List<String> outputs) {
    public static Layout of(ModelSignature model) {
        return new Layout(
                model.inputs().stream().map(ModelSignature.Input::name).toList(), model.outputs());
    }

    /** Says whether calls in this layout can stand for calls in the other: the same inputs, and all of its outputs. */
    public boolean serves(Layout other) {
        return Set.copyOf(inputs).equals(Set.copyOf(other.inputs)) && outputs.containsAll(other.outputs);
    }

    /** Returns what puts a call's values in the other's order. A column that this one lacks is NaN. */
    public UnaryOperator<JournaledCall> converterTo(Layout other) {
        if (equals(other)) {
            return UnaryOperator.identity();
        }
        int[] inputColumns = other.inputs.stream().mapToInt(inputs::indexOf).toArray();
        int[] outputColumns = other.outputs.stream().mapToInt(outputs::indexOf).toArray();
        return call -> new JournaledCall(
                call.number(),
                call.phase(),
                pick(call.inputs(), inputColumns),
                pick(call.outputs(), outputColumns),
                call.failure(),
                call.seconds());
    }

    private static double[] pick(double[] values, int[] columns) {
        return Arrays.stream(columns)
                .mapToDouble(column -> column < 0 ? Double.NaN : values[column])
                .toArray();
    }
}

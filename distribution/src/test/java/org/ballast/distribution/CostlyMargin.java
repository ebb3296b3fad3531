package org.ballast.distribution;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;

/** A costly model, g = d*r - s, which records its calls. Its file stands for a solver's script. */
final class CostlyMargin implements PointModel {
    static final String STUDY = """
            design: {d: {min: 1, max: 10, start: 8}}
            random:
              r: {distribution: normal, mean: 1, std: 0.1}
              s: {distribution: normal, mean: 3, std: 0.5}
            model: {use: margin}
            minimize: d
            subject_to: {safe: beta(g < 0) >= 2}
            verify: {budget: 60}
            """;

    final List<List<Double>> calls = new CopyOnWriteArrayList<>();
    volatile boolean broken;
    volatile IntConsumer beforeCall = made -> {};

    @Override
    public List<Variable> inputs() {
        return Stream.of("d", "r", "s").map(Variable::scalar).toList();
    }

    @Override
    public List<String> outputs() {
        return List.of("g", "load");
    }

    @Override
    public boolean costly() {
        return true;
    }

    @Override
    public List<String> files() {
        return List.of("solver.txt");
    }

    @Override
    public double[] evaluatePoint(double[] inputs) {
        beforeCall.accept(calls.size());
        calls.add(List.of(inputs[0], inputs[1], inputs[2]));
        if (broken) {
            throw new ArithmeticException("no licence");
        }
        return new double[] {inputs[0] * inputs[1] - inputs[2], inputs[2]};
    }
}

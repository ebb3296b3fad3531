package org.example.plugin;

import java.util.List;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;

/** A steel beam of rectangular section with a load at its tip, in N and mm. Several threads call it at once. */
record Cantilever(double length) implements PointModel {
    private static final double YOUNGS_MODULUS = 210_000;

    @Override
    public List<Variable> inputs() {
        return List.of(Variable.scalar("width"), Variable.scalar("height"), Variable.scalar("load"));
    }

    @Override
    public List<String> outputs() {
        return List.of("stress", "sag");
    }

    @Override
    public double[] evaluatePoint(double[] inputs) {
        double width = inputs[0];
        double height = inputs[1];
        double load = inputs[2];
        if (width <= 0 || height <= 0) {
            // This marks one call as failed, and the run goes on.
            throw new ArithmeticException("the section has no area");
        }
        double inertia = width * Math.pow(height, 3) / 12;
        double stress = load * length * height / (2 * inertia);
        double sag = load * Math.pow(length, 3) / (3 * YOUNGS_MODULUS * inertia);
        return new double[] {stress, sag};
    }
}

package org.ballast.seismic.oscillator;

import java.util.List;
import org.ballast.api.model.Variable;
import org.ballast.seismic.history.Inputs;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.RungeKutta;
import org.ballast.seismic.history.Structure;
import org.ballast.seismic.history.TimeGrid;
import org.ballast.seismic.history.Vibration;

/** A linear oscillator of unit mass on moving ground: Jensen, Jerez and Beer (2022), section 8.1. */
final class Oscillator implements Structure<Oscillator.Properties> {
    private static final String STIFFNESS = "stiffness";
    private static final String DAMPING_RATIO = "damping_ratio";

    record Properties(double stiffness, double damping) {}

    @Override
    public List<Variable> inputs() {
        return List.of(Variable.scalar(STIFFNESS), Variable.scalar(DAMPING_RATIO));
    }

    @Override
    public List<String> outputs() {
        return List.of("acceleration", "displacement");
    }

    @Override
    public Properties properties(double[] inputs, TimeGrid grid) {
        double frequency = Math.sqrt(Inputs.positive(inputs[0], STIFFNESS));
        double damping = 2 * Inputs.notNegative(inputs[1], DAMPING_RATIO) * frequency;
        grid.requireResolved(frequency, Math.max(frequency, damping), RungeKutta.STABILITY_LIMIT);
        return new Properties(inputs[0], damping);
    }

    @Override
    public Vibration start(List<Properties> structures, Lanes lanes, double step) {
        return new OscillatorVibration(structures, lanes, step);
    }
}

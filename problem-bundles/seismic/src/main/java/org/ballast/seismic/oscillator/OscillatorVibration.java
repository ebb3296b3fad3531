package org.ballast.seismic.oscillator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.LinearMap;
import org.ballast.seismic.history.RungeKutta;
import org.ballast.seismic.history.Vibration;

/** An {@link Oscillator} in each lane under the classical Runge-Kutta method. It is linear, so a step is one matrix. */
final class OscillatorVibration implements Vibration {
    private static final int POSITION = 0;
    private static final int VELOCITY = 1;
    private static final int STATES = 2;
    private static final int GROUND_AT_START = 2;
    private static final int GROUND_AT_END = 3;

    private final LinearMap stepMap;
    private final double[] stiffness;
    private final double[] damping;
    private final double[][] sources;
    private final double[][] later;
    private final double[] peakAcceleration;
    private final double[] peakDisplacement;

    OscillatorVibration(List<Oscillator.Properties> oscillators, Lanes lanes, double step) {
        Map<Oscillator.Properties, double[][]> made = new HashMap<>();
        stepMap = new LinearMap(
                oscillators.stream()
                        .map(oscillator -> made.computeIfAbsent(oscillator, same -> stepMatrix(same, step)))
                        .toList(),
                lanes);
        stiffness = lanes.column(oscillators, Oscillator.Properties::stiffness);
        damping = lanes.column(oscillators, Oscillator.Properties::damping);
        sources = lanes.columns(GROUND_AT_END + 1);
        later = lanes.columns(STATES);
        peakAcceleration = lanes.column();
        peakDisplacement = lanes.column();
    }

    @Override
    public void advance(double[] start, double[] end) {
        sources[GROUND_AT_START] = start;
        sources[GROUND_AT_END] = end;
        stepMap.advance(sources, later, STATES);
        raisePeaks(sources[POSITION], sources[VELOCITY]);
    }

    @Override
    public double[][] outputs() {
        return new double[][] {peakAcceleration, peakDisplacement};
    }

    private void raisePeaks(double[] position, double[] velocity) {
        for (int lane = 0; lane < position.length; lane++) {
            double place = position[lane];
            double acceleration = stiffness[lane] * place + damping[lane] * velocity[lane];
            peakAcceleration[lane] = Math.max(peakAcceleration[lane], Math.abs(acceleration));
            peakDisplacement[lane] = Math.max(peakDisplacement[lane], Math.abs(place));
        }
    }

    private static double[][] stepMatrix(Oscillator.Properties oscillator, double step) {
        RungeKutta.LinearSystem system = (states, ground) -> new double[] {
            states[VELOCITY],
            -oscillator.stiffness() * states[POSITION] - oscillator.damping() * states[VELOCITY] - ground
        };
        return Arrays.copyOf(RungeKutta.stepMatrix(system, STATES, step), STATES);
    }
}

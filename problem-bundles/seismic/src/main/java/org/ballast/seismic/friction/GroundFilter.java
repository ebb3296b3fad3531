package org.ballast.seismic.friction;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.LinearMap;
import org.ballast.seismic.history.RungeKutta;
import org.ballast.seismic.history.TimeGrid;

/**
 * The Clough-Penzien filter of Jensen, Jerez and Beer (2022), Eq. 34, which shares the building's Runge-Kutta step. It is
 * linear, so a whole step is one matrix. Immutable.
 */
final class GroundFilter {
    private static final Option<Double> GROUND_FREQUENCY =
            Option.number("ground_frequency", "The frequency of the soil's filter (rad/s).", 15, 0.1, 200);
    private static final Option<Double> GROUND_DAMPING =
            Option.number("ground_damping", "The damping ratio of the soil's filter.", 0.6, 0.01, 1);
    private static final Option<Double> CUTOFF_FREQUENCY =
            Option.number("cutoff_frequency", "The frequency of the high-pass filter (rad/s).", 1, 0, 200);
    private static final Option<Double> CUTOFF_DAMPING =
            Option.number("cutoff_damping", "The damping ratio of the high-pass filter.", 0.9, 0.01, 1);

    private static final int STATES = 4;
    private static final int INPUT_AT_START = STATES;
    private static final int INPUT_AT_END = STATES + 1;
    private static final int SOURCES = STATES + 2;

    private final double groundFrequency;
    private final double groundDamping;
    private final double cutoffFrequency;
    private final double cutoffDamping;

    GroundFilter(Settings settings) {
        groundFrequency = settings.get(GROUND_FREQUENCY);
        groundDamping = settings.get(GROUND_DAMPING);
        cutoffFrequency = settings.get(CUTOFF_FREQUENCY);
        cutoffDamping = settings.get(CUTOFF_DAMPING);
    }

    static List<Option<?>> options() {
        return List.of(GROUND_FREQUENCY, GROUND_DAMPING, CUTOFF_FREQUENCY, CUTOFF_DAMPING);
    }

    /** Fails the call unless the step can follow the filter. */
    void requireResolved(TimeGrid grid) {
        double fastest = Math.max(groundFrequency, cutoffFrequency);
        grid.requireResolved(fastest, fastest, RungeKutta.STABILITY_LIMIT);
    }

    /** Puts a filter at rest in each lane. */
    GroundStages start(Lanes lanes, double step) {
        LinearMap stepMap = new LinearMap(List.<double[][]>of(RungeKutta.stepMatrix(this::rates, STATES, step)), lanes);
        double[][] sources = Arrays.copyOf(lanes.columns(STATES), SOURCES);
        double[][] targets = lanes.columns(STATES + RungeKutta.STAGES);
        double[][] stages = Arrays.copyOfRange(targets, STATES, targets.length);
        return (start, end) -> {
            sources[INPUT_AT_START] = start;
            sources[INPUT_AT_END] = end;
            stepMap.advance(sources, targets, STATES);
            return stages;
        };
    }

    /** The states are the displacement and velocity of the soil, then of the high-pass filter, whose last rate is the output. */
    private double[] rates(double[] states, double input) {
        double soil = groundFrequency * (groundFrequency * states[0] + 2 * groundDamping * states[1]);
        double cutoff = cutoffFrequency * (cutoffFrequency * states[2] + 2 * cutoffDamping * states[3]);
        return new double[] {states[1], input - soil, states[3], soil - cutoff};
    }
}

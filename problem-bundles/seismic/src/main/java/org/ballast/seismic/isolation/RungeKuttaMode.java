package org.ballast.seismic.isolation;

import java.util.Arrays;
import java.util.List;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.LinearMap;
import org.ballast.seismic.history.RungeKutta;

/** One {@link Mode} of each lane under the classical Runge-Kutta method. */
final class RungeKuttaMode {
    private static final int POSITION = 0;
    private static final int VELOCITY = 1;
    private static final int STATES = 2;

    private final double[] stiffness;
    private final double[] damping;
    private final LinearMap stepMap;
    private final double[][] sources;
    private final double[][] later;

    RungeKuttaMode(List<Mode> modes, Lanes lanes, double step) {
        stiffness = lanes.column(modes, Mode::stiffness);
        damping = lanes.column(modes, Mode::damping);
        stepMap =
                new LinearMap(modes.stream().map(mode -> stepMatrix(mode, step)).toList(), lanes);
        sources = Arrays.copyOf(lanes.columns(STATES), STATES + RungeKutta.STAGES);
        later = lanes.columns(STATES);
    }

    /** Returns the column of the position, valid until the next step. */
    double[] position() {
        return sources[POSITION];
    }

    /** Takes a step, given the base's absolute acceleration at the four stages. */
    void advance(double[][] baseAccelerations) {
        System.arraycopy(baseAccelerations, 0, sources, STATES, RungeKutta.STAGES);
        stepMap.advance(sources, later, STATES);
    }

    private static double[][] stepMatrix(Mode mode, double step) {
        RungeKutta.LinearSystem system = (states, base) -> new double[] {
            states[VELOCITY],
            -mode.stiffness() * states[POSITION] - mode.damping() * states[VELOCITY] - mode.effectiveMass() * base
        };
        return Arrays.copyOf(RungeKutta.stepMatrixByStage(system, STATES, step), STATES);
    }

    /** Sets each column to {@code kept} times itself plus a derivative of this mode's force on a base that stood still. */
    void addFreeForce(double[][] derivatives, double kept) {
        double[] position = sources[POSITION];
        double[] velocity = sources[VELOCITY];
        double[] value = derivatives[0];
        double[] slope = derivatives[1];
        double[] curvature = derivatives[2];
        double[] jerk = derivatives[3];
        for (int lane = 0; lane < position.length; lane++) {
            double spring = stiffness[lane];
            double dashpot = damping[lane];
            double force = spring * position[lane] + dashpot * velocity[lane];
            double first = spring * velocity[lane] - dashpot * force;
            double negatedSecond = spring * force + dashpot * first;
            double third = dashpot * negatedSecond - spring * first;
            value[lane] = kept * value[lane] + force;
            slope[lane] = kept * slope[lane] + first;
            curvature[lane] = kept * curvature[lane] - negatedSecond;
            jerk[lane] = kept * jerk[lane] + third;
        }
    }

    /** Returns a derivative, from the 0th to the 2nd, of a mode's force just after a unit jump in the base's velocity. */
    static double impulseResponse(Mode mode, int derivative) {
        double earlier = mode.effectiveMass();
        double current = -mode.damping() * earlier;
        for (int order = 0; order < derivative; order++) {
            double next = -mode.stiffness() * earlier - mode.damping() * current;
            earlier = current;
            current = next;
        }
        return current;
    }
}

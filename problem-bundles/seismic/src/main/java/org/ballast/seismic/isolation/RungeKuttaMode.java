package org.ballast.seismic.isolation;

import java.util.List;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.RungeKutta;

/** One {@link Mode} of each lane under the classical Runge-Kutta method. */
final class RungeKuttaMode {
    private final double step;
    private final double[] stiffness;
    private final double[] damping;
    private final double[] mass;
    private final double[] position;
    private final double[][] velocities;

    RungeKuttaMode(List<Mode> modes, Lanes lanes, double step) {
        this.step = step;
        stiffness = lanes.column(modes, Mode::stiffness);
        damping = lanes.column(modes, Mode::damping);
        mass = lanes.column(modes, Mode::effectiveMass);
        position = lanes.column();
        velocities = lanes.columns(RungeKutta.STAGES + 1);
    }

    double[] position() {
        return position;
    }

    /** Takes a step, given the base's absolute acceleration at the four stages. */
    void advance(double[][] baseAccelerations) {
        for (int stage = 0; stage < RungeKutta.STAGES; stage++) {
            takeStage(stage, baseAccelerations[stage]);
        }
        RungeKutta.complete(position, velocities, step);
    }

    private void takeStage(int stage, double[] baseAcceleration) {
        double lead = step * RungeKutta.share(stage);
        double nextLead = step * RungeKutta.shareAfter(stage);
        double kept = RungeKutta.keptAfter(stage);
        double[] first = velocities[0];
        double[] towards = velocities[Math.max(0, stage - 1)];
        double[] velocity = velocities[stage];
        double[] next = velocities[stage + 1];
        for (int lane = 0; lane < position.length; lane++) {
            double force = stiffness[lane] * (position[lane] + lead * towards[lane]) + damping[lane] * velocity[lane];
            next[lane] = kept * first[lane] - nextLead * (force + mass[lane] * baseAcceleration[lane]);
        }
    }

    /** Sets each column to {@code kept} times itself plus a derivative of this mode's force on a base that stood still. */
    void addFreeForce(double[][] derivatives, double kept) {
        double[] velocity = velocities[0];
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

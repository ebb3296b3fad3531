package org.ballast.seismic.isolation;

import java.util.List;
import org.ballast.seismic.history.Lanes;

/**
 * One {@link Mode} of each lane under the leapfrog method. Its velocity lags by half a step. The dashpot takes the mean of
 * the velocities before and after, which scales the mode's coefficients and leaves a little of its mass on the base.
 */
final class LeapfrogMode {
    private final double step;
    private final double[] stiffness;
    private final double[] damping;
    private final double[] mass;
    private final double[] position;
    private final double[] velocity;

    LeapfrogMode(List<Mode> modes, Lanes lanes, double step) {
        this.step = step;
        stiffness = lanes.column(modes, mode -> mode.stiffness() * freeShare(mode, step));
        damping = lanes.column(modes, mode -> mode.damping() * freeShare(mode, step));
        mass = lanes.column(modes, mode -> mode.effectiveMass() * freeShare(mode, step));
        position = lanes.column();
        velocity = lanes.column();
    }

    /** Returns the mass that the mode's dashpot ties to the base within a step. */
    static double massOnBase(Mode mode, double step) {
        return mode.effectiveMass() * (1 - freeShare(mode, step));
    }

    private static double freeShare(Mode mode, double step) {
        return 1 / (1 + mode.damping() * step / 2);
    }

    double[] position() {
        return position;
    }

    /** Takes a step, and adds the new force of the spring and the dashpot to the load on the base. */
    void advance(double[] baseAcceleration, double[] load) {
        for (int lane = 0; lane < load.length; lane++) {
            double force = stiffness[lane] * position[lane] + damping[lane] * velocity[lane];
            double laterVelocity = velocity[lane] - step * (force + mass[lane] * baseAcceleration[lane]);
            double laterPosition = position[lane] + step * laterVelocity;
            double laterForce = stiffness[lane] * laterPosition + damping[lane] * laterVelocity;
            velocity[lane] = laterVelocity;
            position[lane] = laterPosition;
            load[lane] += laterForce;
        }
    }
}

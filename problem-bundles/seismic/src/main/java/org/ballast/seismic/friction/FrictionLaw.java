package org.ballast.seismic.friction;

import java.util.List;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.seismic.history.RungeKutta;

/**
 * The friction device of Jensen, Jerez and Beer (2022), Eqs. 32 and 33, in one state: the stretch of its spring. That
 * follows the device's elongation in full up to the onset of slip, and ever less from there to its limit.
 */
record FrictionLaw(double stiffness, double onset, double limit) {
    private static final Option<Double> STIFFNESS =
            Option.number("device_stiffness", "A friction device's initial stiffness (N/m).", 6e8, 0, 1e13);
    private static final Option<Double> LIMIT =
            Option.number("device_limit", "Its greatest force over that stiffness (m).", 0.006, 1e-5, 10);
    private static final Option<Double> ONSET =
            Option.number("device_onset", "The share of its greatest force at which it begins to slip.", 0.7, 0, 0.9);

    static List<Option<?>> options() {
        return List.of(STIFFNESS, LIMIT, ONSET);
    }

    static FrictionLaw of(Settings settings) {
        double limit = settings.get(LIMIT);
        return new FrictionLaw(settings.get(STIFFNESS), settings.get(ONSET) * limit, limit);
    }

    /** Sets the target to the start plus {@code lead} times the rate of a stretch, at these velocities of the drifts. */
    void extrapolate(double[] target, double[] start, double lead, double[] stretch, Link link, double[][] velocities) {
        double[] sway = velocities[link.sway()];
        double[] twist = velocities[link.twist()];
        double lever = link.lever();
        double softening = 1 / (limit - onset);
        double halfLead = lead / 2;
        for (int lane = 0; lane < target.length; lane++) {
            double velocity = sway[lane] + lever * twist[lane];
            target[lane] = start[lane] + halfLead * twiceRate(stretch[lane], velocity, softening);
        }
    }

    /** Moves a device's stretch to the end of the step, given the stretches by stage and the last stage's velocities. */
    void complete(double[][][] stretches, int device, double step, Link link, double[][] velocities) {
        double[] first = stretches[0][device];
        double[] second = stretches[1][device];
        double[] third = stretches[2][device];
        double[] fourth = stretches[3][device];
        double[] sway = velocities[link.sway()];
        double[] twist = velocities[link.twist()];
        double lever = link.lever();
        double softening = 1 / (limit - onset);
        double twelfth = step / 12;
        for (int lane = 0; lane < first.length; lane++) {
            double velocity = sway[lane] + lever * twist[lane];
            double trials = second[lane] + 2 * third[lane] + fourth[lane] - first[lane];
            first[lane] = RungeKutta.THIRD * trials + twelfth * twiceRate(fourth[lane], velocity, softening);
        }
    }

    /** The softened rate is clamped between 0 and the velocity; absolute values do that without a branch. */
    private double twiceRate(double stretch, double velocity, double softening) {
        double speed = Math.abs(velocity);
        double softened = softening * (limit * velocity - stretch * speed);
        double aboveLeast = softened - 0.5 * (velocity - speed);
        return Math.abs(aboveLeast) - Math.abs(aboveLeast - speed) + velocity;
    }
}

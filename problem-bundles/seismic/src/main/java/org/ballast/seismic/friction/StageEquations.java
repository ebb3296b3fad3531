package org.ballast.seismic.friction;

import java.util.Arrays;
import org.ballast.seismic.history.RungeKutta;

/**
 * A {@link FrictionBuilding}'s equations at one Runge-Kutta stage, as matrices on these signals: the drifts at the start
 * of the step, the stage's velocities, stretches and shears, the velocities of the stage before and of the first one, and
 * the ground's acceleration.
 */
record StageEquations(int coordinates, int devices, int stage, double step) {
    /** The trial drifts are never stored, so the springs read the velocities that lead to them. */
    double[][] shears(FrictionBuilding.Equations design) {
        double lead = step * RungeKutta.share(stage);
        double[][] matrix = new double[coordinates][];
        for (int row = 0; row < coordinates; row++) {
            matrix[row] = Arrays.copyOf(design.shears()[row], ground() + 1);
            for (int drift = 0; drift < coordinates; drift++) {
                matrix[row][earlierVelocities() + drift] = lead * matrix[row][drift];
            }
        }
        return matrix;
    }

    /** Leads to the next stage's velocities; the last stage gives its acceleration times a sixth of the step. */
    double[][] velocities(FrictionBuilding.Equations design) {
        double lead = step * RungeKutta.shareAfter(stage);
        double[][] matrix = new double[coordinates][ground() + 1];
        for (int row = 0; row < coordinates; row++) {
            double[] acceleration = design.accelerations()[row];
            for (int signal = 0; signal < earlierVelocities(); signal++) {
                matrix[row][signal] = lead * acceleration[signal];
            }
            matrix[row][earlierVelocities() + coordinates + row] = RungeKutta.keptAfter(stage);
            matrix[row][ground()] = lead * acceleration[acceleration.length - 1];
        }
        return matrix;
    }

    private int earlierVelocities() {
        return 3 * coordinates + devices;
    }

    private int ground() {
        return earlierVelocities() + 2 * coordinates;
    }
}

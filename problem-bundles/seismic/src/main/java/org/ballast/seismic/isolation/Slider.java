package org.ballast.seismic.isolation;

import java.util.List;
import org.ballast.seismic.history.Lanes;

/** The yielding part of each lane's {@link Isolator}. It clamps by absolute values, which are quicker than max and min. */
final class Slider {
    /** No isolator moves so many metres, and a longer reach would round the stretch away in the clamp. */
    private static final double LONGEST_REACH = 1e3;

    private final double[] halfStiffness;
    private final double[] reach;
    private final double[] slip;

    Slider(List<IsolatedBuilding> buildings, Lanes lanes) {
        halfStiffness = lanes.column(buildings, building -> building.isolator().yieldingStiffness() / 2);
        reach = lanes.column(
                buildings,
                building -> Math.min(LONGEST_REACH, building.isolator().yieldDisplacement()));
        slip = lanes.column();
    }

    /** Returns a lane's force at a position, with the slip held. */
    double force(int lane, double position) {
        return halfStiffness[lane] * twiceClamped(position - slip[lane], reach[lane]);
    }

    /** Slips as far as the position demands. */
    void follow(double[] position) {
        for (int lane = 0; lane < slip.length; lane++) {
            slip[lane] = position[lane] - 0.5 * twiceClamped(position[lane] - slip[lane], reach[lane]);
        }
    }

    private static double twiceClamped(double stretch, double reach) {
        return Math.abs(stretch + reach) - Math.abs(stretch - reach);
    }
}

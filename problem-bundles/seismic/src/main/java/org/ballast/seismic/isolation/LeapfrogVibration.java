package org.ballast.seismic.isolation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.Vibration;

/** Isolated buildings under the leapfrog (central difference) method, in fixed-base modes. */
final class LeapfrogVibration implements Vibration {
    /** The method is stable while the step times the highest frequency is below 2. */
    static final double STABILITY_LIMIT = 1.8;

    private final double step;
    private final LeapfrogMode[] modes;
    private final Slider slider;
    private final double[] stiffness;
    private final double[] damping;
    private final double[] inverseMass;
    private final double[] position;
    private final double[] velocity;
    private final double[] load;
    private final double[] acceleration;
    private final double[] peakBase;
    private final PeakDrift peakDrift;

    LeapfrogVibration(List<IsolatedBuilding> buildings, Lanes lanes, double step) {
        this.step = step;
        modes = new LeapfrogMode[buildings.get(0).modes().size()];
        Arrays.setAll(modes, index -> new LeapfrogMode(IsolatedBuilding.modeOfEach(buildings, index), lanes, step));
        slider = new Slider(buildings, lanes);
        stiffness = lanes.column(buildings, building -> building.isolator().stiffness());
        damping = lanes.column(buildings, building -> building.isolator().damping());
        inverseMass = lanes.column(buildings, building -> 1 / massWithinStep(building, step));
        position = lanes.column();
        velocity = lanes.column();
        load = lanes.column();
        acceleration = lanes.column();
        peakBase = lanes.column();
        peakDrift = new PeakDrift(
                buildings, Stream.of(modes).map(LeapfrogMode::position).toArray(double[][]::new), lanes);
    }

    @Override
    public void advance(double[] start, double[] end) {
        advanceBase(start);
        for (LeapfrogMode mode : modes) {
            mode.advance(acceleration, load);
        }
        slider.follow(position);
        Lanes.raisePeaks(peakBase, position);
        peakDrift.afterStep();
    }

    @Override
    public double[][] outputs() {
        return new double[][] {peakBase, peakDrift.finish()};
    }

    /** Takes the modes' load off the base, so that they can add their next one. */
    private void advanceBase(double[] ground) {
        double half = step / 2;
        for (int lane = 0; lane < load.length; lane++) {
            double place = position[lane];
            double dashpot = damping[lane] * (half * ground[lane] - velocity[lane]);
            double springs = stiffness[lane] * place + slider.force(lane, place);
            double absolute = (load[lane] + dashpot - springs) * inverseMass[lane];
            double later = velocity[lane] + step * (absolute - ground[lane]);
            acceleration[lane] = absolute;
            velocity[lane] = later;
            position[lane] = place + step * later;
        }
        Arrays.fill(load, 0);
    }

    /** A dashpot that takes the velocity at the middle of the change acts as a further mass. */
    private static double massWithinStep(IsolatedBuilding building, double step) {
        double mass = building.baseMass() + building.isolator().damping() * step / 2;
        for (Mode mode : building.modes()) {
            mass += LeapfrogMode.massOnBase(mode, step);
        }
        return mass;
    }
}

package org.ballast.seismic.friction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.LinearMap;
import org.ballast.seismic.history.RungeKutta;
import org.ballast.seismic.history.Vibration;

/**
 * A {@link FrictionBuilding} of each lane's design under the classical Runge-Kutta method. A stage goes straight to the
 * next one's trial states and stores no rates, because the last stage can tell them from those states.
 */
final class FrictionVibration implements Vibration {
    private final FrictionBuilding building;
    private final Link[] devices;
    private final GroundStages ground;
    private final double step;
    private final double[][] drifts;
    private final double[][][] velocities = new double[RungeKutta.STAGES + 1][][];
    private final double[][][] stretches = new double[RungeKutta.STAGES][][];
    private final double[][] shears;
    private final double[][][] velocitiesByDrift;
    private final Stage[] stages = new Stage[RungeKutta.STAGES];
    private final List<Gauge> gauges;
    private final LinearMap gaugeMap;
    private final double[][] readings;
    private final double[][] peaks;

    /** The signals of a stage as {@link StageEquations} orders them, and its two maps. */
    private record Stage(double[][] signals, LinearMap shearMap, LinearMap velocityMap) {}

    FrictionVibration(
            FrictionBuilding building,
            List<FrictionBuilding.Equations> designs,
            List<Gauge> gauges,
            GroundStages ground,
            Lanes lanes,
            double step) {
        this.building = building;
        this.devices = building.devices().toArray(Link[]::new);
        this.ground = ground;
        this.step = step;
        drifts = lanes.columns(building.coordinates());
        Arrays.setAll(velocities, stage -> lanes.columns(building.coordinates()));
        Arrays.setAll(stretches, stage -> lanes.columns(devices.length));
        shears = lanes.columns(building.coordinates());
        velocitiesByDrift = IntStream.range(0, drifts.length)
                .mapToObj(drift ->
                        Stream.of(velocities).map(stage -> stage[drift]).toArray(double[][]::new))
                .toArray(double[][][]::new);
        Arrays.setAll(stages, stage -> stage(stage, designs, lanes));
        this.gauges = gauges;
        gaugeMap = new LinearMap(
                List.<double[][]>of(gauges.stream().map(Gauge::weights).toArray(double[][]::new)), lanes);
        readings = lanes.columns(gauges.size());
        peaks = lanes.columns(gauges.stream().mapToInt(Gauge::output).max().orElseThrow() + 1);
    }

    @Override
    public void advance(double[] start, double[] end) {
        double[][] groundAccelerations = ground.over(start, end);
        int last = RungeKutta.STAGES - 1;
        for (int stage = 0; stage < last; stage++) {
            accelerate(stages[stage], groundAccelerations[stage], velocities[stage + 1]);
            tryStretches(stage);
        }
        accelerate(stages[last], groundAccelerations[last], velocities[last + 1]);
        completeStretches();
        completeDrifts();
        gaugeMap.apply(drifts, readings);
        for (int gauge = 0; gauge < readings.length; gauge++) {
            Lanes.raisePeaks(peaks[gauges.get(gauge).output()], readings[gauge]);
        }
    }

    @Override
    public double[][] outputs() {
        return peaks;
    }

    private void accelerate(Stage stage, double[] groundAcceleration, double[][] targets) {
        double[][] signals = stage.signals();
        signals[signals.length - 1] = groundAcceleration;
        stage.shearMap().apply(signals, shears);
        stage.velocityMap().apply(signals, targets);
    }

    private void tryStretches(int stage) {
        double lead = step * RungeKutta.share(stage + 1);
        for (int device = 0; device < devices.length; device++) {
            building.law()
                    .extrapolate(
                            stretches[stage + 1][device],
                            stretches[0][device],
                            lead,
                            stretches[stage][device],
                            devices[device],
                            velocities[stage]);
        }
    }

    private void completeStretches() {
        for (int device = 0; device < devices.length; device++) {
            building.law().complete(stretches, device, step, devices[device], velocities[RungeKutta.STAGES - 1]);
        }
    }

    private void completeDrifts() {
        for (int index = 0; index < drifts.length; index++) {
            RungeKutta.complete(drifts[index], velocitiesByDrift[index], step);
        }
    }

    private Stage stage(int stage, List<FrictionBuilding.Equations> designs, Lanes lanes) {
        StageEquations equations = new StageEquations(building.coordinates(), devices.length, stage, step);
        double[][] signals = Stream.of(
                        drifts,
                        velocities[stage],
                        stretches[stage],
                        shears,
                        velocities[Math.max(0, stage - 1)],
                        velocities[0],
                        lanes.columns(1))
                .flatMap(Stream::of)
                .toArray(double[][]::new);
        return new Stage(
                signals,
                new LinearMap(forEach(designs, equations::shears), lanes),
                new LinearMap(forEach(designs, equations::velocities), lanes));
    }

    private static List<double[][]> forEach(
            List<FrictionBuilding.Equations> designs, Function<FrictionBuilding.Equations, double[][]> matrix) {
        Map<FrictionBuilding.Equations, double[][]> made = new HashMap<>();
        return designs.stream()
                .map(design -> made.computeIfAbsent(design, matrix))
                .toList();
    }
}

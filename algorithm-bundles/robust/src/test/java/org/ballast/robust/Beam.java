package org.ballast.robust;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.api.model.PointModel;
import org.ballast.api.model.Variable;

/**
 * Eight equal bars whose model returns only the largest stress.
 *
 * <p>The width belongs on its lower bound. The logarithm of each stress has the deviation 0.02 sqrt(5), and the largest of
 * eight standard normal values has the mean 1.4236 and the deviation 0.6106, which gives the depth.
 */
final class Beam implements PointModel {
    private static final int BARS = 8;
    private static final double MOMENT = 200_000;

    private final Flaky flaky;

    Beam(Flaky flaky) {
        this.flaky = flaky;
    }

    /** Returns the least volume at a limit on the mean plus three deviations, to a few tenths of a percent. */
    static double leastVolume(double limit) {
        double scatter = 0.02 * Math.sqrt(5);
        return leastVolumeWithoutScatter(limit / (Math.exp(1.4236 * scatter) * (1 + 3 * 0.6106 * scatter)));
    }

    static double leastVolumeWithoutScatter(double limit) {
        return BARS * 2 * Math.sqrt(MOMENT / (2 * limit));
    }

    static String study(double limit) {
        return "design:\n" + lines("  b#: {min: 2, max: 5, start: 4}\n  h#: {min: 6, max: 30, start: 25}\n")
                + "random:\n"
                + lines(
                        "  B#: {distribution: lognormal, mean: b#, cov: 0.02}\n  H#: {distribution: lognormal, mean: h#, cov: 0.02}\n")
                + "model: {use: beam}\nminimize: mean(volume)\n"
                + "subject_to: {stress: mean(peak) + 3*std(peak) <= " + limit + "}\n";
    }

    static String studyWithoutScatter(double limit) {
        return "design:\n" + lines("  B#: {min: 2, max: 5, start: 4}\n  H#: {min: 6, max: 30, start: 25}\n")
                + "model: {use: beam}\nminimize: volume\nsubject_to: {stress: peak <= " + limit + "}\n";
    }

    private static String lines(String pattern) {
        return IntStream.range(0, BARS)
                .mapToObj(bar -> pattern.replace("#", "" + bar))
                .collect(Collectors.joining());
    }

    @Override
    public List<Variable> inputs() {
        return IntStream.range(0, 2 * BARS)
                .mapToObj(input -> Variable.scalar((input % 2 == 0 ? "B" : "H") + input / 2))
                .toList();
    }

    @Override
    public List<String> outputs() {
        return List.of("volume", "peak");
    }

    @Override
    public double[] evaluatePoint(double[] sizes) {
        flaky.call(sizes);
        double volume = 0;
        double peak = 0;
        for (int bar = 0; bar < BARS; bar++) {
            volume += sizes[2 * bar] * sizes[2 * bar + 1];
            peak = Math.max(peak, MOMENT / (sizes[2 * bar] * Math.pow(sizes[2 * bar + 1], 2)));
        }
        return new double[] {volume, peak};
    }
}

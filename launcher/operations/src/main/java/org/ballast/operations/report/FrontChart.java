package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.problem.Problem;
import org.ballast.api.report.Part;
import org.ballast.api.search.Picture;
import org.ballast.kernel.Answer;

/** Draws a front as the check saw it. The points are not joined, since a front may have gaps. */
final class FrontChart {
    private FrontChart() {}

    static Part of(Problem problem, Answer answer) {
        List<Picture.Layer> layers = new ArrayList<>();
        layers.add(points("designs", answer.front().stream().filter(design -> !design.has(Verdict.VIOLATED))));
        answer.front().forEach(design -> layers.addAll(intervals(design)));
        layers.add(
                points("violate a constraint", answer.front().stream().filter(design -> design.has(Verdict.VIOLATED))));
        layers.add(points("result", Stream.of(answer.chosen())));
        List<String> axes = problem.objectives().stream()
                .map(objective -> objective.goal().text())
                .toList();
        return new Part.Chart(
                new Picture("One objective against the other", axes, layers),
                "The star marks the knee, which the rest of this report describes.");
    }

    private static Picture.Layer points(String name, Stream<Assessment> designs) {
        List<double[]> pairs = designs.map(design -> design.objectives().stream()
                        .mapToDouble(Estimate::value)
                        .toArray())
                .toList();
        return Parts.layer(name, Picture.Mark.POINTS, pairs);
    }

    private static List<Picture.Layer> intervals(Assessment design) {
        Estimate across = design.objectives().get(0);
        Estimate up = design.objectives().get(1);
        List<Picture.Layer> bars = new ArrayList<>();
        if (across.low() < across.high()) {
            bars.add(bar(new double[] {across.low(), up.value()}, new double[] {across.high(), up.value()}));
        }
        if (up.low() < up.high()) {
            bars.add(bar(new double[] {across.value(), up.low()}, new double[] {across.value(), up.high()}));
        }
        return bars;
    }

    private static Picture.Layer bar(double[] from, double[] to) {
        return Parts.layer("95% intervals", Picture.Mark.LINE, List.of(from, to));
    }
}

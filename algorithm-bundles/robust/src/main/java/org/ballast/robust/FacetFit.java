package org.ballast.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;

/**
 * A fit of an output that is a hidden maximum or minimum of many smooth terms. It is made for one subregion and carried
 * on to the next, where it needs little more training.
 */
final class FacetFit implements Predictor {
    private static final int STEPS = 200;
    private static final int STEPS_FROM_NOTHING = 500;
    private static final int MOST_FACETS = 128;

    /**
     * The calls to learn from, the nearest first.
     *
     * @param typicalInputs of the subregion
     * @param weights adding up to 1
     */
    record Lesson(Columns typicalInputs, Columns inputs, double[] outputs, double[] weights) {
        double[] nearestOutputs() {
            return Arrays.copyOf(outputs, Math.min(outputs.length, 2 * (inputs.width() + 1)));
        }
    }

    private final List<Axis> axes;
    private final Axis height;
    private final Facets facets;
    private final double loss;
    private final int busy;

    private FacetFit(List<Axis> axes, Axis height, Facets start, Lesson lesson, int steps) {
        this.axes = axes;
        this.height = height;
        FacetTraining training = new FacetTraining(
                standardize(axes, lesson.inputs()), height.standardize(lesson.outputs()), lesson.weights());
        facets = training.improve(start, steps);
        loss = training.loss(facets);
        busy = training.countBusy(facets);
    }

    /**
     * Makes a first fit.
     *
     * @param known all calls, which decide what has a logarithm
     */
    static FacetFit of(Hint.KnownCalls known, int output, boolean minimum, Lesson lesson, RandomStream random) {
        int inputs = known.inputs().width();
        List<Axis> axes = IntStream.range(0, inputs)
                .mapToObj(input -> Axis.covering(known.inputs().column(input)))
                .toList();
        Axis height = Axis.covering(known.outputs().column(output)).centredOn(lesson.nearestOutputs());
        Facets start = Facets.random(Math.min(MOST_FACETS, 12 + 3 * inputs / 2), inputs, random);
        return new FacetFit(
                centred(axes, lesson), minimum ? height.reversed() : height, start, lesson, STEPS_FROM_NOTHING);
    }

    private static List<Axis> centred(List<Axis> axes, Lesson lesson) {
        return IntStream.range(0, axes.size())
                .mapToObj(input ->
                        axes.get(input).centredOn(lesson.typicalInputs().column(input)))
                .toList();
    }

    /** Goes on learning in another subregion. */
    FacetFit retrained(Lesson lesson) {
        List<Axis> newAxes = centred(axes, lesson);
        Axis newHeight = height.centredOn(lesson.nearestOutputs());
        return new FacetFit(newAxes, newHeight, carriedOver(newAxes, newHeight), lesson, STEPS);
    }

    /** Returns the same planes on other axes. */
    private Facets carriedOver(List<Axis> newAxes, Axis newHeight) {
        Facets carried = facets.copy();
        int last = axes.size();
        for (double[] plane : carried.planes()) {
            for (int input = 0; input < last; input++) {
                double slope = plane[input] / axes.get(input).spread();
                plane[last] +=
                        slope * (newAxes.get(input).centre() - axes.get(input).centre());
                plane[input] = slope * newAxes.get(input).spread();
            }
            Arrays.setAll(plane, index -> plane[index] * height.spread() / newHeight.spread());
        }
        carried.planes()[0][last] += (height.centre() - newHeight.centre()) / newHeight.spread();
        return carried;
    }

    private static double[][] standardize(List<Axis> axes, Columns inputs) {
        double[][] columns = new double[axes.size() + 1][];
        for (int input = 0; input < axes.size(); input++) {
            columns[input] = axes.get(input).standardize(inputs.column(input));
        }
        columns[axes.size()] = new double[inputs.size()];
        Arrays.fill(columns[axes.size()], 1);
        return columns;
    }

    @Override
    public double[] predict(Columns inputs) {
        return restore(facets.at(standardize(axes, inputs)));
    }

    private double[] restore(Facets.Values values) {
        return Arrays.stream(values.heights()).map(height::restore).toArray();
    }

    @Override
    public Optional<Columns> slopes(Columns inputs) {
        return Optional.of(gradient(inputs));
    }

    Columns gradient(Columns inputs) {
        Facets.Values values = facets.at(standardize(axes, inputs));
        double[] outer = Arrays.stream(restore(values)).map(height::slope).toArray();
        double[][] gradient = new double[axes.size()][];
        for (int input = 0; input < gradient.length; input++) {
            double[] slopes = facets.slopes(values, input);
            double[] column = inputs.column(input);
            Axis axis = axes.get(input);
            for (int row = 0; row < slopes.length; row++) {
                slopes[row] *= axis.slope(column[row]) / outer[row];
            }
            gradient[input] = slopes;
        }
        return Columns.of(inputs.size(), gradient);
    }

    boolean isMinimum() {
        return height.isReversed();
    }

    /** Returns a measure by which fits to one lesson compare; lower is better. */
    double loss() {
        return loss;
    }

    String description() {
        return "the " + (isMinimum() ? "least" : "largest") + " of " + busy + " planes";
    }
}

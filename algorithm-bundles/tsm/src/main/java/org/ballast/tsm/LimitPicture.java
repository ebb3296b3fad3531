package org.ballast.tsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Points;
import org.ballast.api.search.Picture;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.tail.Margin;
import org.ballast.tsm.shifted.Criterion;
import org.ballast.tsm.shifted.Optimum;
import org.ballast.tsm.shifted.Outcome;

/**
 * Draws the active rules in the plane of the first two continuous design variables, through the result: each limit
 * state at the medians, and the curve to which its shift moves it.
 */
final class LimitPicture {
    private static final int GRID = 31;

    private final Optimum optimum;
    private final DesignSpace space;
    private final int[] shown;
    private final List<Design> grid = new ArrayList<>();

    private LimitPicture(Optimum optimum, int[] shown) {
        this.optimum = optimum;
        this.shown = shown;
        space = optimum.problem().space();
        for (int row = 0; row < GRID; row++) {
            for (int column = 0; column < GRID; column++) {
                grid.add(designAt(new double[] {row, column}));
            }
        }
    }

    /** Takes the places of the active criteria, and the designs at which the model was called. */
    static Optional<Picture> of(Optimum optimum, List<Integer> active, List<Design> called) {
        DesignSpace space = optimum.problem().space();
        int[] shown = IntStream.range(0, space.size())
                .filter(index -> space.get(index) instanceof DesignVariable.Continuous)
                .limit(2)
                .toArray();
        return shown.length < 2 ? Optional.empty() : Optional.of(new LimitPicture(optimum, shown).draw(active, called));
    }

    private Picture draw(List<Integer> active, List<Design> called) {
        List<Criterion> criteria = optimum.problem().formulation().criteria();
        List<Integer> rules = active.stream()
                .filter(index -> criteria.get(index).kind() == Criterion.Kind.RELIABILITY)
                .toList();
        List<Outcome> outcomes = optimum.problem().evaluate(grid, rules);
        List<Picture.Layer> layers = new ArrayList<>();
        for (int rule : rules) {
            String name = criteria.get(rule).name();
            layers.addAll(curves(name + " at the medians", marginsAtMedians(criteria.get(rule))));
            layers.addAll(curves(
                    name + ", shifted",
                    outcomes.stream()
                            .mapToDouble(outcome -> outcome.excesses()[rule])
                            .toArray()));
        }
        layers.add(layer("designs called", Picture.Mark.POINTS, called));
        layers.add(layer("result", Picture.Mark.POINTS, List.of(optimum.design())));
        return new Picture(
                "Limit states and their shifts, by the surrogates",
                Arrays.stream(shown).mapToObj(index -> space.get(index).name()).toList(),
                layers);
    }

    private double[] marginsAtMedians(Criterion rule) {
        Margin margin = optimum.problem()
                .terms()
                .get(rule.terms().get(0))
                .tail()
                .orElseThrow()
                .margin();
        Points medians = Points.atMedians(grid, optimum.site().dimension());
        return margin.of(
                optimum.site().standIn().predict(medians, margin.responses()).responses());
    }

    private List<Picture.Layer> curves(String name, double[] values) {
        return ZeroContour.of(values, GRID).stream()
                .map(piece -> layer(
                        name,
                        Picture.Mark.LINE,
                        piece.stream().map(this::designAt).toList()))
                .toList();
    }

    private Design designAt(double[] placeInGrid) {
        Design design = optimum.design();
        for (int axis = 0; axis < shown.length; axis++) {
            design = design.with(shown[axis], space.get(shown[axis]).fromUnit(placeInGrid[axis] / (GRID - 1)));
        }
        return design;
    }

    private Picture.Layer layer(String name, Picture.Mark mark, List<Design> designs) {
        List<double[]> rows = designs.stream()
                .map(design -> Vectors.select(design.toArray(), shown))
                .toList();
        return new Picture.Layer(name, mark, Columns.ofRows(shown.length, rows));
    }
}

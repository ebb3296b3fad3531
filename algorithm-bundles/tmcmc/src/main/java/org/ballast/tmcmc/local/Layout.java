package org.ballast.tmcmc.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.numerics.Vectors;

/** Which variables of a design space are discrete, and how far apart two designs are. */
public final class Layout {
    private static final double SAME_PLACE = 2e-3;
    private static final double OTHER_BASIN = 0.1;

    private final DesignSpace space;
    private final int[] continuous;
    private final int[] discrete;

    public Layout(DesignSpace space) {
        this.space = space;
        continuous = variables(DesignVariable.Continuous.class);
        discrete = variables(DesignVariable.Discrete.class);
    }

    public boolean hasContinuous() {
        return continuous.length > 0;
    }

    public boolean hasDiscrete() {
        return discrete.length > 0;
    }

    /** Returns the largest difference in any variable, as a share of its range. */
    public double distance(Design first, Design second) {
        return distance(first, second, IntStream.range(0, space.size()).toArray());
    }

    public double continuousDistance(Design first, Design second) {
        return distance(first, second, continuous);
    }

    public boolean areDistinct(Design first, Design second) {
        return !gridPoint(first).equals(gridPoint(second)) || continuousDistance(first, second) > SAME_PLACE;
    }

    public boolean isSameOptimum(Design first, Design second) {
        return gridPoint(first).equals(gridPoint(second)) && continuousDistance(first, second) <= OTHER_BASIN;
    }

    /** Says whether a design lies in another basin than all the others. On a grid that takes more than a short walk. */
    public boolean isElsewhere(Design design, List<Design> others) {
        double far = hasDiscrete() ? 3 * OTHER_BASIN : OTHER_BASIN;
        return others.stream()
                .allMatch(other -> distance(design, other) > far || continuousDistance(design, other) > OTHER_BASIN);
    }

    /** Returns the index of each discrete variable's value. */
    public List<Integer> gridPoint(Design design) {
        return Arrays.stream(discrete)
                .mapToObj(variable -> choice(variable).indexOf(design.get(variable)))
                .toList();
    }

    int[] continuous() {
        return continuous;
    }

    int discreteCount() {
        return discrete.length;
    }

    /** Moves each discrete variable by so many values; nothing if that leaves the grid. */
    Optional<Design> shifted(Design design, int[] offsets) {
        double[] values = design.toArray();
        for (int place = 0; place < discrete.length; place++) {
            DesignVariable.Discrete choice = choice(discrete[place]);
            int index = choice.indexOf(values[discrete[place]]) + offsets[place];
            if (index < 0 || index >= choice.values().size()) {
                return Optional.empty();
            }
            values[discrete[place]] = choice.values().get(index);
        }
        return Optional.of(Design.of(values));
    }

    /** Returns the design that is nearest to a point of the line between two others. */
    Design between(Design first, Design second, double share) {
        double[] from = space.toUnit(first);
        double[] to = space.toUnit(second);
        return space.fromUnit(Vectors.plus(from, share, Vectors.plus(to, -1, from)));
    }

    private double distance(Design first, Design second, int[] variables) {
        return Arrays.stream(variables)
                .mapToDouble(index -> Math.abs(space.get(index).toUnit(first.get(index))
                        - space.get(index).toUnit(second.get(index))))
                .max()
                .orElse(0);
    }

    private DesignVariable.Discrete choice(int variable) {
        return (DesignVariable.Discrete) space.get(variable);
    }

    private int[] variables(Class<? extends DesignVariable> kind) {
        return IntStream.range(0, space.size())
                .filter(index -> kind.isInstance(space.get(index)))
                .toArray();
    }
}

package org.ballast.robust;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.ModelSignature;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;

/** Finds, at no model call, how each design variable moves the model's inputs. */
final class DesignEffect {
    private static final double PROBE_STEP = 1e-3;

    private final Problem problem;
    private final DesignScale scale;

    DesignEffect(Problem problem) {
        this.problem = problem;
        scale = new DesignScale(problem.design());
    }

    /** Returns the variables that are plain inputs of the model. */
    int[] parameters() {
        double[] reaches = reaches(scale.position(problem.design().start()));
        return IntStream.range(0, reaches.length)
                .filter(variable -> reaches[variable] == 0)
                .toArray();
    }

    /**
     * Returns for each variable the step that moves some input by its own standard deviation, and thus how far calls at
     * one design tell of others: 0 for a plain input, and at most 1.
     */
    double[] reaches(double[] position) {
        Design design = scale.design(position);
        List<Distribution> laws = Laws.at(problem, design);
        Columns before = inputsAt(design);
        double[] reaches = new double[position.length];
        Arrays.fill(reaches, 1);
        for (int variable = 0; variable < reaches.length; variable++) {
            Columns after = inputsAt(scale.design(DesignScale.nudged(position, variable, PROBE_STEP)));
            for (int input = 0; input < before.width(); input++) {
                ModelSignature.Input column = problem.model().inputs().get(input);
                double shift = DesignScale.distance(before.column(input), after.column(input));
                if (column.dependsOnDesign() && shift > 1e-9 * PROBE_STEP * Math.abs(before.column(input)[0])) {
                    OptionalInt coordinate = column.coordinate();
                    double spread = coordinate.isPresent()
                            ? laws.get(coordinate.getAsInt()).standardDeviation()
                            : 0;
                    reaches[variable] = Math.min(reaches[variable], PROBE_STEP * spread / shift);
                }
            }
        }
        return reaches;
    }

    double[] medianInputs(double[] position) {
        Points median = Points.atMedians(
                List.of(scale.design(position)), problem.mapping().dimension());
        return problem.mapping().realize(median).modelInputs().row(0);
    }

    /** Two points either side of the median, so that a change of spread alone shows too. */
    private Columns inputsAt(Design design) {
        double[][] normals = new double[problem.mapping().dimension()][];
        Arrays.fill(normals, new double[] {-1, 1});
        return problem.mapping()
                .realize(Points.at(design, Columns.of(2, normals)))
                .modelInputs();
    }
}

package org.ballast.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.api.Columns;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Mapping;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.RandomVariable;
import org.ballast.api.search.Finding;

/** The random inputs at one design, element by element, and how their own standard normal values follow from normal space. */
public final class RandomInputs {
    private final Mapping mapping;
    private final Design design;
    private final List<String> names = new ArrayList<>();
    private final List<Distribution> laws = new ArrayList<>();

    /** Takes normal space to the inputs' own, correlated, standard normal values. */
    private final RealMatrix factor;

    public RandomInputs(Mapping mapping, Design design) {
        this.mapping = mapping;
        this.design = design;
        for (RandomVariable variable : mapping.randomVariables()) {
            names.addAll(variable.variable().columnNames());
            laws.addAll(Collections.nCopies(variable.variable().size(), variable.distributionAt(design)));
        }
        factor = MatrixUtils.createRealIdentityMatrix(laws.size());
        for (int axis = 0; axis < laws.size() && mapping.correlated(); axis++) {
            double[] values = valuesAt(factor.getColumn(axis));
            for (int input = 0; input < values.length; input++) {
                factor.setEntry(input, axis, laws.get(input).toNormal(values[input]));
            }
        }
    }

    /** Returns the point of normal space at which every input has its mean. */
    public double[] means() {
        double[] own = laws.stream()
                .mapToDouble(law -> law.toNormal(law.mean()))
                .map(normal -> Double.isFinite(normal) ? normal : 0)
                .toArray();
        return solve(factor, own);
    }

    /**
     * Describes a failure point. The shares are the squared direction cosines; for correlated inputs, those of the gradient by the
     * inputs' own normal values (Der Kiureghian's importance vector), which do not depend on the inputs' order.
     */
    public List<Finding.Row> describe(double[] point) {
        double[] values = valuesAt(point);
        double[] own = factor.operate(point);
        double[] importance = solve(factor.transpose(), point);
        double total = StatUtils.sumSq(importance);
        List<Finding.Row> rows = new ArrayList<>();
        for (int input = 0; input < values.length; input++) {
            Distribution law = laws.get(input);
            double partialFactor =
                    Math.abs(law.mean()) > 1e-9 * law.standardDeviation() ? values[input] / law.mean() : Double.NaN;
            rows.add(new Finding.Row(
                    names.get(input),
                    List.of(values[input], own[input], importance[input] * importance[input] / total, partialFactor)));
        }
        return rows;
    }

    private double[] valuesAt(double[] point) {
        return mapping.realize(Points.at(design, Columns.ofRows(point.length, List.of(point))))
                .randomValues()
                .row(0);
    }

    private static double[] solve(RealMatrix matrix, double[] right) {
        return new SingularValueDecomposition(matrix)
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
    }
}

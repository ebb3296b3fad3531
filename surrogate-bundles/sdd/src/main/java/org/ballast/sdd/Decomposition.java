package org.ballast.sdd;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.numerics.Vectors;

/** A sum of products of functions of one input each, fitted to standardized outputs over inputs scaled from -1 to 1. */
interface Decomposition {
    /** Returns a column for each function. */
    List<double[]> functions(Columns scaled);

    /** Returns the input that each function belongs to. */
    List<Integer> inputOfFunction();

    List<Term> terms();

    Moments moments();

    double[] leaveOneOutResiduals();

    String description();

    default List<String> warnings() {
        return List.of();
    }

    default double[] predict(Columns scaled) {
        return Term.sum(terms(), functions(scaled), scaled.size());
    }

    /** Returns the derivatives by the scaled inputs; at a kink, the mean of both sides'. */
    default double[][] gradient(Columns scaled) {
        double step = 1e-6;
        List<double[]> values = functions(scaled);
        List<double[]> slopes = functions(shifted(scaled, step));
        List<double[]> below = functions(shifted(scaled, -step));
        for (int function = 0; function < slopes.size(); function++) {
            Vectors.add(slopes.get(function), -1, below.get(function));
        }
        List<Integer> inputs = inputOfFunction();
        double[][] gradient = new double[scaled.width()][scaled.size()];
        for (Term term : terms()) {
            for (int factor : term.factors()) {
                double[] others = Term.product(Term.without(term.factors(), factor), values, scaled.size());
                Vectors.add(
                        gradient[inputs.get(factor)],
                        term.coefficient() / (2 * step),
                        ColumnMath.product(others, slopes.get(factor)));
            }
        }
        return gradient;
    }

    private static Columns shifted(Columns scaled, double step) {
        double[][] columns = new double[scaled.width()][];
        for (int input = 0; input < columns.length; input++) {
            columns[input] = ColumnMath.constant(scaled.size(), step);
            Vectors.add(columns[input], 1, scaled.column(input));
        }
        return Columns.of(scaled.size(), columns);
    }
}

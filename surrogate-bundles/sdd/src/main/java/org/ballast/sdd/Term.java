package org.ballast.sdd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ballast.numerics.Vectors;

/**
 * A coefficient times a product of functions, each of another input.
 *
 * @param factors the functions' numbers, in rising order; none for the constant
 */
record Term(List<Integer> factors, double coefficient) {
    Term withCoefficient(double other) {
        return new Term(factors, other);
    }

    /** Multiplies the columns of some factors. */
    static double[] product(List<Integer> factors, List<double[]> columns, int size) {
        if (factors.isEmpty()) {
            return ColumnMath.constant(size, 1);
        }
        double[] product = columns.get(factors.get(0));
        for (int index = 1; index < factors.size(); index++) {
            product = ColumnMath.product(product, columns.get(factors.get(index)));
        }
        return product;
    }

    /** Adds up terms, given a column for each function. */
    static double[] sum(List<Term> terms, List<double[]> columns, int size) {
        double[] sum = new double[size];
        for (Term term : terms) {
            Vectors.add(sum, term.coefficient, product(term.factors, columns, size));
        }
        return sum;
    }

    static List<Integer> with(List<Integer> factors, int added) {
        List<Integer> extended = new ArrayList<>(factors);
        extended.add(added);
        Collections.sort(extended);
        return extended;
    }

    static List<Integer> without(List<Integer> factors, int removed) {
        List<Integer> reduced = new ArrayList<>(factors);
        reduced.remove(Integer.valueOf(removed));
        return reduced;
    }
}

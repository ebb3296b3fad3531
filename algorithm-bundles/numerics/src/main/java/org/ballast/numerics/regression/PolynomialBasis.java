package org.ballast.numerics.regression;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.numerics.Vectors;

/**
 * Some products of polynomials in independent inputs, which are orthonormal as their factors are.
 *
 * @param families the polynomials of each input
 */
public record PolynomialBasis(List<OrthonormalPolynomials> families, List<Term> terms) {
    private static final int BLOCK = 512;

    public PolynomialBasis {
        families = List.copyOf(families);
        terms = List.copyOf(terms);
    }

    public int size() {
        return terms.size();
    }

    /** Returns the highest total degree of a term. */
    public int degree() {
        return terms.stream().mapToInt(Term::totalDegree).max().orElse(0);
    }

    /** Returns the basis of the first terms. */
    public PolynomialBasis leading(int count) {
        return new PolynomialBasis(families, terms.subList(0, count));
    }

    /** Returns a new column of values for each term. */
    public double[][] values(Columns inputs) {
        double[][][] factors = factorValues(inputs);
        double[][] values = new double[size()][inputs.size()];
        for (int index = 0; index < values.length; index++) {
            Arrays.fill(values[index], 1);
            multiplyByFactors(values[index], terms.get(index), factors, -1);
        }
        return values;
    }

    /** Returns the weighted sum of the terms in each row. */
    public double[] sum(double[] coefficients, Columns inputs) {
        double[] sums = new double[inputs.size()];
        for (int from = 0; from < sums.length; from += BLOCK) {
            Columns block = inputs.slice(from, Math.min(sums.length, from + BLOCK));
            double[][][] factors = factorValues(block);
            double[] sum = new double[block.size()];
            double[] product = new double[block.size()];
            for (int index = 0; index < coefficients.length; index++) {
                Arrays.fill(product, 1);
                multiplyByFactors(product, terms.get(index), factors, -1);
                Vectors.add(sum, coefficients[index], product);
            }
            System.arraycopy(sum, 0, sums, from, sum.length);
        }
        return sums;
    }

    /** Returns a new column for each input: the weighted sum's derivative by it. */
    public double[][] gradient(double[] coefficients, Columns inputs) {
        double[][] gradient = new double[inputs.width()][inputs.size()];
        for (int from = 0; from < inputs.size(); from += BLOCK) {
            double[][] part = blockGradient(coefficients, inputs.slice(from, Math.min(inputs.size(), from + BLOCK)));
            for (int input = 0; input < part.length; input++) {
                System.arraycopy(part[input], 0, gradient[input], from, part[input].length);
            }
        }
        return gradient;
    }

    private double[][] blockGradient(double[] coefficients, Columns block) {
        double[][][] factors = factorValues(block);
        double[][][] derivatives = new double[factors.length][][];
        for (int input = 0; input < factors.length; input++) {
            derivatives[input] = families.get(input).derivatives(block.column(input), factors[input].length - 1);
        }
        double[][] gradient = new double[block.width()][block.size()];
        for (int index = 0; index < coefficients.length; index++) {
            Term term = terms.get(index);
            for (int factor = 0; factor < term.factors(); factor++) {
                double[] product = derivatives[term.input(factor)][term.degree(factor)].clone();
                multiplyByFactors(product, term, factors, factor);
                Vectors.add(gradient[term.input(factor)], coefficients[index], product);
            }
        }
        return gradient;
    }

    /** Returns the values by input, degree and row. */
    private double[][][] factorValues(Columns inputs) {
        int[] highest = highestDegrees();
        double[][][] values = new double[highest.length][][];
        for (int input = 0; input < highest.length; input++) {
            values[input] = families.get(input).values(inputs.column(input), highest[input]);
        }
        return values;
    }

    private int[] highestDegrees() {
        int[] highest = new int[families.size()];
        for (Term term : terms) {
            for (int factor = 0; factor < term.factors(); factor++) {
                highest[term.input(factor)] = Math.max(highest[term.input(factor)], term.degree(factor));
            }
        }
        return highest;
    }

    private static void multiplyByFactors(double[] product, Term term, double[][][] factors, int skipped) {
        for (int factor = 0; factor < term.factors(); factor++) {
            if (factor != skipped) {
                double[] values = factors[term.input(factor)][term.degree(factor)];
                for (int row = 0; row < product.length; row++) {
                    product[row] *= values[row];
                }
            }
        }
    }
}

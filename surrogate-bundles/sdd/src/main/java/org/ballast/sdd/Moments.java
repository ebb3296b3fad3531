package org.ballast.sdd;

import java.util.List;
import org.ballast.numerics.Vectors;

/**
 * The mean, the variance and the Sobol indices of an expansion, from its coefficients (Lee, Jahanbin and Rahman, section
 * 3.5).
 */
record Moments(double mean, double variance, double[] firstOrder, double[] total) {
    /**
     * Reads them off distinct products of orthonormal functions.
     *
     * @param inputOfFunction the input that each function belongs to
     */
    static Moments of(List<Term> terms, List<Integer> inputOfFunction, int inputs) {
        double mean = 0;
        double variance = 0;
        double[] alone = new double[inputs];
        double[] involved = new double[inputs];
        for (Term term : terms) {
            if (term.factors().isEmpty()) {
                mean += term.coefficient();
                continue;
            }
            double share = term.coefficient() * term.coefficient();
            variance += share;
            for (int factor : term.factors()) {
                involved[inputOfFunction.get(factor)] += share;
                alone[inputOfFunction.get(factor)] += term.factors().size() == 1 ? share : 0;
            }
        }
        double perVariance = variance > 0 ? 1 / variance : 0;
        return new Moments(mean, variance, Vectors.times(perVariance, alone), Vectors.times(perVariance, involved));
    }
}

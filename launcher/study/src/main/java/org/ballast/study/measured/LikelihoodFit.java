package org.ballast.study.measured;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.api.InputException;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.distribution.DistributionFamily;
import org.ballast.api.distribution.Parameter;

/**
 * Fits any family by maximum likelihood. It searches the mean and the standard deviation, which all families share, from
 * those of the sample.
 *
 * @param names the family's set of parameters that holds {@code mean}, and {@code std} if the family has one
 * @param fixed the others of that set
 */
record LikelihoodFit(DistributionFamily family, List<String> names, List<Parameter> fixed) {
    static final List<String> FITTED = List.of("mean", "std");
    private static final double FIRST_STEP = 0.1;
    private static final int MOST_STEPS = 2000;

    /** Returns the law with the sample's moments. */
    Distribution matching(double[] sample) {
        return family.create(parameters(StatUtils.mean(sample), deviationOf(sample)));
    }

    /** Returns the likeliest parameters, to about this share of the standard deviation. */
    List<Parameter> likeliest(double[] sample, double accuracy) {
        Start start = new Start(
                StatUtils.mean(sample), deviationOf(sample), matching(sample).lowerBound() == 0);
        int unknowns = names.size() - fixed.size();
        PointValuePair peak = new SimplexOptimizer(new SimplePointChecker<>(0, accuracy, MOST_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(offsets -> logLikelihood(parameters(start, offsets), sample)),
                        GoalType.MAXIMIZE,
                        new InitialGuess(new double[unknowns]),
                        new NelderMeadSimplex(unknowns, FIRST_STEP));
        return parameters(start, peak.getPoint());
    }

    private record Start(double mean, double deviation, boolean positive) {}

    /** Offsets have no unit, and those of positive quantities are logarithms, so that no step leaves the family. */
    private List<Parameter> parameters(Start start, double[] offsets) {
        double shift = offsets[0] * start.deviation();
        double mean = start.positive() ? start.mean() * Math.exp(shift / start.mean()) : start.mean() + shift;
        return parameters(mean, start.deviation() * Math.exp(offsets[offsets.length - 1]));
    }

    private List<Parameter> parameters(double mean, double deviation) {
        List<Parameter> parameters = new ArrayList<>();
        Iterator<Parameter> given = fixed.iterator();
        for (String name : names) {
            parameters.add(
                    switch (name) {
                        case "mean" -> new Parameter(name, mean);
                        case "std" -> new Parameter(name, deviation);
                        default -> given.next();
                    });
        }
        return parameters;
    }

    /** Says whether the ends of the range move with the fitted parameters, where the likelihood has no smooth peak. */
    boolean movesItsEnds(double[] sample) {
        Distribution law = matching(sample);
        Distribution narrower = family.create(parameters(law.mean(), law.standardDeviation() / 2));
        return law.lowerBound() != narrower.lowerBound() || law.upperBound() != narrower.upperBound();
    }

    private double logLikelihood(List<Parameter> parameters, double[] sample) {
        try {
            Distribution law = family.create(parameters);
            double sum = 0;
            for (double value : sample) {
                sum += law.logDensity(value);
            }
            return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
        } catch (InputException noSuchLaw) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    /** It divides by the count, so that values within a range always give a spread that a law in that range can have. */
    private static double deviationOf(double[] sample) {
        return Math.sqrt(StatUtils.populationVariance(sample));
    }
}

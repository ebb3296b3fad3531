package org.ballast.tsm.doubt;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.numerics.standin.ErrorSource;
import org.ballast.numerics.standin.Prediction;
import org.ballast.numerics.standin.StandIn;
import org.ballast.tsm.shifted.Approximation;

/**
 * The uncertainty that the surrogates leave in one term at one design.
 *
 * @param error its standard deviation
 * @param noise what the noise of one call amounts to in the term's unit
 * @param probe the point of normal space at which a call lessens the error most
 */
record TermError(double error, double noise, double[] probe) {
    /**
     * Errors at single points may cancel in a term, but a surrogate's covariance is not trusted to say that less than this
     * share of them remains.
     */
    private static final double LEAST_POINTWISE_SHARE = 0.2;

    static TermError of(Approximation term, StandIn standIn, Design design) {
        Prediction prediction = standIn.predict(Points.at(term.designFor(design), term.normals()), term.responses());
        Columns responses = prediction.responses();
        double[] benefits = new double[term.normals().size()];
        double variance = 0;
        double noise = 0;
        for (ErrorSource source : prediction.errorSources()) {
            double[] sensitivities = sensitivities(term, responses, source);
            double total = Arrays.stream(sensitivities).map(Math::abs).sum();
            if (total > 0) {
                variance += addBenefits(source, sensitivities, total, benefits);
                noise = Math.hypot(noise, total * source.noise());
            }
        }
        return new TermError(
                Math.sqrt(variance), noise, term.normals().row(new ArrayRealVector(benefits, false).getMaxIndex()));
    }

    /** Adds what a call at each point would take from this source's variance, and returns that variance. */
    private static double addBenefits(ErrorSource source, double[] sensitivities, double total, double[] benefits) {
        Columns covariance = source.covariance();
        double pointwiseWeight = LEAST_POINTWISE_SHARE * LEAST_POINTWISE_SHARE * total;
        double ofTerm = 0;
        double ofPoints = 0;
        for (int point = 0; point < benefits.length; point++) {
            double[] column = covariance.column(point);
            double withTerm = 0;
            double withPoints = 0;
            for (int other = 0; other < column.length; other++) {
                withTerm += sensitivities[other] * column[other];
                withPoints += Math.abs(sensitivities[other]) * column[other] * column[other];
            }
            ofTerm += sensitivities[point] * withTerm;
            ofPoints += Math.abs(sensitivities[point]) * column[point];
            if (column[point] > 0) {
                benefits[point] += (withTerm * withTerm + pointwiseWeight * withPoints)
                        / (column[point] + source.noise() * source.noise());
            }
        }
        return Math.max(0, ofTerm) + pointwiseWeight * Math.max(0, ofPoints);
    }

    /** Returns the term's change per unit of the source at each point, as a secant over one deviation either way. */
    private static double[] sensitivities(Approximation term, Columns responses, ErrorSource source) {
        double[] up = term.influences(responses, source.responsesShiftedBy(1));
        double[] down = term.influences(responses, source.responsesShiftedBy(-1));
        double[] sensitivities = new double[up.length];
        for (int point = 0; point < up.length; point++) {
            double secant = (up[point] - down[point]) / (2 * source.deviations()[point]);
            sensitivities[point] = Double.isFinite(secant) ? secant : 0;
        }
        return sensitivities;
    }
}

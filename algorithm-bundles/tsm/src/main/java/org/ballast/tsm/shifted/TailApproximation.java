package org.ballast.tsm.shifted;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.tail.Margin;
import org.ballast.numerics.tail.Site;
import org.ballast.numerics.tail.Tail;
import org.ballast.numerics.tail.TailPoints;

/** A rule's reserve in beta, a probability or a quantile, each carried by the tail points of its margin. */
public record TailApproximation(Reading reading, Tail found, TailPoints points) implements Approximation {
    /** What is read from the tail. */
    public enum Reading {
        RESERVE,
        BETA,
        QUANTILE
    }

    static Approximation reserve(Event failure, double target, Site site) {
        return of(Reading.RESERVE, Tail.of(Margin.of(failure), target, site, false), site);
    }

    public static Approximation probability(Event event, Site site) {
        return of(Reading.BETA, Tail.of(event, site), site);
    }

    static Approximation quantile(Statistic.Quantile quantile, Site site) {
        return of(Reading.QUANTILE, Tail.of(quantile, site), site);
    }

    private static Approximation of(Reading reading, Tail tail, Site site) {
        return new TailApproximation(reading, tail, tail.points(site));
    }

    @Override
    public Approximation movedTo(Site site) {
        return of(
                reading,
                reading == Reading.BETA
                        ? found.atItsOwnBeta(site)
                        : found.movedTo(site, found.beta(), reading == Reading.QUANTILE),
                site);
    }

    @Override
    public Columns normals() {
        return points.normals();
    }

    @Override
    public List<Response> responses() {
        return found.margin().responses();
    }

    @Override
    public double value(Columns responses) {
        double reserve = found.reserve() + points.rise(responses);
        return reading == Reading.BETA ? found.beta() + reserve : unit() * reserve;
    }

    @Override
    public double[] influences(Columns responses, Columns changed) {
        return MathArrays.scale(unit(), points.influences(responses, changed));
    }

    @Override
    public double miss(Columns predicted, Columns observed) {
        return unit() * (found.margin().of(observed)[0] - found.margin().of(predicted)[0]) / found.slope();
    }

    @Override
    public double statistic(double value) {
        // The bounds keep the probability strictly between 0 and 1, and so its beta finite.
        return reading == Reading.BETA ? StandardNormal.cdf(-Math.max(-8, Math.min(37, value))) : value;
    }

    @Override
    public double unitPerBeta() {
        return Math.abs(unit());
    }

    @Override
    public Optional<Tail> tail() {
        return Optional.of(found);
    }

    private double unit() {
        return reading == Reading.QUANTILE ? found.slope() * found.margin().divisor() : 1;
    }
}

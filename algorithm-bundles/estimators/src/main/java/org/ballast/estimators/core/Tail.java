package org.ballast.estimators.core;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.EventMargin;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;

/**
 * The rare region of normal space behind a probability or a quantile: the points whose score is at most a bound. For an
 * event that is likelier than not, it is the region where the event does not happen. Immutable.
 */
public final class Tail {
    private final Statistic statistic;
    private final Event event;
    private final EventMargin margin;
    private final boolean opposite;
    private final double bound;

    private Tail(Statistic statistic, Event event, EventMargin margin, boolean opposite, double bound) {
        this.statistic = statistic;
        this.event = event;
        this.margin = margin;
        this.opposite = opposite;
        this.bound = bound;
    }

    /** Finds the rare side of a probability or a quantile from a sample of the responses. */
    public static Tail of(Statistic statistic, Columns responses) {
        if (statistic instanceof Statistic.Quantile quantile) {
            Event below = new Event.Comparison(quantile.response(), true);
            return new Tail(
                    statistic, below, EventMargin.scaledBy(below, any -> 1), quantile.level() > 0.5, Double.NaN);
        }
        Event event = ((Statistic.Probability) statistic).event();
        EventMargin margin = EventMargin.scaledBySpread(event, responses);
        long hits =
                Arrays.stream(margin.of(responses)).filter(value -> value < 0).count();
        return new Tail(statistic, event, margin, 2 * hits > responses.size(), -Double.MIN_VALUE);
    }

    /** Returns the event; for a quantile, that its response is at most {@link #offset}. */
    public Event event() {
        return event;
    }

    /** Says whether this is the region where the event does not happen. */
    public boolean isOpposite() {
        return opposite;
    }

    /** Says whether this is the region in which the event of a probability happens, which is what hints are about. */
    public boolean isWhereItHappens() {
        return !isQuantile() && !opposite;
    }

    /** Returns the value of the responses at which the event's comparisons turn. */
    public double offset() {
        return isQuantile() ? valueOf(bound) : 0;
    }

    public boolean isQuantile() {
        return statistic instanceof Statistic.Quantile;
    }

    /** Returns the probability that a quantile leaves in its tail. */
    public double quantileMass() {
        double level = ((Statistic.Quantile) statistic).level();
        return Math.min(level, 1 - level);
    }

    /** Says whether there is a bound. A quantile has none until a first estimate is given to {@link #boundedAt}. */
    public boolean isLocated() {
        return !Double.isNaN(bound);
    }

    public Tail boundedAt(double score) {
        return new Tail(statistic, event, margin, opposite, score);
    }

    public double bound() {
        return bound;
    }

    public boolean holds(double score) {
        return score <= bound;
    }

    /**
     * Returns a score for each row. That of a failed call is infinite, on the side that is unfavourable to the user.
     */
    public double[] scores(Columns responses) {
        double[] scores;
        if (statistic instanceof Statistic.Quantile quantile) {
            double[] values = responses.column(quantile.response().index());
            scores = new double[values.length];
            Arrays.setAll(scores, row -> Double.isNaN(values[row]) ? Double.POSITIVE_INFINITY : values[row]);
        } else {
            scores = margin.of(responses);
        }
        if (opposite) {
            // Where an event's margin is zero the event does not happen, so the opposite does.
            double atZero = isQuantile() ? 0 : -Double.MIN_NORMAL;
            Arrays.setAll(scores, row -> scores[row] == 0 ? atZero : -scores[row]);
        }
        return scores;
    }

    /** Turns an estimate of this region's probability into one of the event's. */
    public Estimate eventProbability(Estimate ofTail) {
        if (!opposite) {
            return ofTail;
        }
        String note = ofTail.value() == 0 ? Labels.EVERY_SAMPLE_FAILED : ofTail.note();
        return new Estimate(1 - ofTail.value(), 1 - ofTail.high(), 1 - ofTail.low(), ofTail.method(), note);
    }

    /** Turns an estimate of a score into one of the quantile. */
    public Estimate quantile(double score, double low, double high, String method) {
        double first = valueOf(low);
        double second = valueOf(high);
        return QuantileWindow.estimate(valueOf(score), Math.min(first, second), Math.max(first, second), method);
    }

    /** Returns the points that the hints give for this region. */
    public List<double[]> hintedPoints(List<Hint> hints, int dimension) {
        return isWhereItHappens() ? failurePoints(hints, event, dimension) : List.of();
    }

    /** Returns the usable points that the hints give for an event. */
    public static List<double[]> failurePoints(List<Hint> hints, Event event, int dimension) {
        return Hint.ofKind(Hint.FailurePoint.class, hints).stream()
                .filter(hint -> hint.event().equals(event))
                .map(Hint.FailurePoint::normal)
                .filter(point -> point.length == dimension && Vectors.length(point) < StandardNormal.FARTHEST)
                .toList();
    }

    /** Offers points of this region as hints, if it is where an event happens. */
    public List<Hint> hints(List<double[]> points) {
        if (!isWhereItHappens()) {
            return List.of();
        }
        return points.stream()
                .<Hint>map(point -> new Hint.FailurePoint(event, point))
                .toList();
    }

    private double valueOf(double score) {
        return opposite ? 0 - score : score;
    }
}

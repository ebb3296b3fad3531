package org.ballast.api.report;

/**
 * A value and an interval on a straight scale: a design within its bounds, an estimate against its limit, or a share.
 * What lies beyond the scale is drawn at its end, and what is NaN is not drawn.
 *
 * @param forbidden the part of the scale where the value should not be
 */
public record Gauge(Span scale, double value, Span interval, Span forbidden) {
    /** The numbers from one to another that is no smaller. */
    public record Span(double from, double to) {
        public static final Span NONE = new Span(Double.NaN, Double.NaN);
    }
}

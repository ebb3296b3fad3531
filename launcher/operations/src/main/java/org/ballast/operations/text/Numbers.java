package org.ballast.operations.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.problem.DesignVariable;
import org.ballast.store.Names;

/** Numbers as people read them. The files keep every digit. */
public final class Numbers {
    private static final int DIGITS = 6;
    private static final int DIGITS_OF_ESTIMATES = 4;

    private static final int DIGITS_OF_BOUNDS = 4;

    /** A value within this share of its range from a bound touches it. */
    private static final double TOUCHING = 1e-6;

    private Numbers() {}

    public static String of(double value) {
        return of(value, DIGITS);
    }

    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : value > 0 ? "infinite" : "-infinite";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        if (value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String designValue(DesignVariable variable, double value) {
        return Names.ofRow(variable, value).orElseGet(() -> (of(value) + " " + variable.unit()).strip());
    }

    /** Says which bound a design variable touches, or nothing. */
    public static String bound(DesignVariable variable, double value) {
        if (Names.ofRow(variable, value).isPresent()) {
            return "";
        }
        double near = TOUCHING * (variable.max() - variable.min());
        if (value <= variable.min() + near) {
            return "at its lower bound";
        }
        return value >= variable.max() - near ? "at its upper bound" : "";
    }

    /** Shows as many digits as the interval makes worth reading. With no failure seen, it gives the bound instead. */
    public static String value(Estimate estimate) {
        if (!isOnlyABound(estimate)) {
            return of(estimate.value(), digits(estimate));
        }
        return estimate.value() == estimate.high()
                ? "above " + of(estimate.low(), DIGITS_OF_BOUNDS)
                : "below " + of(estimate.high(), DIGITS_OF_BOUNDS);
    }

    private static boolean isOnlyABound(Estimate estimate) {
        boolean atAnEnd = estimate.value() == estimate.low() || estimate.value() == estimate.high();
        boolean extreme = estimate.value() == 0 || Double.isInfinite(estimate.value());
        return atAnEnd && extreme && estimate.low() < estimate.high();
    }

    /** Returns the 95% interval, or nothing for an exact value or a missing interval. */
    public static String interval(Estimate estimate) {
        if (estimate.low() == estimate.high()
                || Double.isNaN(estimate.low())
                || Double.isNaN(estimate.high())
                || isOnlyABound(estimate)) {
            return "";
        }
        return "[" + of(estimate.low(), digits(estimate)) + ", " + of(estimate.high(), digits(estimate)) + "]";
    }

    private static int digits(Estimate estimate) {
        double resolved = Math.log10(Math.abs(estimate.value()) / (estimate.high() - estimate.low())) + 2;
        if (estimate.low() == estimate.high() || Double.isNaN(estimate.low())) {
            return DIGITS;
        }
        return Double.isFinite(resolved)
                ? (int) Math.max(DIGITS_OF_ESTIMATES, Math.min(2 * DIGITS, resolved))
                : DIGITS_OF_ESTIMATES;
    }
}

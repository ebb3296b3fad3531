package org.ballast.command.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.api.InputException;

/**
 * Writes a number as C's {@code printf} does, in any locale. Java's own formatter rounds twice, and its {@code %g} is
 * not C's.
 *
 * @param conversion one of {@code d e E f g G}, or {@code D} for Fortran's double-precision exponent
 */
public record NumberFormat(String flags, int width, int precision, char conversion) {
    private static final Pattern FORM = Pattern.compile("%([-+ 0#]{0,5})(\\d{0,2})(?:\\.(\\d{1,2}))?([dDeEfgG])");
    private static final String EXAMPLES = "%.6e, %12.4f, %.10g or %d";
    private static final String ROUNDED = "%.0f";
    private static final int DEFAULT_PRECISION = 6;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;
    private static final int DIGITS_OF_A_DOUBLE = 17;

    /** Stands for a flag that C lacks: always write a point, with a digit after it. */
    private static final String ALWAYS_REAL = ".";

    /** Returns {@code %.17g} with a decimal point even in a whole number, lest a solver divide integers. */
    public static NumberFormat exact() {
        return new NumberFormat(ALWAYS_REAL, 0, DIGITS_OF_A_DOUBLE, 'g');
    }

    /** Returns {@code %.16e}. */
    public static NumberFormat exactScientific() {
        return new NumberFormat("", 0, DIGITS_OF_A_DOUBLE - 1, 'e');
    }

    /** Reads a format, or throws an {@link InputException} at this place. */
    public static NumberFormat parse(String text, String place) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new InputException(
                    place, "'" + text + "' is no format for a number", "Write it like " + EXAMPLES + ".");
        }
        int width = form.group(2).isEmpty() ? 0 : Integer.parseInt(form.group(2));
        int precision = form.group(3) == null ? DEFAULT_PRECISION : Integer.parseInt(form.group(3));
        return new NumberFormat(form.group(1), width, precision, form.group(4).charAt(0));
    }

    /**
     * Writes a variable's value.
     *
     * @throws InputException if the format is {@code %d} and the value is not whole
     */
    public String format(String name, double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (conversion == 'd' && value != Math.rint(value)) {
            throw new InputException(
                    "",
                    name + " is written with %d, but its value " + value + " is not whole",
                    "Make it a discrete variable of whole numbers, or round it with " + ROUNDED + ".");
        }
        BigDecimal size = new BigDecimal(Math.abs(value));
        String digits = switch (conversion) {
            case 'd' -> fixed(size, 0);
            case 'f' -> fixed(size, precision);
            case 'g', 'G' -> general(size);
            default -> scientific(size, precision + 1, UnaryOperator.identity());
        };
        boolean negative = conversion == 'd' ? value < 0 : Math.copySign(1, value) < 0;
        return padded(negative ? "-" : positiveSign(), digits);
    }

    private String fixed(BigDecimal size, int decimals) {
        String digits = size.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
        return decimals == 0 && conversion != 'd' && flags.contains("#") ? digits + "." : digits;
    }

    private String scientific(BigDecimal size, int significant, UnaryOperator<String> trim) {
        int exponent = exponentOf(size, significant);
        String mantissa = trim.apply(fixed(size.scaleByPowerOfTen(-exponent), significant - 1));
        char letter = switch (conversion) {
            case 'g' -> 'e';
            case 'G' -> 'E';
            default -> conversion;
        };
        return mantissa
                + letter
                + (exponent < 0 ? "-" : "+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private String general(BigDecimal size) {
        int significant = Math.max(1, precision);
        int exponent = exponentOf(size, significant);
        if (exponent < SMALLEST_PLAIN_EXPONENT || exponent >= significant) {
            return scientific(size, significant, this::trimmed);
        }
        return trimmed(fixed(size, significant - 1 - exponent));
    }

    private String trimmed(String digits) {
        if (flags.contains("#")) {
            return digits;
        }
        String shortest = new BigDecimal(digits).stripTrailingZeros().toPlainString();
        return flags.contains(ALWAYS_REAL) && !shortest.contains(".") ? shortest + ".0" : shortest;
    }

    private static int exponentOf(BigDecimal size, int significant) {
        BigDecimal rounded = size.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        return size.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    }

    private String positiveSign() {
        if (flags.contains("+")) {
            return "+";
        }
        return flags.contains(" ") ? " " : "";
    }

    private String padded(String sign, String digits) {
        int missing = Math.max(0, width - sign.length() - digits.length());
        if (flags.contains("-")) {
            return sign + digits + " ".repeat(missing);
        }
        return flags.contains("0") ? sign + "0".repeat(missing) + digits : " ".repeat(missing) + sign + digits;
    }
}

package org.ballast.command.exchange;

import java.util.regex.Pattern;
import org.ballast.api.execution.FailedRunException;
import org.ballast.command.text.SolverNumber;

/**
 * What a regular expression took for a number, with the text on either side. A narrow expression such as
 * {@code ([\d.]+)} takes {@code 1.0} from {@code -1.0D+03}, which must not pass for the value.
 */
record Capture(String before, String text, String after) {
    private static final int CONTEXT = 24;

    /** The digits, the exponent's letter or the sign that belong before a number. */
    private static final Pattern LOST_BEGINNING =
            Pattern.compile("(?:\\d|(?<!\\.)\\.|[\\d.][eEdD][+-]?|(?<![\\p{L}-])[-\u2212])\\z");

    private static final Pattern LOST_END = Pattern.compile("\\d|\\.\\d|\\.?[eEdDqQ](?!\\p{L})|[+-]\\d{3}(?![\\d.])");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
    private static final Pattern BEFORE_A_COMMA = Pattern.compile("(?<![\\d.,])\\d+,\\z");
    private static final Pattern AFTER_A_COMMA = Pattern.compile(",\\d++(?![.,]\\d)");

    static Capture of(CharSequence source, int start, int end) {
        return new Capture(
                source.subSequence(Math.max(0, start - CONTEXT), start).toString(),
                source.subSequence(start, end).toString(),
                source.subSequence(end, Math.min(source.length(), end + CONTEXT))
                        .toString());
    }

    double value(String what) throws FailedRunException {
        double value = SolverNumber.read(text, what);
        if (lacksItsBeginning() || lacksItsEnd() || isHalfOfADecimalComma()) {
            String line = before.substring(before.lastIndexOf('\n') + 1) + text + after.split("\n", 2)[0];
            throw new FailedRunException(what + " matches " + SolverNumber.quoted(text) + ", which is only part of the"
                    + " number in " + SolverNumber.quoted(line.strip()) + "; capture all of it, as with (\\S+)");
        }
        return value;
    }

    /** In Fortran's fixed columns a sign or a space is all that parts two numbers. */
    private boolean lacksItsBeginning() {
        char first = text.charAt(0);
        if (Character.isDigit(first) || first == '.') {
            return LOST_BEGINNING.matcher(before).find();
        }
        return !Character.isWhitespace(first) && before.matches("(?s).*[\\d.][eEdD]");
    }

    private boolean lacksItsEnd() {
        return !Character.isWhitespace(text.charAt(text.length() - 1))
                && LOST_END.matcher(after).lookingAt();
    }

    private boolean isHalfOfADecimalComma() {
        if (!WHOLE.matcher(text.strip()).matches() || after.startsWith(", ")) {
            return false;
        }
        boolean integerPart =
                !before.endsWith(",") && AFTER_A_COMMA.matcher(after).lookingAt();
        boolean fraction =
                !after.startsWith(",") && BEFORE_A_COMMA.matcher(before).find();
        return integerPart || fraction;
    }
}

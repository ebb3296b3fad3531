package org.ballast.command.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.api.execution.FailedRunException;

/** Reads numbers as C, Python and Fortran write them, and nothing that only begins like one. */
public final class SolverNumber {
    /** Fortran leaves out the letter before an exponent of three digits. */
    private static final Pattern FORM = Pattern.compile(
            "(?<mantissa>[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eEdDqQ](?<exponent>[+-]?\\d++)|(?<bare>[+-]\\d{3}))?");

    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan.*|inf|infinity|1\\.#.*)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?[\\d.]*+,\\d.*");
    private static final int LONGEST_TEXT_SHOWN = 60;

    private SolverNumber() {}

    /**
     * Reads a finite number.
     *
     * @param what the output and its file, for the message
     */
    public static double read(String written, String what) throws FailedRunException {
        String text = written.strip().replace('\u2212', '-');
        Matcher form = FORM.matcher(text);
        if (!form.matches() || (form.group("bare") != null && !text.contains("."))) {
            throw new FailedRunException(what + " is " + quoted(text) + ", " + flaw(text));
        }
        String exponent =
                Objects.requireNonNullElse(form.group("exponent"), Objects.requireNonNullElse(form.group("bare"), "0"));
        double value = Double.parseDouble(form.group("mantissa") + "e" + exponent);
        if (!Double.isFinite(value)) {
            throw new FailedRunException(what + " is " + quoted(text) + ", which is not finite");
        }
        return value;
    }

    /** Says whether a word stands for a number, readable or not. */
    public static boolean isMeantAsOne(String word) {
        return "0123456789+-\u2212.,*".indexOf(word.charAt(0)) >= 0
                || word.matches("(?i)nan[qs]?(\\(.*)?|inf|infinity");
    }

    /** Returns the beginning of a solver's text, in quotes. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_TEXT_SHOWN ? text.substring(0, LONGEST_TEXT_SHOWN) + "..." : text;
        return "'" + SolverText.printable(shown) + "'";
    }

    private static String flaw(String text) {
        if (NOT_FINITE.matcher(text).matches()) {
            return "which is not finite";
        }
        if (text.startsWith("**")) {
            return "a number too wide for its Fortran field";
        }
        return DECIMAL_COMMA.matcher(text).matches()
                ? "which has a comma; have the program write a decimal point, as with env: {LC_ALL: C}"
                : "which is not a number";
    }
}

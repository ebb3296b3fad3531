package org.ballast.estimators.assisted;

import java.util.Locale;
import java.util.OptionalDouble;

/** Says in plain words what a check of few calls cannot see. */
public final class Caveat {
    private Caveat() {}

    /** Takes the least probability of a separate way of failing that the calls would have met, if any looked for one. */
    static String of(int calls, OptionalDouble reach) {
        String unseen = reach.isPresent()
                ? String.format(
                        Locale.ROOT,
                        "a way of failing that the outputs give no hint of, such as a jump or a narrow resonance, if its"
                                + " probability is below about %.1g",
                        reach.getAsDouble())
                : "rare extreme outputs, which could add to a standard deviation";
        return "The figures rest on " + calls + " calls that measure the error of a surrogate. They cannot see "
                + unseen
                + ", nor a model that fails on fewer than about 1 in " + Math.max(1, calls / 3)
                + " inputs. A larger budget sees more.";
    }

    /** Returns the sentence for a check that had no surrogate to help it. */
    public static String withoutSurrogate(long calls) {
        return "The figures rest on only " + calls
                + " calls. They cannot see a way of failing or an extreme output that"
                + " none of those came near, and their intervals may then be too short. A larger budget sees more.";
    }
}

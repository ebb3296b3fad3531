package org.ballast.operations.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.ballast.kernel.Job;

/** What a job on a costly model will cost, said before it starts. */
public final class EffortText {
    private static final double SECONDS_A_MINUTE = 60;
    private static final double SECONDS_AN_HOUR = 3600;
    private static final double SECONDS_A_DAY = 86_400;

    private EffortText() {}

    /** Returns the calls as a phrase. */
    public static String calls(Job.Effort effort) {
        List<String> parts = new ArrayList<>();
        likely(effort).ifPresent(calls -> parts.add("roughly " + Numbers.count(calls)));
        effort.mostSearch().ifPresent(calls -> parts.add("at most " + Numbers.count(calls)));
        String search = parts.isEmpty() ? "any number of" : String.join(" and ", parts);
        if (effort.mostCheck() == 0) {
            return search + " calls";
        }
        return search + " calls to search, then at most " + Numbers.count(effort.mostCheck()) + " to check";
    }

    /** Returns the time for those calls, one after another, as a phrase. */
    public static String time(Job.Effort effort, double secondsACall) {
        List<String> parts = new ArrayList<>();
        likely(effort)
                .ifPresent(calls -> parts.add("roughly " + duration((calls + effort.mostCheck()) * secondsACall)));
        effort.mostSearch()
                .ifPresent(calls -> parts.add("at most " + duration((calls + effort.mostCheck()) * secondsACall)));
        return String.join(" and ", parts);
    }

    private static OptionalLong likely(Job.Effort effort) {
        return effort.likelySearch().equals(effort.mostSearch()) ? OptionalLong.empty() : effort.likelySearch();
    }

    /** Returns a time to two digits, in the unit that suits it. */
    public static String duration(double seconds) {
        if (seconds < 2 * SECONDS_A_MINUTE) {
            return Numbers.of(seconds, 2) + " s";
        }
        if (seconds < 2 * SECONDS_AN_HOUR) {
            return Numbers.of(seconds / SECONDS_A_MINUTE, 2) + " min";
        }
        return seconds < 2 * SECONDS_A_DAY
                ? Numbers.of(seconds / SECONDS_AN_HOUR, 2) + " hours"
                : Numbers.of(seconds / SECONDS_A_DAY, 2) + " days";
    }
}

package org.ballast.console;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Iteration;
import org.ballast.kernel.Progress;
import org.ballast.operations.text.EffortText;
import org.ballast.operations.text.Numbers;

/**
 * How a job is getting on, in one line. On a terminal it is written over and cleared at the end. In a pipe or a file it
 * is plain, and comes so seldom that a short job prints none.
 */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long NANOS_BETWEEN_UPDATES = 100_000_000;
    private static final long NANOS_BETWEEN_PLAIN_LINES = 60_000_000_000L;

    /** The calls of a phase's first moments, which may be replayed ones, say nothing of its speed. */
    private static final long NANOS_BEFORE_TIMING = 1_000_000_000;

    private static final int MOST_COLUMNS = 79;

    private record Reading(long nanos, long calls) {}

    private final PrintWriter terminal;
    private final boolean overwrites;
    private final String counted;
    private final LongSupplier clock;
    private String phase = "";
    private String stage = "";
    private String best = "";
    private OptionalLong budget = OptionalLong.empty();
    private long phaseBegan;
    private Optional<Reading> firstReading = Optional.empty();
    private long calls;
    private long lastShown;
    private int shownLength;

    ProgressLine(PrintWriter terminal, boolean overwrites, String counted, LongSupplier clock) {
        this.terminal = terminal;
        this.overwrites = overwrites;
        this.counted = counted;
        this.clock = clock;
        this.lastShown = clock.getAsLong();
    }

    @Override
    public void phase(String name, OptionalLong phaseBudget) {
        phase = name;
        budget = phaseBudget;
        stage = "";
        calls = 0;
        phaseBegan = clock.getAsLong();
        firstReading = Optional.empty();
        if (overwrites) {
            show();
        }
    }

    @Override
    public void calls(long callsSoFar) {
        calls = callsSoFar;
        long now = clock.getAsLong();
        if (firstReading.isEmpty() && now - phaseBegan >= NANOS_BEFORE_TIMING) {
            firstReading = Optional.of(new Reading(now, calls));
        }
        showIfDue();
    }

    @Override
    public void iteration(Iteration iteration) {
        Candidate candidate = iteration.best();
        stage = " (" + iteration.stage() + ")";
        if (!candidate.objectives().isEmpty()) {
            best = ", best " + Numbers.of(candidate.objectives().get(0), 5)
                    + (candidate.feasible() ? "" : " (infeasible)");
        }
        showIfDue();
    }

    @Override
    public void close() {
        if (overwrites) {
            overwrite("");
        }
    }

    private void showIfDue() {
        if (clock.getAsLong() - lastShown >= (overwrites ? NANOS_BETWEEN_UPDATES : NANOS_BETWEEN_PLAIN_LINES)) {
            show();
        }
    }

    private void show() {
        lastShown = clock.getAsLong();
        String limit = budget.isPresent() ? "/" + Numbers.count(budget.getAsLong()) : "";
        String figures = ": " + Numbers.count(calls) + limit + " " + counted + best + timeLeft();
        if (overwrites) {
            String line = (phase + stage + figures).length() > MOST_COLUMNS ? phase + figures : phase + stage + figures;
            overwrite(line.substring(0, Math.min(line.length(), MOST_COLUMNS)));
        } else {
            terminal.println(phase + stage + figures);
        }
    }

    /** A phase may end before its budget does, so this is a bound. */
    private String timeLeft() {
        if (budget.isEmpty()
                || firstReading.isEmpty()
                || calls <= firstReading.get().calls()) {
            return "";
        }
        Reading first = firstReading.get();
        double secondsACall = (lastShown - first.nanos()) / 1e9 / (calls - first.calls());
        return ", up to " + EffortText.duration(secondsACall * Math.max(0, budget.getAsLong() - calls)) + " left";
    }

    private void overwrite(String line) {
        terminal.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
        terminal.flush();
        shownLength = line.length();
    }
}

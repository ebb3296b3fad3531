package org.ballast.kernel;

import java.util.List;
import java.util.OptionalLong;
import org.ballast.kernel.journal.Journal;
import org.ballast.kernel.journal.MemoryJournal;

/** Work that has been checked and has made no model call yet. It is executed once. */
public interface Job {
    /**
     * The calls that a job will make, as far as that is known before it starts.
     *
     * @param likelySearch the algorithm's own rough guess
     * @param mostSearch the budget of the search, or of an analysis
     */
    record Effort(OptionalLong likelySearch, OptionalLong mostSearch, long mostCheck) {}

    /**
     * Does the work, and repeats no call that the journal holds. Whatever goes wrong from here on is in the outcome,
     * with all that was learned until then.
     */
    Outcome execute(Progress progress, Journal journal);

    /** Does the work, and keeps no lasting record of its calls. */
    default Outcome execute(Progress progress) {
        return execute(progress, new MemoryJournal(List.of()));
    }

    /**
     * Asks, from any thread, that the work end soon with the status {@code interrupted}.
     *
     * @param reason a clause that can follow "because"
     */
    void interrupt(String reason);

    /** Returns how the work is done; before it begins, the settings are only those known so far. */
    Outcome.Method method();

    Effort effort();
}

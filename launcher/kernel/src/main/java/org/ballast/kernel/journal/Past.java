package org.ballast.kernel.journal;

import java.util.List;

/**
 * What a journal holds when a job begins. With the study and the request it decides the whole course of the job.
 *
 * @param inherited calls that the job knows from its start: reused ones, and those of a path that it has left
 * @param own calls that it made before it was stopped, and that a replay will ask for again
 * @param retried failed calls of its own that are to be run again
 * @param extensions the raises of its search's budget, in order
 * @param newChecks the changes of the budget of its check, or of an analysis, in order
 */
public record Past(
        List<JournaledCall> inherited,
        List<JournaledCall> own,
        List<JournaledCall> retried,
        List<Extension> extensions,
        List<Extension> newChecks) {
    /**
     * A change of a budget.
     *
     * @param ownCalls how many of {@link Past#own} had been made by then
     */
    public record Extension(long budgetBefore, int ownCalls) {}
}

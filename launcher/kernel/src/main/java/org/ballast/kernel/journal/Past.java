package org.ballast.kernel.journal;

import java.util.List;

/**
 * What a journal holds when a job begins. With the study and the request it decides the whole course of the job.
 *
 * @param inherited calls that the job knows from its start: reused ones, and those of a path that it has left
 * @param own calls that it made before it was stopped, and that a replay will ask for again
 * @param extensions the raises of its budget, in order
 */
public record Past(List<JournaledCall> inherited, List<JournaledCall> own, List<Extension> extensions) {
    /**
     * A raise of the search's budget.
     *
     * @param ownCalls how many of {@link Past#own} had been made by then
     */
    public record Extension(long budgetBefore, int ownCalls) {}
}

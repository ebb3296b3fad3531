package org.ballast.store.database;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.ballast.kernel.Flag;
import org.ballast.kernel.Job;

/**
 * What a job was asked, and with what.
 *
 * @param kind the command that began it
 * @param choice the algorithm that {@code auto} chose and why, if it did
 * @param budgets those in force, whether a flag, the study or a default set them
 * @param commands those that made the run what it is, in order
 * @param notes what every later result must say about how the run came about
 * @param status how its last sitting ended, or empty if that was cut off
 */
public record RunRecord(
        String kind,
        StudyRecord study,
        List<Flag> flags,
        Optional<Choice> choice,
        Budgets budgets,
        Map<String, String> bundles,
        List<String> commands,
        List<String> notes,
        String status) {

    /** The most calls of the search or the analysis, and of the check. */
    public record Budgets(OptionalLong search, OptionalLong check) {
        public static Budgets of(Job job) {
            return new Budgets(job.method().budget(), job.method().verifyBudget());
        }
    }

    /** A choice that {@code auto} made. */
    public record Choice(String algorithm, String reason) {}
}

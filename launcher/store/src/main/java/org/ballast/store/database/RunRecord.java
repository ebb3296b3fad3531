package org.ballast.store.database;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.kernel.Flag;

/**
 * What a job was asked, and with what.
 *
 * @param kind the command that began it
 * @param choice the algorithm that {@code auto} chose and why, if it did
 * @param notes what every later result must say about how the run came about
 * @param status how its last sitting ended, or empty if that was cut off
 */
public record RunRecord(
        String kind,
        StudyRecord study,
        List<Flag> flags,
        Optional<Choice> choice,
        Map<String, String> bundles,
        List<String> notes,
        String status) {

    /** A choice that {@code auto} made. */
    public record Choice(String algorithm, String reason) {}
}

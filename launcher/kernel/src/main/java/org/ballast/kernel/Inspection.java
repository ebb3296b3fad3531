package org.ballast.kernel;

import java.util.Map;
import java.util.Optional;
import org.ballast.api.search.Suitability;
import org.ballast.study.Study;

/**
 * What {@code check} learns of a study from one model call, at the start design and the medians.
 *
 * @param shape the kind of problem, in words
 * @param algorithms how well each installed algorithm takes it, the best first; empty for a pure analysis
 * @param chosen the algorithm that a run would use, if one takes the study
 * @param outputs the model's outputs at that point
 * @param failure why the call failed, if it did
 * @param seconds how long the call took
 * @param effort the calls that {@code run} would make
 */
public record Inspection(
        Study study,
        String shape,
        Map<String, Suitability> algorithms,
        Optional<String> chosen,
        double[] outputs,
        Optional<String> failure,
        double seconds,
        Job.Effort effort) {

    /** An inspection that has not called the model yet. */
    public interface Pending {
        Inspection execute();

        /** Ends the call, from any thread. */
        void interrupt(String reason);
    }
}

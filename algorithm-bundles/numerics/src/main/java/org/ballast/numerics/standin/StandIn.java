package org.ballast.numerics.standin;

import java.util.List;
import java.util.Optional;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Response;

/** Gives responses at as many points as the search likes. */
public interface StandIn {
    /** Predicts the wanted responses; the columns of the others hold no meaning. */
    Prediction predict(Points points, List<Response> wanted);

    /** Returns the further response that is negative where the model fails, once a call has failed. */
    default Optional<Response> runningMargin() {
        return Optional.empty();
    }

    /** Says whether it may be evaluated between the allowed values of a discrete variable. */
    default boolean interpolates() {
        return false;
    }

    /** Returns the most points that one sample should have. */
    default int largestSample() {
        return Integer.MAX_VALUE;
    }
}

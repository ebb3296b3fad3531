package org.ballast.numerics.standin;

import java.util.List;
import org.ballast.api.Columns;

/** Responses at some points, and the independent sources of their error. */
public interface Prediction {
    Columns responses();

    /** Computes the sources, which costs far more than the responses did. There are none if they are exact. */
    default List<ErrorSource> errorSources() {
        return List.of();
    }
}

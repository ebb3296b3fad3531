package org.ballast.numerics.standin;

import java.util.Arrays;
import org.ballast.api.Columns;

/** One uncertain quantity behind a prediction, such as an output, on the scale on which its error is normal. */
public interface ErrorSource {
    /** Returns the standard deviation at each point. */
    double[] deviations();

    /** Returns the covariance between the points. */
    Columns covariance();

    /** Returns the standard deviation of the noise in one call. */
    double noise();

    /** Returns the responses if the quantity were larger by so much at each point. */
    Columns responsesShiftedBy(double[] amounts);

    /** Returns the responses if the quantity were larger by so many deviations. */
    default Columns responsesShiftedBy(double multiple) {
        return responsesShiftedBy(Arrays.stream(deviations())
                .map(deviation -> multiple * deviation)
                .toArray());
    }
}

package org.ballast.tsm.shifted;

import java.util.List;
import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Response;
import org.ballast.numerics.tail.Site;
import org.ballast.numerics.tail.Tail;

/** A statistic as a cheap function of the design: exact at one design, and carried from there by a few fixed points. */
public interface Approximation {
    /** Returns the points of normal space at which {@link #value} wants the responses. */
    Columns normals();

    List<Response> responses();

    /** Returns the statistic in this approximation's own unit, which for a probability is beta. */
    double value(Columns responses);

    /** Returns what each point adds to the value if its responses change. */
    double[] influences(Columns responses, Columns changed);

    /** Returns what the value would be off by if all predictions missed as that of one call did. */
    double miss(Columns predicted, Columns observed);

    Approximation movedTo(Site site);

    /** Converts a value to what goals read. */
    default double statistic(double value) {
        return value;
    }

    /** Returns the change of the value that matches one unit of beta, or 0 if it has nothing to do with a tail. */
    default double unitPerBeta() {
        return 0;
    }

    /** Returns the part of the points' deviations that does not average out in the value. */
    default double[] sharedErrors(double[] deviations) {
        return deviations;
    }

    /** Returns the design at which the responses are wanted when the statistic is asked for at this one. */
    default Design designFor(Design design) {
        return design;
    }

    default Optional<Tail> tail() {
        return Optional.empty();
    }
}

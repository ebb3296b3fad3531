package org.ballast.estimators.form;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Response;
import org.ballast.numerics.CutSets;
import org.ballast.numerics.Vectors;

/**
 * Comparisons that together put a point in a tail: each holds where {@code sign * (response - offset)} is negative. A
 * series system has a cut set for each part, and a parallel system has one for all.
 *
 * @param responses their indices
 */
record CutSet(List<Integer> responses, double sign, double offset) {
    private static final int MOST = 1000;

    /** Lists the cut sets of an event or of its opposite; none if there are more than a thousand. */
    static List<CutSet> of(Event event, boolean opposite, double offset) {
        if (CutSets.count(event, opposite) > MOST) {
            return List.of();
        }
        return CutSets.of(event, opposite).stream()
                .map(margins -> margins.stream().map(Response::index).toList())
                .map(responses -> new CutSet(responses, opposite ? -1 : 1, offset))
                .distinct()
                .toList();
    }

    double margin(int response, double value) {
        return sign * (value - offset);
    }

    boolean holds(double[] values) {
        return responses.stream().allMatch(response -> margin(response, values[response]) < 0);
    }

    /** Returns the comparisons that have a slope at a point; none if one without a slope does not hold there. */
    List<Integer> sloped(Linearization at) {
        List<Integer> sloped = new ArrayList<>();
        for (int response : responses) {
            double distance = margin(response, at.values()[response]) / Vectors.length(at.gradients()[response]);
            if (Double.isFinite(distance)) {
                sloped.add(response);
            } else if (!(distance < 0)) {
                return List.of();
            }
        }
        return sloped;
    }

    /** Linearizes the comparisons that have a slope. */
    List<Plane> planes(Linearization at) {
        return planes(at, at.point(), at.values());
    }

    /** Linearizes them with the slopes of one point and the values of another. */
    List<Plane> planes(Linearization slopes, double[] point, double[] values) {
        return sloped(slopes).stream()
                .map(response -> plane(response, slopes.gradients()[response], point, values[response]))
                .toList();
    }

    Plane plane(int response, double[] gradient, double[] point, double value) {
        double slope = Vectors.length(gradient);
        double[] normal = Vectors.times(-sign / slope, gradient);
        return new Plane(normal, Vectors.dot(normal, point) + margin(response, value) / slope);
    }

    /** Returns how far a point with these values is outside, in normal space, going by the given slopes. */
    double gap(Linearization slopes, double[] values) {
        return sloped(slopes).stream()
                .mapToDouble(
                        response -> margin(response, values[response]) / Vectors.length(slopes.gradients()[response]))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }
}

package org.ballast.tsm;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.tail.Site;
import org.ballast.numerics.tail.Tail;
import org.ballast.tsm.shifted.Optimum;

/** Picks the hinted failure points that the surrogates do not put near a limit: one of the two is wrong there. */
final class DisputedPoints {
    private static final double AGREED_WITHIN_BETA = 0.1;
    private static final int MOST = 6;

    private DisputedPoints() {}

    /** Takes the hints to be about a design, and measures in the scales of an optimum near it. */
    static Points among(List<Hint> hints, Optimum optimum, Design design) {
        Site site = optimum.site().at(design);
        List<double[]> disputed = new ArrayList<>();
        optimum.problem().formulation().events().forEach((term, event) -> {
            Tail tail = optimum.problem().terms().get(term).tail().orElseThrow();
            Hint.ofKind(Hint.FailurePoint.class, hints).stream()
                    .filter(hint -> hint.event().equals(event) && hint.normal().length == site.dimension())
                    .map(Hint.FailurePoint::normal)
                    .filter(point -> Vectors.length(point) < tail.beta() + 1 && isDisputed(point, tail, site))
                    .forEach(disputed::add);
        });
        return Points.at(
                design, Columns.ofRows(site.dimension(), disputed.subList(0, Math.min(MOST, disputed.size()))));
    }

    private static boolean isDisputed(double[] point, Tail tail, Site site) {
        Columns responses = site.responses(
                Columns.ofRows(point.length, List.of(point)), tail.margin().responses());
        return Math.abs(tail.margin().of(responses)[0]) > AGREED_WITHIN_BETA * tail.slope();
    }
}

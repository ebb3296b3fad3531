package org.ballast.tmcmc.anchored;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Statistic;
import org.ballast.tmcmc.scoring.Estimating;

/** The design points of the events, as FORM finds them and as the last precise estimate did. */
final class FailurePoints {
    /** Beyond this, a gradient costs as much as a sample. */
    static final int MOST_DIMENSIONS = 100;

    private static final String FINDER = "form";
    private static final int MOST_REGIONS = 16;
    private static final int GRADIENTS_ALLOWED = 150;
    private static final int SHARES_OF_BUDGET = 4;
    private static final double SAME_REGION = 1;

    /** A region that is so many betas further off than the nearest adds nothing to the probability. */
    private static final double NEGLIGIBLE = 2.5;

    private final Estimating finder;
    private final Map<Event, List<double[]>> known = new LinkedHashMap<>();
    private final Map<Event, List<double[]>> estimated = new LinkedHashMap<>();

    /** Hints of other kinds, which only their estimator can read; the latest come last. */
    private final List<Hint> opaque = new ArrayList<>();

    FailurePoints(Estimating estimating) {
        finder = new Estimating(FINDER, estimating.plugins(), estimating.problem(), estimating.calls());
    }

    /** Says whether FORM is installed, and its gradients are cheap beside a sample. */
    boolean canFind() {
        return finder.calls().dimension() <= MOST_DIMENSIONS && finder.isInstalled();
    }

    /** Searches at a design, from the points that are known. It returns none if sampling about them would not pay. */
    List<double[]> find(Design design, Statistic.Probability probability, RandomStream random) {
        int dimension = finder.calls().dimension();

        long allowance = Math.min(
                (long) GRADIENTS_ALLOWED * (dimension + 1), finder.calls().remaining() / SHARES_OF_BUDGET);
        Estimates found =
                finder.estimate(design, List.of(probability), (statistic, soFar) -> 0, allowance, hints(), random);
        List<double[]> centres = new ArrayList<>();
        for (double[] point : Stream.concat(
                        pointsOf(probability.event(), found.hints()).stream(),
                        estimated.getOrDefault(probability.event(), List.of()).stream())
                .toList()) {
            if (MathArrays.safeNorm(point) > 0
                    && centres.stream().allMatch(centre -> MathArrays.distance(centre, point) > SAME_REGION)) {
                centres.add(point);
            }
        }
        known.put(probability.event(), List.copyOf(centres));
        double nearest =
                centres.stream().mapToDouble(MathArrays::safeNorm).min().orElse(0);
        centres.removeIf(centre -> MathArrays.safeNorm(centre) > nearest + NEGLIGIBLE);
        return centres.size() > MOST_REGIONS ? List.of() : centres;
    }

    void learn(List<Hint> hints) {
        List<Hint> others = hints.stream()
                .filter(hint -> !(hint instanceof Hint.FailurePoint))
                .toList();
        opaque.addAll(others);
        for (Event event : Hint.ofKind(Hint.FailurePoint.class, hints).stream()
                .map(Hint.FailurePoint::event)
                .distinct()
                .toList()) {
            estimated.put(event, pointsOf(event, hints));
            known.put(event, pointsOf(event, hints));
        }
    }

    List<Hint> hints() {
        List<Hint> hints = new ArrayList<>(opaque);
        known.forEach((event, points) -> points.forEach(point -> hints.add(new Hint.FailurePoint(event, point))));
        return hints;
    }

    private static List<double[]> pointsOf(Event event, List<Hint> hints) {
        return Hint.ofKind(Hint.FailurePoint.class, hints).stream()
                .filter(hint -> hint.event().equals(event))
                .map(Hint.FailurePoint::normal)
                .toList();
    }
}

package org.ballast.estimators.tangent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Event;
import org.ballast.estimators.core.ModelAtDesign;
import org.ballast.estimators.core.Tail;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.reliability.SubspaceDensity;

/**
 * Tangent planes of a tail's boundary. In thousands of dimensions a failing point is nearly all noise, and no sample is
 * large enough to average that out. Its gradient takes it out at once: the foot of the tangent plane is, to first order,
 * the design point of the way in which it failed. The feet span the few directions that matter (Uribe, Papaioannou,
 * Marzouk and Straub, SIAM/ASA Journal on Uncertainty Quantification 9, 2021).
 *
 * <p>Departure: gradients are finite differences, so after the first few they are taken only in the band of cosines
 * that those have shown. One more call tests that the band is enough.
 */
public final class Tangents {
    /** Long enough to step over a model's rounding, and still a small part of one deviation. */
    private static final double STEP = 0.01;

    private static final int FIRST_WHOLE_GRADIENTS = 2;
    private static final int MOST_FEET = 200;
    private static final int TANGENTS_TO_JUDGE_BY = 24;
    private static final double MOST_AXES_A_TANGENT = 0.6;

    /** Beside its slopes, a tangent takes the point itself, the test of the band and the mirror image. */
    private static final int EXTRA_CALLS = 3;

    /** A point that owes so much of its beta to directions outside the band gets a whole gradient. */
    private static final double MOST_OUTSIDE_BAND = 0.8;

    /** A plane this far beyond the tail's own beta is one of too many to sample, as those of a sphere are. */
    private static final double FARTHEST_BEYOND_BETA = 4;

    private final Tail tail;
    private final double beta;
    private final CosineBasis whole;
    private final List<Foot> feet = new ArrayList<>();
    private double[] energies;
    private CosineBasis band;
    private int wholeGradients;

    /** What was learned of an event, which serves at a neighbouring design too; no feet if tangents are of no use. */
    private record Learned(Event event, List<Foot> feet, double[] energies) implements Hint {}

    /**
     * One batch of calls about a point.
     *
     * @param mirrorScore the score at the opposite point
     * @param riseOutside how fast the score rises as the part of the point that the basis does not span is taken away
     */
    private record Stencil(CosineBasis basis, double score, double mirrorScore, double riseOutside, double[] slopes) {}

    /** Starts from the last of the hints that holds tangents of this tail, if there is one. */
    public Tangents(Tail tail, double probability, List<Hint> hints, ModelAtDesign model) {
        this.tail = tail;
        beta = StandardNormal.beta(probability);
        whole = CosineBasis.whole(model.variableSizes());
        energies = new double[model.dimension()];
        band = whole;
        Hint.ofKind(Learned.class, hints).stream()
                .filter(hint -> tail.isWhereItHappens() && hint.event().equals(tail.event()))
                .reduce((earlier, later) -> later)
                .ifPresent(this::adopt);
    }

    public int size() {
        return feet.size();
    }

    /**
     * Takes the first tangents at some points in or near the tail, unless a hint gave them. It keeps none if each new one
     * points another way: the ways to fail are then too many for any density to beat subset simulation.
     */
    public void beginAt(List<double[]> points, ModelAtDesign model) {
        if (knowsBand()) {
            return;
        }
        int trial = Math.min(TANGENTS_TO_JUDGE_BY, points.size());
        addAt(points.subList(0, trial), model);
        if (feet.isEmpty() || new FootDensity(feet).axisCount() > MOST_AXES_A_TANGENT * Math.max(2, feet.size())) {
            feet.clear();
        } else {
            addAt(points.subList(trial, points.size()), model);
        }
    }

    /** Takes the tangent at each of some points in or near the tail, as far as the calls allow. */
    public void addAt(List<double[]> points, ModelAtDesign model) {
        int useless = 0;
        for (double[] point : points) {
            if (model.remaining() < (knowsBand() ? band : whole).size() + EXTRA_CALLS || useless > feet.size() + 1) {
                break;
            }
            Optional<Foot> foot = footFrom(point, model).filter(this::isPlausible);
            foot.ifPresent(feet::add);
            useless += foot.isEmpty() ? 1 : 0;
        }
        feet.subList(0, Math.max(0, feet.size() - MOST_FEET)).clear();
    }

    /** Returns the density to sample from, given some equally likely points of the tail. There is a tangent. */
    public SubspaceDensity density(List<double[]> typicalPoints) {
        return new FootDensity(feet).fittedTo(typicalPoints);
    }

    /** Returns a middling foot as a failure point, and all that a later estimate can start from. */
    public List<Hint> hints() {
        if (!tail.isWhereItHappens()) {
            return List.of();
        }
        Hint learned = new Learned(tail.event(), List.copyOf(feet), energies);
        if (feet.isEmpty()) {
            return knowsBand() ? List.of(learned) : List.of();
        }
        List<double[]> nearestFirst = feet.stream()
                .map(Foot::point)
                .sorted(Comparator.comparingDouble(Vectors::length))
                .toList();
        return List.of(new Hint.FailurePoint(tail.event(), nearestFirst.get(nearestFirst.size() / 2)), learned);
    }

    private void adopt(Learned learned) {
        feet.addAll(learned.feet());
        energies = learned.energies();
        band = whole.band(energies);
        wholeGradients = FIRST_WHOLE_GRADIENTS;
    }

    private boolean knowsBand() {
        return wholeGradients >= FIRST_WHOLE_GRADIENTS;
    }

    private boolean isPlausible(Foot foot) {
        double distance = Vectors.length(foot.point());
        return distance > 0 && distance < Math.max(0, beta) + FARTHEST_BEYOND_BETA;
    }

    private Optional<Foot> footFrom(double[] point, ModelAtDesign model) {
        Stencil stencil = stencil(knowsBand() ? band : whole, point, model);
        boolean missesMuch = stencil.riseOutside() > MOST_OUTSIDE_BAND * Vectors.length(stencil.slopes());
        if (missesMuch && model.remaining() >= whole.size() + EXTRA_CALLS) {
            stencil = stencil(whole, point, model);
        }
        double energy = Vectors.dot(stencil.slopes(), stencil.slopes());
        if (!(energy > 0 && Double.isFinite(energy))) {
            return Optional.empty();
        }
        double[] gradient = stencil.basis().combine(stencil.slopes());
        if (stencil.basis().equals(whole)) {
            widenBand(Vectors.unit(stencil.slopes()));
            // Where a model scales its noise to a fixed energy, the faint rest would cancel the point's whole distance.
            gradient = Vectors.plus(gradient, -1, band.remainder(gradient));
        }
        double steepness = Vectors.length(gradient);
        double[] inward = Vectors.times(-1 / steepness, gradient);
        double distance = Vectors.dot(inward, point) + (stencil.score() - tail.bound()) / steepness;
        boolean mirrored = Math.abs(stencil.mirrorScore() - stencil.score()) < steepness;
        return Optional.of(new Foot(Vectors.times(distance, inward), mirrored));
    }

    private Stencil stencil(CosineBasis basis, double[] point, ModelAtDesign model) {
        double[] outside = basis.equals(whole) ? new double[point.length] : basis.remainder(point);
        List<double[]> extras = List.of(point, Vectors.times(-1, point), Vectors.plus(point, -STEP, outside));
        double[] scores = tail.scores(model.responsesAt(
                EXTRA_CALLS + basis.size(),
                index -> index < EXTRA_CALLS ? extras.get(index) : basis.moved(point, index - EXTRA_CALLS, STEP)));
        double[] slopes = Arrays.stream(scores, EXTRA_CALLS, scores.length)
                .map(moved -> (moved - scores[0]) / STEP)
                .toArray();
        return new Stencil(basis, scores[0], scores[1], (scores[2] - scores[0]) / STEP, slopes);
    }

    private void widenBand(double[] unitSlopes) {
        double[] before = energies;
        energies = IntStream.range(0, before.length)
                .mapToDouble(index -> before[index] + unitSlopes[index] * unitSlopes[index])
                .toArray();
        band = whole.band(energies);
        wholeGradients++;
    }
}

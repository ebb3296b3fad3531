package org.ballast.numerics.averaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Statistic;

/**
 * The density over designs and samples together that is proportional to the shifted cost of one sample: Taflanidis and
 * Beck (2008), eqs. 6 and 7. Its points are sparse where the design is good.
 *
 * <p>The shift is the lowest cost seen. A variance is half the squared difference of two independent calls. A design
 * that breaks a constraint of the model's outputs, or whose call fails, costs more than the first designs that did not.
 */
public final class AugmentedDensity {
    private static final int SAMPLES_AT_ONCE = 800;

    /**
     * A design with its samples.
     *
     * @param normals one point of normal space, or two in a row if the objective reads a variance
     * @param trial the design as these samples alone give it
     */
    public record Point(double[] unit, double[] normals, Trial trial) {
        public Point withoutSamples() {
            return new Point(unit, new double[0], trial);
        }
    }

    private final AverageProblem problem;
    private final Landscape medians;
    private final int copies;
    private final int direction;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private double shift;
    private double ceiling = 1;

    /** Prepares the density of a problem with no {@link ProblemShape#augmentationMisfit}. */
    public AugmentedDensity(AverageProblem problem, Landscape medians) {
        this.problem = problem;
        this.medians = medians;
        this.copies = problem.shape().reads(Statistic.Variance.class) ? 2 : 1;
        this.direction = problem.shape().soleDirection();
    }

    /** Returns how many more points the budget pays for. */
    public long affordable() {
        return problem.remaining() / copies;
    }

    /** Draws samples from their own law. */
    public double[] drawNormals(RandomStream random) {
        double[] normals = new double[problem.shape().isDeterministic() ? 0 : copies * problem.dimension()];
        Arrays.setAll(normals, axis -> random.nextNormal());
        return normals;
    }

    /** Evaluates designs that meet the constraints that cost no call, each on its own samples. */
    public List<Point> evaluate(List<double[]> units, List<double[]> normals) {
        List<Trial> trials =
                problem.shape().isDeterministic() || units.isEmpty() ? medians.at(units) : onOwnSamples(units, normals);
        for (Trial trial : trials) {
            if (trial.isFeasible()) {
                lowest = Math.min(lowest, trial.cost());
                highest = Math.max(highest, trial.cost());
            }
        }
        return IntStream.range(0, trials.size())
                .mapToObj(index -> new Point(units.get(index), normals.get(index), trials.get(index)))
                .toList();
    }

    /** Evaluates designs on fresh samples, which are not kept, as they may have thousands of coordinates. */
    public List<Point> sample(List<double[]> units, RandomStream random) {
        List<Point> points = new ArrayList<>();
        for (int from = 0; from < units.size(); from += SAMPLES_AT_ONCE) {
            List<double[]> some = units.subList(from, Math.min(units.size(), from + SAMPLES_AT_ONCE));
            evaluate(some, some.stream().map(unit -> drawNormals(random)).toList())
                    .forEach(point -> points.add(point.withoutSamples()));
        }
        return points;
    }

    /** Sets the shift from all the costs seen. It is held between calls, so that chains have one target. */
    public void updateShift() {
        if (highest >= lowest) {
            shift = lowest;
            ceiling = highest > lowest ? highest - lowest : 1;
        }
    }

    /** Returns the shifted cost, to which the density is proportional. */
    public double weight(Point point) {
        Trial trial = point.trial();
        if (trial.isFeasible()) {
            return Math.max(0, trial.cost() - shift);
        }
        return ceiling * (trial.hasValue() ? 2 - 1 / (1 + trial.violation()) : 2);
    }

    /** Says whether a chain takes a proposal that was drawn from the samples' own law, or by a move that keeps it. */
    public boolean accepts(Point current, Point proposal, RandomStream random) {
        return random.nextDouble() * weight(current) <= weight(proposal);
    }

    /**
     * Draws from the density over all admissible designs, by accept-reject (eq. 35), with the largest weight seen as the
     * bound. It returns fewer points than wanted if the draws run out, and none if no point has any weight.
     */
    public List<Point> acceptReject(AdmissibleDesigns designs, int wanted, long mostDraws, RandomStream random) {
        record Offer(Point point, double luck) {}
        List<Offer> offers = new ArrayList<>();
        long drawn = 0;
        while (offers.size() < wanted && drawn < mostDraws) {
            long likely = offers.isEmpty() ? wanted : (wanted - offers.size()) * drawn / offers.size() + 1;
            int count = (int) Math.min(Math.min(likely, wanted), mostDraws - drawn);
            List<double[]> normals =
                    Stream.generate(() -> drawNormals(random)).limit(count).toList();
            evaluate(designs.draw(count), normals).forEach(point -> offers.add(new Offer(point, random.nextDouble())));
            drawn += count;
            updateShift();
            double bound = offers.stream()
                    .mapToDouble(offer -> weight(offer.point()))
                    .max()
                    .orElse(0);
            offers.removeIf(offer -> offer.luck() * bound >= weight(offer.point()));
        }
        return offers.stream().limit(wanted).map(Offer::point).toList();
    }

    /** Returns what some points say of the random inputs. Points that depend on each other must be adjacent. */
    public Influence influence(List<Point> points) {
        int dimension = problem.dimension();
        List<Influence.Sample> samples = new ArrayList<>();
        for (int index = 0; index < points.size(); index++) {
            double[] normals = points.get(index).normals();
            for (int first = 0; first < normals.length; first += dimension) {
                int from = first;
                samples.add(new Influence.Sample(() -> Arrays.copyOfRange(normals, from, from + dimension), 1, (int)
                        ((long) index * Influence.FAMILIES / points.size())));
            }
        }
        return Influence.of(problem.search().problem().mapping(), samples);
    }

    private List<Trial> onOwnSamples(List<double[]> units, List<double[]> normals) {
        int dimension = problem.dimension();
        List<Design> designs = units.stream().map(problem.space()::fromUnit).toList();
        List<Design> repeated = designs.stream()
                .flatMap(design -> Collections.nCopies(copies, design).stream())
                .toList();
        Columns responses = problem.source()
                .paired(
                        repeated,
                        row -> Arrays.copyOfRange(
                                normals.get(row / copies), row % copies * dimension, (row % copies + 1) * dimension));
        List<ToDoubleFunction<Statistic>> terms = IntStream.range(0, designs.size())
                .mapToObj(index -> terms(responses.slice(index * copies, (index + 1) * copies)))
                .toList();
        return problem.judge(designs, terms, this::sampleCost);
    }

    /** A monotone function of one statistic, such as a reliability index, has the same minimum as the statistic. */
    private double sampleCost(Design design, ToDoubleFunction<Statistic> terms) {
        ProblemShape shape = problem.shape();
        return direction == 0
                ? shape.objective().cost(design, terms)
                : direction * terms.applyAsDouble(shape.objectiveStatistics().get(0));
    }

    private static ToDoubleFunction<Statistic> terms(Columns responses) {
        return statistic -> {
            if (statistic instanceof Statistic.Probability probability) {
                return Arrays.stream(FailureTerms.indicator(probability.event(), responses))
                        .average()
                        .orElse(1);
            }
            double[] values = responses.column(statistic.responses().get(0).index());
            return statistic instanceof Statistic.Variance
                    ? Math.pow(values[0] - values[1], 2) / 2
                    : Arrays.stream(values).average().orElse(Double.NaN);
        };
    }
}

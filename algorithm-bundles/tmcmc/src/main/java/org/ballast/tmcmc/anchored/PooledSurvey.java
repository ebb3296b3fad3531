package org.ballast.tmcmc.anchored;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.problem.Design;
import org.ballast.numerics.StandardNormal;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.CommonSample;
import org.ballast.tmcmc.scoring.Tail;
import org.ballast.tmcmc.scoring.TailLine;

/**
 * Measures some tails of about one probability precisely, where no importance density helps, by independent runs of
 * subset simulation. Two things make it cheaper than an estimator. Each run descends toward all the tails at once, so
 * that those which fail together share their calls; and the runs leave bands that follow the tails to other designs.
 */
final class PooledSurvey {
    /** The standard error to aim for, as a share of the tolerance. Less would cost far more than the caution it saves. */
    private static final double WANTED_SHARE = 0.4;

    /** Tails further apart than this, in beta, are surveyed apart: the likelier would take all the samples. */
    private static final double ALIKE = 0.3;

    private static final int USUAL_LEVEL = 2048;
    private static final int LEAST_LEVEL = 64;
    private static final int MOST_VALUES_IN_LEVEL = 1 << 22;
    private static final int LEAST_RUNS = 5;
    private static final int POINTS = 192;

    /** A run's quantile is the mean of so many points. */
    private static final int POINTS_OF_A_RUN = 64;

    private final Design design;
    private final List<LocalTail> expected;
    private final Calls calls;
    private final RandomStream random;
    private final List<Margin> margins = new ArrayList<>();
    private Optional<PlainSample> firstPlain = Optional.empty();

    /** For each run, the band of each tail. */
    private final List<List<Band>> runs = new ArrayList<>();

    /** Takes what a smaller survey has found of the tails. */
    PooledSurvey(Design design, List<LocalTail> expected, Calls calls, RandomStream random) {
        this.design = design;
        this.expected = expected;
        this.calls = calls;
        this.random = random;
    }

    /** Sorts tails into groups that can share their runs. */
    static List<List<LocalTail>> groups(List<LocalTail> tails, Design design) {
        List<List<LocalTail>> groups = new ArrayList<>();
        for (LocalTail local : tails) {
            Optional<List<LocalTail>> alike = groups.stream()
                    .filter(group -> Math.abs(group.get(0).at(design).beta()
                                    - local.at(design).beta())
                            <= ALIKE)
                    .findFirst();
            alike.ifPresentOrElse(group -> group.add(local), () -> groups.add(new ArrayList<>(List.of(local))));
        }
        return groups;
    }

    /** Returns about the standard error, in beta, that so many calls would leave. */
    static double expectedError(double beta, long calls) {
        return Math.sqrt(SubsetLevels.costOfPrecision(StandardNormal.cdf(-beta)) / calls) / Band.hazard(beta);
    }

    /** Returns the tails in the order given; as they were, if a margin proves flat or the calls pay for no run. */
    List<LocalTail> measure(long allowance) {
        long floor = calls.remaining() - allowance;
        int size = levelSize(allowance);
        long callsOfRun = 0;
        while (calls.remaining() - callsOfRun >= floor && (runs.size() < LEAST_RUNS || !isPrecise())) {
            long before = calls.remaining();
            Optional<List<Band>> bands = calls.within(1, () -> run(size)).flatMap(found -> found);
            if (bands.isEmpty()) {
                break;
            }
            runs.add(bands.get());
            callsOfRun = before - calls.remaining();
        }
        return runs.isEmpty()
                ? expected
                : IntStream.range(0, expected.size())
                        .mapToObj(tail -> margins.get(tail).followed(pooled(tail), firstPlain.orElseThrow()))
                        .toList();
    }

    private int levelSize(long allowance) {
        double levels = 1 - Math.log(leastProbability()) / 2;
        double affordable = allowance / (LEAST_RUNS * levels);
        double size = Math.min(affordable, Math.min(USUAL_LEVEL, MOST_VALUES_IN_LEVEL / calls.dimension()));
        return Math.max(LEAST_LEVEL, (int) size / 4 * 4);
    }

    private Optional<List<Band>> run(int size) {
        RandomStream stream = random.split(runs.size());
        PlainSample plain = PlainSample.evaluated(design, stream.normals(size, calls.dimension()), calls, true);
        if (firstPlain.isEmpty()) {
            firstPlain = Optional.of(plain.first(GuardedTail.LOOKOUTS));
            expected.forEach(local -> margins.add(Margin.scaledBy(plain, local.tail(), calls)));
        }
        List<TailLine> lines =
                IntStream.range(0, expected.size()).mapToObj(this::line).toList();
        SubsetLevels levels = new SubsetLevels(
                plain.normals(),
                marginsOf(plain.responses()),
                samples -> marginsOf(responsesAt(samples)),
                row -> betasFromNearest(row, lines),
                stream);
        while (Math.max(leastProbability(), levels.failureProbability())
                < SubsetLevels.LEAST_CONDITIONAL * levels.probability()) {
            if (!levels.descend()) {
                return Optional.empty();
            }
        }
        return bands(levels, lines);
    }

    private Optional<List<Band>> bands(SubsetLevels levels, List<TailLine> lines) {
        List<Band> bands = new ArrayList<>();
        for (int tail = 0; tail < lines.size(); tail++) {
            double probability = StandardNormal.cdf(-lines.get(tail).beta());
            Band.at(probability, levels.rankedBy(tail), POINTS_OF_A_RUN, TailSurvey.SLOPE_REACH, levels.relativeError())
                    .map(band -> band.thinnedTo(1 + POINTS / (runs.size() + 1)))
                    .ifPresent(bands::add);
        }
        return bands.size() == lines.size() ? Optional.of(bands) : Optional.empty();
    }

    /** Returns how far a point's margins lie above the nearest of their quantiles. */
    private static double betasFromNearest(double[] row, List<TailLine> lines) {
        double least = Double.POSITIVE_INFINITY;
        for (int tail = 0; tail < row.length; tail++) {
            least = Math.min(
                    least,
                    (row[tail] - lines.get(tail).quantile()) / lines.get(tail).slope());
        }
        return least;
    }

    private boolean isPrecise() {
        return IntStream.range(0, expected.size()).allMatch(index -> {
            Tail tail = expected.get(index).tail();
            Band band = pooled(index);
            double wanted = Accuracy.wantedError(tail.slack(band.line()), tail.tolerance(), true);
            return band.standardError() <= Math.max(wanted, WANTED_SHARE * tail.tolerance());
        });
    }

    private TailLine line(int tail) {
        return runs.isEmpty() ? expected.get(tail).at(design) : pooled(tail).line();
    }

    private Band pooled(int tail) {
        return Band.pooled(runs.stream().map(bands -> bands.get(tail)).toList(), POINTS);
    }

    private double leastProbability() {
        return StandardNormal.cdf(-expected.stream()
                .mapToDouble(local -> local.at(design).beta())
                .max()
                .orElseThrow());
    }

    private Columns responsesAt(Columns normals) {
        return calls.across(List.of(design), CommonSample.of(normals), true).get(0);
    }

    private Columns marginsOf(Columns responses) {
        return Columns.of(
                responses.size(),
                margins.stream()
                        .map(margin -> margin.ofResponses().apply(responses))
                        .toArray(double[][]::new));
    }
}

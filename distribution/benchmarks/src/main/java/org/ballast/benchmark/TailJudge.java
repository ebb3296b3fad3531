package org.ballast.benchmark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.model.Outputs;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Realization;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.EventMargin;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.ballast.study.Study;

/**
 * The failure probabilities of many designs on one large sample, which shares nothing with a search.
 *
 * <p>A reference design meets the whole sample. The others meet the samples that came nearest to failure there, and
 * every fifth or twenty-fifth of the rest with that weight, so each estimate is unbiased at a fifth of the cost.
 */
final class TailJudge {
    private static final long SEED = 0x5441494CL;
    private static final int BLOCK_ROWS = 1500;
    private static final int SLICE_ROWS = 375;
    private static final List<Stratum> STRATA =
            List.of(new Stratum(0, 225, 1), new Stratum(225, 600, 5), new Stratum(600, BLOCK_ROWS, 25));

    /** The ranks in a block from one up to another, of which every so many-th is kept. */
    private record Stratum(int from, int to, int stride) {}

    private final Study study;
    private final Statistic statistic;

    /** Takes a study whose objective is a probability, or the mean of a smoothed indicator. */
    TailJudge(Study study) {
        this.study = study;
        this.statistic = study.problem().statistics().get(0);
    }

    /** Returns the probability of the reference, and then that of each design. */
    double[] probabilities(Design reference, List<Design> designs, int samples) {
        int blocks = samples / BLOCK_ROWS;
        double[] sums = new double[designs.size() + 1];
        for (int block = 0; block < blocks; block++) {
            RandomStream random = SeededStream.of(SEED).split(block);
            List<Columns> slices = Stream.generate(() ->
                            random.normals(SLICE_ROWS, study.problem().mapping().dimension()))
                    .limit(BLOCK_ROWS / SLICE_ROWS)
                    .toList();
            Columns responses = Columns.concat(
                    slices.stream().map(slice -> respond(reference, slice)).toList());
            sums[0] += Arrays.stream(terms(responses)).sum();
            Map<Integer, Integer> weights = thinned(responses, random);
            Columns kept = Columns.concat(slices)
                    .select(weights.keySet().stream()
                            .mapToInt(Integer::intValue)
                            .toArray());
            double[] weighting =
                    weights.values().stream().mapToDouble(Integer::doubleValue).toArray();
            for (int design = 0; design < designs.size(); design++) {
                sums[design + 1] += Vectors.dot(weighting, terms(respond(designs.get(design), kept)));
            }
        }
        return Arrays.stream(sums).map(sum -> sum / blocks / BLOCK_ROWS).toArray();
    }

    /** Returns each sample's share of a failure. */
    double[] terms(Columns responses) {
        if (statistic instanceof Statistic.Probability probability) {
            return IntStream.range(0, responses.size())
                    .mapToDouble(row -> probability.event().happens(responses, row) ? 1 : 0)
                    .toArray();
        }
        return responses.column(statistic.responses().get(0).index());
    }

    Columns respond(Design design, Columns normals) {
        Realization realization = study.problem().mapping().realize(Points.at(design, normals));
        Outputs outputs = study.model().evaluate(realization.modelInputs());
        if (!outputs.failures().isEmpty()) {
            throw new IllegalStateException(
                    "a call failed: " + outputs.failures().get(0).cause());
        }
        return realization.responses(outputs.values());
    }

    /** Returns the weight of each row that is kept. */
    private Map<Integer, Integer> thinned(Columns responses, RandomStream random) {
        double[] safety = statistic instanceof Statistic.Probability probability
                ? EventMargin.scaledBySpread(probability.event(), responses).of(responses)
                : Arrays.stream(terms(responses)).map(term -> -term).toArray();
        List<Integer> ranked = IntStream.range(0, safety.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> safety[row]))
                .toList();
        Map<Integer, Integer> weights = new TreeMap<>();
        for (Stratum stratum : STRATA) {
            int first = stratum.from() + random.nextInt(stratum.stride());
            for (int rank = first; rank < stratum.to(); rank += stratum.stride()) {
                weights.put(ranked.get(rank), stratum.stride());
            }
        }
        return weights;
    }
}

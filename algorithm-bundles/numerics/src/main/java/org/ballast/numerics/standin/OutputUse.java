package org.ballast.numerics.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.ModelSignature;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Realization;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;

/** How the goals use the model's outputs. Formulas are opaque, so it is found by changing one output at a time. Thread-safe. */
final class OutputUse {
    private static final int TRIAL_POINTS = 128;
    private static final double DECADES = 12;

    /** Discrete inputs alone may take too few values for a fit. */
    private static final int FEWEST_DISTINCT = 4;

    private final List<BitSet> outputsByResponse = new ArrayList<>();
    private final BitSet nonRandom = new BitSet();
    private final Problem problem;
    private final List<Statistic> statistics;
    private final Realization realization;
    private final Columns usualOutputs;

    /** Tries outputs that the model has given and wild ones, so that every branch of a formula is taken. */
    OutputUse(Problem problem, List<Statistic> statistics, Columns seenOutputs, RandomStream random) {
        this.problem = problem;
        this.statistics = statistics;
        problem.mapping().responses().forEach(response -> outputsByResponse.add(new BitSet()));
        realization = problem.mapping().realize(trialPoints(random));
        usualOutputs = seenOutputs.select(IntStream.range(0, TRIAL_POINTS)
                .map(row -> row % seenOutputs.size())
                .toArray());
        double[][] outputs = trialOutputs(seenOutputs, random);
        double[][] others = trialOutputs(seenOutputs, random);
        double[] undefined = new double[TRIAL_POINTS];
        Arrays.fill(undefined, Double.NaN);
        Columns before = realization.responses(Columns.of(TRIAL_POINTS, outputs));
        for (int output = 0; output < outputs.length; output++) {
            for (double[] replacement : List.of(undefined, others[output])) {
                double[][] changed = outputs.clone();
                changed[output] = replacement;
                noteChanges(output, before, realization.responses(Columns.of(TRIAL_POINTS, changed)));
            }
        }
        for (Statistic statistic : statistics) {
            if (statistic instanceof Statistic.Value) {
                nonRandom.or(readBy(statistic.responses()));
            }
        }
    }

    BitSet readBy(List<Response> responses) {
        BitSet outputs = new BitSet();
        for (Response response : responses) {
            if (response.index() < outputsByResponse.size()) {
                outputs.or(outputsByResponse.get(response.index()));
            }
        }
        return outputs;
    }

    /** Returns the outputs that some goal reads. */
    int[] needed() {
        List<Response> responses = statistics.stream()
                .flatMap(statistic -> statistic.responses().stream())
                .toList();
        return readBy(responses).stream().toArray();
    }

    /** Returns the inputs that an output may depend on: no random ones if a goal reads it without a statistic. */
    int[] inputsOf(int output, Columns called) {
        List<ModelSignature.Input> inputs = problem.model().inputs();
        int[] fixed = IntStream.range(0, inputs.size())
                .filter(input -> inputs.get(input).coordinate().isEmpty())
                .toArray();
        long distinct = IntStream.range(0, called.size())
                .mapToObj(row -> Arrays.stream(fixed)
                        .mapToObj(input -> called.column(input)[row])
                        .toList())
                .distinct()
                .count();
        return nonRandom.get(output) && distinct >= FEWEST_DISTINCT
                ? fixed
                : IntStream.range(0, inputs.size()).toArray();
    }

    /** Says whether some comparison often turns between two values of an output, so that a limit lies between them. */
    boolean hasLimitBetween(int output, double first, double second) {
        Columns atFirst = responsesWith(output, first);
        Columns atSecond = responsesWith(output, second);
        return Events.of(statistics)
                .flatMap(event -> event.comparisons().stream())
                .anyMatch(comparison -> {
                    long turned = IntStream.range(0, TRIAL_POINTS)
                            .filter(row -> comparison.happens(atFirst, row) != comparison.happens(atSecond, row))
                            .count();
                    return turned > TRIAL_POINTS / 4;
                });
    }

    private Columns responsesWith(int output, double value) {
        double[][] outputs = new double[usualOutputs.width()][];
        Arrays.setAll(outputs, usualOutputs::column);
        outputs[output] = new double[TRIAL_POINTS];
        Arrays.fill(outputs[output], value);
        return realization.responses(Columns.of(TRIAL_POINTS, outputs));
    }

    private void noteChanges(int output, Columns before, Columns after) {
        for (int response = 0; response < before.width(); response++) {
            if (!Arrays.equals(before.column(response), after.column(response))) {
                outputsByResponse.get(response).set(output);
            }
        }
    }

    private Points trialPoints(RandomStream random) {
        List<Design> designs = new ArrayList<>();
        for (int point = 0; point < TRIAL_POINTS; point++) {
            designs.add(problem.design()
                    .fromUnit(DoubleStream.generate(random::nextDouble)
                            .limit(problem.design().size())
                            .toArray()));
        }
        return new Points(
                designs, random.normals(TRIAL_POINTS, problem.mapping().dimension()));
    }

    private static double[][] trialOutputs(Columns seen, RandomStream random) {
        double[][] outputs = new double[seen.width()][TRIAL_POINTS];
        for (int output = 0; output < outputs.length; output++) {
            for (int row = 0; row < TRIAL_POINTS; row++) {
                double wildness =
                        row % 2 == 0 ? 1 : random.nextNormal() * Math.pow(10, DECADES * (random.nextDouble() - 0.5));
                outputs[output][row] = wildness * seen.column(output)[random.nextInt(seen.size())];
            }
        }
        return outputs;
    }
}

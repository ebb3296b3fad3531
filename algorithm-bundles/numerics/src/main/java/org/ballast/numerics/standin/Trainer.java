package org.ballast.numerics.standin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.Workers;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;

/** Keeps the surrogates of all outputs up to date with the calls, and fits anew only where that is likely to pay. */
public final class Trainer {
    /** A call that a fit misses by so many deviations shows that its hyperparameters are stale. */
    private static final double SURPRISE = 2.5;

    private static final double TUNING_GROWTH = 1.1;
    private static final double CHOOSING_GROWTH = 1.25;
    private static final double IDLE_GROWTH = 1.6;

    private final Problem problem;
    private final OutputFitter fitter;
    private final OutputUse use;
    private final Workers workers;
    private final Map<Integer, OutputFit> fits = new TreeMap<>();

    /** Prepares to fit the outputs that some statistics read, given calls of which some have succeeded. */
    public Trainer(
            Problem problem,
            List<Statistic> statistics,
            OutputFitter fitter,
            Calls calls,
            Workers workers,
            RandomStream random) {
        this.problem = problem;
        this.fitter = fitter;
        this.workers = workers;
        use = new OutputUse(problem, statistics, calls.successes().outputs(), random);
    }

    /**
     * Returns the surrogates for these calls, which begin with those given before.
     *
     * @param important the responses whose outputs get the most care
     */
    public Surrogates train(Calls calls, List<Response> important) {
        Calls successes = calls.successes();
        int[] outputs = use.needed();
        BitSet cared = use.readBy(important);
        List<OutputFit> updated =
                workers.map(outputs.length, index -> update(outputs[index], successes, cared.get(outputs[index])));
        for (int index = 0; index < outputs.length; index++) {
            fits.put(outputs[index], updated.get(index));
        }
        Calls telling = calls.withoutRandomFailures();
        return new Surrogates(
                problem.mapping(),
                use,
                new TreeMap<>(fits),
                successes.outputs().row(0),
                successes.size() < telling.size() ? Optional.of(new FailingRegion(telling)) : Optional.empty(),
                0);
    }

    private OutputFit update(int output, Calls calls, boolean important) {
        double[] values = calls.outputs().column(output);
        OutputFit known = fits.get(output);
        if (known == null) {
            return fitter.choose(use, output, calls, Optional.empty());
        }
        if (known.points() == calls.size()) {
            return known;
        }
        Columns newInputs = calls.inputs().slice(known.points(), calls.size());
        double[] newValues = Arrays.copyOfRange(values, known.points(), calls.size());
        if (calls.size() >= (important ? CHOOSING_GROWTH : IDLE_GROWTH) * known.chosenAt()) {
            return fitter.choose(use, output, calls, Optional.of(known));
        }
        if ((important && calls.size() >= TUNING_GROWTH * known.tunedAt())
                || known.surprise(newInputs, newValues) > (important ? 1 : 2) * SURPRISE) {
            return fitter.tune(known, calls.inputs(), values);
        }
        return known.withCalls(newInputs, newValues);
    }
}

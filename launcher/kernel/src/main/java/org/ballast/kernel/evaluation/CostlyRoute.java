package org.ballast.kernel.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ballast.api.evaluation.Block;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Realization;
import org.ballast.kernel.Outcome;

/** Sends all the points of a wave to a costly model at once, so that every solver has work. */
final class CostlyRoute implements Route {
    private static final int MOST_POINTS = 1 << 16;
    private static final int MOST_VALUES = 1 << 23;

    private final PointEvaluation evaluation;
    private final CostlyCalls calls;
    private final Ledger ledger;

    CostlyRoute(PointEvaluation evaluation, CostlyCalls calls, Ledger ledger) {
        this.evaluation = evaluation;
        this.calls = calls;
        this.ledger = ledger;
    }

    @Override
    public int wavePoints() {
        return Math.max(1, Math.min(MOST_POINTS, MOST_VALUES / evaluation.valuesPerPoint()));
    }

    @Override
    public <T> List<Summarized<T>> evaluate(List<Block<T>> wave) {
        List<Points> points = wave.stream().map(Route::pointsOf).toList();
        List<Realization> realizations =
                points.stream().map(evaluation::realize).toList();
        List<CostlyCalls.Obtained> obtained =
                calls.obtain(realizations.stream().map(Realization::modelInputs).toList());
        List<Summarized<T>> summaries = new ArrayList<>();
        for (int index = 0; index < wave.size(); index++) {
            EvaluatedPoints results = evaluation.complete(
                    points.get(index),
                    realizations.get(index),
                    obtained.get(index).outputs());
            enterFailedFormulas(results, obtained.get(index).newAndGood());
            summaries.add(new Summarized<>(wave.get(index).summary().apply(results), results.failures()));
        }
        ledger.review();
        return summaries;
    }

    /** A call that the model finished still fails if a formula of its outputs has no value. */
    private void enterFailedFormulas(EvaluatedPoints results, BitSet newAndGood) {
        long failed = newAndGood.stream().filter(results::failed).count();
        List<Outcome.FailedCall> examples = results.causes().stream()
                .filter(failure -> newAndGood.get(failure.row()))
                .map(failure -> new Outcome.FailedCall(results.inputs().row(failure.row()), failure.cause()))
                .toList();
        ledger.enter(0, failed, examples);
    }
}

package org.ballast.kernel.evaluation;

import java.util.List;
import java.util.Optional;
import org.ballast.api.evaluation.Block;
import org.ballast.kernel.Outcome;

/** Evaluates a cheap model on the job's threads, and remembers nothing. */
final class CheapRoute implements Route {
    /** Progress and failures are looked at between waves. */
    private static final int WAVE_POINTS = 1 << 17;

    private record Evaluated<T>(Summarized<T> kept, List<Outcome.FailedCall> examples) {}

    private final Dispatcher dispatcher;
    private final Optional<Ledger> ledger;

    /** Without a ledger the points are free. */
    CheapRoute(PointEvaluation evaluation, WorkerPool pool, Optional<Ledger> ledger) {
        this.dispatcher = new Dispatcher(evaluation, pool);
        this.ledger = ledger;
    }

    @Override
    public int wavePoints() {
        return WAVE_POINTS;
    }

    @Override
    public <T> List<Summarized<T>> evaluate(List<Block<T>> wave) {
        long points = wave.stream().mapToLong(Block::size).sum();
        boolean fewBlocks = wave.size() < 2 * dispatcher.pool().threads();
        List<Evaluated<T>> evaluated = wave.size() > 1 && dispatcher.worthSharing(points)
                ? dispatcher.pool().map(wave.size(), index -> evaluate(wave.get(index), fewBlocks))
                : wave.stream().map(block -> evaluate(block, true)).toList();
        if (ledger.isPresent()) {
            for (int index = 0; index < wave.size(); index++) {
                Evaluated<T> block = evaluated.get(index);
                ledger.get().enter(wave.get(index).size(), block.kept().failures(), block.examples());
            }
            ledger.get().review();
        }
        return evaluated.stream().map(Evaluated::kept).toList();
    }

    private <T> Evaluated<T> evaluate(Block<T> block, boolean alone) {
        EvaluatedPoints results = dispatcher.evaluate(Route.pointsOf(block), alone);
        return new Evaluated<>(
                new Summarized<>(block.summary().apply(results), results.failures()), results.firstFailedCalls());
    }
}

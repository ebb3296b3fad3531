package org.ballast.kernel.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.ballast.api.evaluation.Block;
import org.ballast.api.evaluation.BudgetExhaustedException;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.evaluation.Results;
import org.ballast.api.model.Model;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;

/** An evaluator with a limit, which may be a view of another with a limit of its own. */
public final class BudgetedEvaluator implements Evaluator {
    /** The budget of a job that has none. Halving it, or adding calls to it, stays far from overflow. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    private final Route route;
    private final Optional<BudgetedEvaluator> parent;
    private final long limit;
    private final AtomicLong calls = new AtomicLong();
    private final AtomicLong failures = new AtomicLong();

    private BudgetedEvaluator(Route route, Optional<BudgetedEvaluator> parent, long limit) {
        this.route = route;
        this.parent = parent;
        this.limit = Math.max(0, Math.min(limit, UNLIMITED));
    }

    /** Evaluates the true model, and enters every point in the ledger. */
    public static BudgetedEvaluator onCheapModel(Problem problem, Model model, WorkerPool pool, Ledger ledger) {
        return root(new CheapRoute(new PointEvaluation(problem, Optional.of(model)), pool, Optional.of(ledger)));
    }

    /** Evaluates the true model through the journal. A known point uses budget like any other, but is no call. */
    public static BudgetedEvaluator onCostlyModel(Problem problem, Model model, CostlyCalls calls, Ledger ledger) {
        return root(new CostlyRoute(new PointEvaluation(problem, Optional.of(model)), calls, ledger));
    }

    /** Evaluates a stand-in, whose calls are free. */
    public static BudgetedEvaluator onStandIn(Problem problem, Model standIn, WorkerPool pool) {
        return root(new CheapRoute(new PointEvaluation(problem, Optional.of(standIn)), pool, Optional.empty()));
    }

    /** Evaluates only the responses that use no model, which are free. */
    public static BudgetedEvaluator withoutModel(Problem problem, WorkerPool pool) {
        return root(new CheapRoute(new PointEvaluation(problem, Optional.empty()), pool, Optional.empty()));
    }

    private static BudgetedEvaluator root(Route route) {
        return new BudgetedEvaluator(route, Optional.empty(), UNLIMITED);
    }

    @Override
    public Results evaluate(Points points) {
        Block<Results> whole = new Block<>(points.size(), () -> points, results -> results);
        return evaluateEach(List.of(whole)).get(0);
    }

    @Override
    public <T> List<T> evaluateEach(List<Block<T>> blocks) {
        long requested = blocks.stream().mapToLong(Block::size).sum();
        if (requested > remaining()) {
            throw new BudgetExhaustedException(requested, remaining());
        }
        List<T> summaries = new ArrayList<>(blocks.size());
        while (summaries.size() < blocks.size()) {
            int end = summaries.size();
            long points = 0;
            while (end < blocks.size() && points < route.wavePoints()) {
                points += blocks.get(end++).size();
            }
            summaries.addAll(evaluateWave(blocks.subList(summaries.size(), end)));
        }
        return summaries;
    }

    private <T> List<T> evaluateWave(List<Block<T>> wave) {
        List<T> summaries = new ArrayList<>(wave.size());
        for (Route.Summarized<T> block : route.evaluate(wave)) {
            count(wave.get(summaries.size()).size(), block.failures());
            summaries.add(block.summary());
        }
        return summaries;
    }

    private void count(long moreCalls, long moreFailures) {
        calls.addAndGet(moreCalls);
        failures.addAndGet(moreFailures);
        parent.ifPresent(wider -> wider.count(moreCalls, moreFailures));
    }

    @Override
    public long calls() {
        return calls.get();
    }

    /** Returns how many of its calls failed. */
    public long failures() {
        return failures.get();
    }

    @Override
    public long remaining() {
        return Math.min(
                limit - calls(), parent.map(BudgetedEvaluator::remaining).orElse(UNLIMITED));
    }

    @Override
    public BudgetedEvaluator limitedTo(long furtherCalls) {
        return new BudgetedEvaluator(route, Optional.of(this), furtherCalls);
    }
}

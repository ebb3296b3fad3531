package org.ballast.kernel.job;

import java.util.List;
import java.util.Optional;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.model.Model;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.evaluation.BudgetedEvaluator;
import org.ballast.kernel.evaluation.CallMemory;
import org.ballast.kernel.evaluation.CostlyCalls;
import org.ballast.kernel.evaluation.Ledger;
import org.ballast.kernel.evaluation.RunStoppedException;
import org.ballast.kernel.evaluation.WorkerPool;
import org.ballast.kernel.execution.CallRunner;
import org.ballast.kernel.execution.CallRunners;
import org.ballast.kernel.journal.Journal;
import org.ballast.kernel.journal.MemoryJournal;
import org.ballast.study.Study;

/** One call of a study's model, at the start design and the medians, made as a run would make it. */
final class TrialCall {
    record Made(double[] outputs, Optional<String> failure, double seconds) {}

    private final Problem problem;
    private final Model model;
    private final CallRunners runners;
    private final Ledger ledger;
    private final WorkerPool pool = new WorkerPool(1);

    TrialCall(Study study, CallRunners runners) {
        this.problem = study.problem();
        this.model = study.model();
        this.runners = runners;
        this.ledger = new Ledger(problem.model(), new Progress() {});
    }

    Made make() {
        try (pool) {
            if (!problem.model().costly() || problem.model().outputs().isEmpty()) {
                return make(BudgetedEvaluator.onCheapModel(problem, model, pool, ledger));
            }
            try (CallRunner runner = runners.open(Optional.empty(), 1)) {
                pool.onInterruption(runner::interrupt);
                Journal journal = new MemoryJournal(List.of());
                CallMemory memory = new CallMemory(problem.model(), journal.past());
                CostlyCalls calls = new CostlyCalls(problem.model(), memory, journal, runner, pool, ledger);
                return make(BudgetedEvaluator.onCostlyModel(problem, model, calls, ledger));
            }
        } catch (RunStoppedException stopped) {
            return new Made(new double[0], Optional.of(String.valueOf(stopped.getMessage())), Double.NaN);
        }
    }

    void interrupt(String reason) {
        pool.interrupt(reason);
    }

    private Made make(Evaluator evaluator) {
        Points point = Points.atMedians(
                List.of(problem.design().start()), problem.mapping().dimension());
        long start = System.nanoTime();
        double[] outputs = evaluator.evaluate(point).outputs().row(0);
        double seconds = (System.nanoTime() - start) / 1e9;
        Optional<String> failure =
                ledger.calls(0).firstFailed().stream().findFirst().map(Outcome.FailedCall::cause);
        return new Made(outputs, failure, seconds);
    }
}

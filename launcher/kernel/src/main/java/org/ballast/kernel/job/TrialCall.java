package org.ballast.kernel.job;

import java.util.List;
import java.util.Optional;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.kernel.evaluation.BudgetedEvaluator;
import org.ballast.kernel.evaluation.CallMemory;
import org.ballast.kernel.evaluation.CostlyCalls;
import org.ballast.kernel.evaluation.Ledger;
import org.ballast.kernel.evaluation.WorkerPool;
import org.ballast.kernel.execution.CallRunner;
import org.ballast.kernel.execution.CallRunners;
import org.ballast.kernel.journal.Journal;
import org.ballast.kernel.journal.MemoryJournal;
import org.ballast.study.Study;

/** One call of a study's model, at the start design and the medians, made as a run would make it. */
record TrialCall(double[] outputs, Optional<String> failure, double seconds) {
    static TrialCall make(Study study, ConfiguredPlugins plugins, Request request) {
        Problem problem = study.problem();
        Ledger ledger = new Ledger(problem.model(), new Progress() {});
        CallRunners runners = CallRunners.of(study.model(), plugins, request.executor());
        try (WorkerPool pool = new WorkerPool(1)) {
            if (!problem.model().costly() || problem.model().outputs().isEmpty()) {
                return make(problem, BudgetedEvaluator.onCheapModel(problem, study.model(), pool, ledger), ledger);
            }
            try (CallRunner runner = runners.open(Optional.empty(), 1)) {
                Journal journal = new MemoryJournal(List.of());
                CallMemory memory = new CallMemory(problem.model(), journal.past());
                CostlyCalls calls = new CostlyCalls(problem.model(), memory, journal, runner, pool, ledger);
                return make(problem, BudgetedEvaluator.onCostlyModel(problem, study.model(), calls, ledger), ledger);
            }
        }
    }

    private static TrialCall make(Problem problem, Evaluator evaluator, Ledger ledger) {
        Points point = Points.atMedians(
                List.of(problem.design().start()), problem.mapping().dimension());
        long start = System.nanoTime();
        double[] outputs = evaluator.evaluate(point).outputs().row(0);
        double seconds = (System.nanoTime() - start) / 1e9;
        Optional<String> failure =
                ledger.calls(0).firstFailed().stream().findFirst().map(Outcome.FailedCall::cause);
        return new TrialCall(outputs, failure, seconds);
    }
}

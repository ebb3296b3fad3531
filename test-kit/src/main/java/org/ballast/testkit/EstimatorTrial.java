package org.ballast.testkit;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.Entry;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.estimation.Precision;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.kernel.evaluation.BudgetedEvaluator;
import org.ballast.kernel.evaluation.WorkerPool;
import org.ballast.numerics.SeededStream;
import org.ballast.study.Study;

/** Puts the statistics of a study's {@code estimate} section to one estimator, with full control of the task. */
public final class EstimatorTrial {
    private final Estimator estimator;
    private final Study study;
    private final List<Hint> hints = new ArrayList<>();
    private final List<Entry> options = new ArrayList<>();
    private Precision precision = (statistic, soFar) -> Double.POSITIVE_INFINITY;
    private long budget = 20_000;
    private long seed = 1;
    private int threads = 1;
    private long calls;

    /** Prepares to spend all of 20,000 calls, on one thread and with the seed 1. */
    public EstimatorTrial(Estimator estimator, Study study) {
        this.estimator = estimator;
        this.study = study;
    }

    /** Prepares a study of a standard normal vector z, one formula g of it, and some statistics. */
    public static EstimatorTrial of(Estimator estimator, int dimension, String formula, String... statistics) {
        String variables = "z: {distribution: normal, mean: 0, std: 1, size: " + dimension + "}";
        return of(estimator, variables, formula, statistics);
    }

    /** Prepares a study of some entries of a {@code random} section, one formula g of them, and some statistics. */
    public static EstimatorTrial of(Estimator estimator, String variables, String formula, String... statistics) {
        StringBuilder text = new StringBuilder(
                "random: {" + variables + "}\nmodel:\n  formulas:\n    g: " + formula + "\nestimate:\n");
        for (int index = 0; index < statistics.length; index++) {
            text.append("  figure")
                    .append(index)
                    .append(": ")
                    .append(statistics[index])
                    .append('\n');
        }
        return new EstimatorTrial(estimator, Workbench.create().study(text.toString()));
    }

    public EstimatorTrial budget(long mostCalls) {
        budget = mostCalls;
        return this;
    }

    public EstimatorTrial seed(long value) {
        seed = value;
        return this;
    }

    public EstimatorTrial threads(int count) {
        threads = count;
        return this;
    }

    public EstimatorTrial option(String name, String value) {
        options.add(Entry.ofText(name, "", value));
        return this;
    }

    /** Stops each statistic at this coefficient of variation. */
    public EstimatorTrial targetCov(double target) {
        return precision((statistic, soFar) -> {
            Estimate estimate = soFar.get(statistic);
            double ratio = estimate.standardError() / (target * Math.abs(estimate.value()));
            return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
        });
    }

    public EstimatorTrial precision(Precision rule) {
        precision = rule;
        return this;
    }

    /** Hands over a failure point for one of the statistics, which is a probability. */
    public EstimatorTrial hint(int index, double... point) {
        hints.add(new Hint.FailurePoint(((Statistic.Probability) statistic(index)).event(), point));
        return this;
    }

    public EstimatorTrial hints(List<Hint> learned) {
        hints.addAll(learned);
        return this;
    }

    public Statistic statistic(int index) {
        return statistics().get(index);
    }

    public Estimates run() {
        Problem problem = study.problem();
        try (WorkerPool pool = new WorkerPool(threads)) {
            Evaluator evaluator =
                    BudgetedEvaluator.onStandIn(problem, study.model(), pool).limitedTo(budget);
            Plugins plugins = Workbench.create().plugins();
            Settings settings = Settings.resolve(estimator.descriptor(), options, plugins);
            Estimates estimates = estimator.estimate(new Estimation(
                    problem,
                    problem.initialDesign(),
                    statistics(),
                    precision,
                    hints,
                    evaluator,
                    SeededStream.of(seed),
                    settings,
                    plugins));
            calls = evaluator.calls();
            return estimates;
        }
    }

    /** Runs, and returns the estimate of the first statistic. */
    public Estimate first() {
        return run().get(statistic(0));
    }

    /** Returns the calls of the last run. */
    public long calls() {
        return calls;
    }

    private List<Statistic> statistics() {
        return study.estimates().values().stream()
                .flatMap(goal -> goal.statistics().stream())
                .distinct()
                .toList();
    }
}

package org.ballast.kernel.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.AutoAlgorithm;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Inspection;
import org.ballast.kernel.Job;
import org.ballast.kernel.Request;
import org.ballast.kernel.execution.CallRunners;
import org.ballast.study.Study;

/** Finds out what kind of problem a study is, which algorithms take it, and whether its model runs. */
public final class Inspector implements Inspection.Pending {
    private final Study study;
    private final Map<String, Suitability> algorithms = new LinkedHashMap<>();
    private final Job job;
    private final TrialCall call;

    public Inspector(Catalogue catalogue, Study study, Request request) {
        Problem problem = study.problem();
        this.study = study;
        if (problem.design().size() > 0 && !problem.objectives().isEmpty()) {
            SearchPlan plan = SearchPlan.of(catalogue, study, request);
            AutoAlgorithm.rank(plan.subproblem(), plan.plugins())
                    .forEach(rated -> algorithms.put(rated.name(), rated.suitability()));
            this.job = new RunJob(catalogue, study, request);
        } else {
            this.job = new AnalysisJob(catalogue, study, request);
        }
        ConfiguredPlugins plugins = new ConfiguredPlugins(
                catalogue,
                Stream.concat(study.options().stream(), request.options().stream())
                        .toList());
        this.call = new TrialCall(study, CallRunners.of(study.model(), plugins, request.executor()));
    }

    @Override
    public Inspection execute() {
        TrialCall.Made made = call.make();
        return new Inspection(
                study,
                shape(study.problem()),
                algorithms,
                job.method().algorithm(),
                made.outputs(),
                made.failure(),
                made.seconds(),
                job.effort());
    }

    @Override
    public void interrupt(String reason) {
        call.interrupt(reason);
    }

    private static String shape(Problem problem) {
        if (problem.design().size() == 0 || problem.objectives().isEmpty()) {
            return "analysis";
        }
        return kindOfDesign(problem) + (problem.objectives().size() > 1 ? " with two objectives" : "");
    }

    private static String kindOfDesign(Problem problem) {
        List<Statistic> statistics = problem.statistics();
        if (problem.mapping().dimension() == 0 || statistics.stream().allMatch(Statistic.Value.class::isInstance)) {
            return "deterministic design";
        }
        if (problem.constraints().stream()
                .anyMatch(constraint -> constraint.reliability().isPresent())) {
            return "reliability-based design";
        }
        return statistics.stream().anyMatch(Statistic.Variance.class::isInstance)
                ? "robust design"
                : "expected-value design";
    }
}

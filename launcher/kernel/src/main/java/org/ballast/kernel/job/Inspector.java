package org.ballast.kernel.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.AutoAlgorithm;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Inspection;
import org.ballast.kernel.Job;
import org.ballast.kernel.Request;
import org.ballast.study.Study;

/** Finds out what kind of problem a study is, which algorithms take it, and whether its model runs. */
public final class Inspector {
    private Inspector() {}

    public static Inspection inspect(Catalogue catalogue, Study study, Request request) {
        Problem problem = study.problem();
        Map<String, Suitability> algorithms = new LinkedHashMap<>();
        Optional<String> chosen = Optional.empty();
        if (problem.design().size() > 0 && !problem.objectives().isEmpty()) {
            SearchPlan plan = SearchPlan.of(catalogue, study, request);
            AutoAlgorithm.rank(plan.subproblem(), plan.plugins())
                    .forEach(rated -> algorithms.put(rated.name(), rated.suitability()));
            chosen = Optional.of(plan.algorithm().descriptor().name());
        }
        Job job =
                chosen.isPresent() ? new RunJob(catalogue, study, request) : new AnalysisJob(catalogue, study, request);
        TrialCall call = TrialCall.make(study, new ConfiguredPlugins(catalogue, request.options()), request);
        return new Inspection(
                study,
                shape(problem),
                algorithms,
                chosen,
                call.outputs(),
                call.failure(),
                call.seconds(),
                job.effort());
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

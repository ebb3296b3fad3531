package org.ballast.kernel.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Finding;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Job;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.kernel.check.Accuracy;
import org.ballast.kernel.check.Assessor;
import org.ballast.kernel.check.FinalCheck;
import org.ballast.kernel.evaluation.BudgetedEvaluator;
import org.ballast.kernel.journal.Journal;
import org.ballast.kernel.journal.JournaledCall;
import org.ballast.kernel.sensitivity.Sensitivity;
import org.ballast.numerics.SeededStream;
import org.ballast.study.Study;

/** An analysis: the goals and estimates at one design, and on request the Sobol indices there. */
public final class AnalysisJob implements Job {
    private final Catalogue catalogue;
    private final Study study;
    private final Design design;
    private final JobSetup setup;
    private final ConfiguredPlugins plugins;
    private final Accuracy accuracy;
    private final Optional<Sensitivity> sensitivity;
    private final long seed;
    private final long budget;

    public AnalysisJob(Catalogue catalogue, Study study, Request request) {
        Problem problem = study.problem();
        this.catalogue = catalogue;
        this.study = study;
        this.design = DesignValues.read(problem.design(), request.designValues());
        Estimator estimator = new ConfiguredPlugins(catalogue, List.of()).named(Estimator.class, request.estimator());
        this.plugins = new ConfiguredPlugins(catalogue, options(study, request, estimator));
        plugins.validate();
        this.accuracy = request.targetCov().isPresent()
                ? Accuracy.ofCov(request.targetCov().getAsDouble())
                : Accuracy.OF_ANALYSIS;
        this.seed = request.seed().orElse(study.seed());
        // With design variables, the study's budget is that of the search.
        OptionalLong ofStudy = problem.design().size() == 0 ? study.budget() : OptionalLong.empty();
        this.budget = request.budget().orElse(ofStudy.orElse(Assessor.defaultBudget(problem.model())));
        this.sensitivity = request.wantsSensitivity()
                ? Optional.of(Sensitivity.plan(study, design, budget / 2, plugins))
                : Optional.empty();
        this.setup = JobSetup.of(study, plugins, request);
    }

    private static List<Entry> options(Study study, Request request, Estimator estimator) {
        return Stream.concat(
                        study.options().stream().filter(ConfiguredPlugins::namesOwner),
                        request.options().stream()
                                .map(option -> ConfiguredPlugins.assign(option, List.of(estimator.descriptor()))))
                .toList();
    }

    @Override
    public Outcome execute(Progress progress, Journal journal) {
        return JobState.execute(setup, progress, journal, this::analyze, this::method);
    }

    @Override
    public void interrupt(String reason) {
        setup.pool().interrupt(reason);
    }

    @Override
    public Effort effort() {
        return new Effort(OptionalLong.empty(), OptionalLong.of(budget), 0);
    }

    private Outcome.Ending analyze(JobState job) {
        job.past().newChecks().forEach(change -> job.memory().takeOverUnasked(change.ownCalls()));
        // Reused calls may hold the very samples of this seed, and a surrogate must not be judged on its own data.
        long reused = job.memory().reused();
        RandomStream random = SeededStream.of(seed).split(reused == 0 ? "analysis" : "analysis after " + reused);
        BudgetedEvaluator evaluator = job.beginPhase(JournaledCall.Phase.ANALYSIS, "analysis", OptionalLong.of(budget));
        List<Finding> indices = sensitivity
                .map(plan -> plan.estimate(evaluator, random.split("sensitivity"), job::warn))
                .orElse(List.of());
        Assessment assessment = new Assessor(study.problem(), job.tools(accuracy))
                .assess(
                        design,
                        study.estimates().values(),
                        evaluator,
                        job.memory().addedTo(List.of()),
                        random);
        assessment.statistics().warnings().forEach(job::warn);
        job.answer(FinalCheck.ofOneDesign(study, assessment, indices));
        job.ledger().stopIfAllFailed();
        boolean sampled = assessment.statistics().values().values().stream()
                .anyMatch(estimate -> estimate.low() != estimate.high());
        if (sampled && evaluator.remaining() <= budget / 20) {
            return new Outcome.Ending(Outcome.Status.BUDGET, "the budget was spent", Optional.empty());
        }
        return new Outcome.Ending(Outcome.Status.CONVERGED, "every estimate is done", Optional.empty());
    }

    @Override
    public Outcome.Method method() {
        return new Outcome.Method(
                Optional.empty(),
                "",
                setup.estimator().descriptor().name(),
                seed,
                OptionalLong.of(budget),
                OptionalLong.empty(),
                plugins.inForce(),
                catalogue.bundleVersions());
    }
}

package org.ballast.kernel.job;

import org.ballast.api.estimation.Estimator;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Request;
import org.ballast.kernel.evaluation.WorkerPool;
import org.ballast.kernel.execution.CallRunners;
import org.ballast.study.Study;

/** What every job is made with, checked before its first call. */
record JobSetup(Study study, ConfiguredPlugins plugins, Estimator estimator, CallRunners runners, WorkerPool pool) {
    static JobSetup of(Study study, ConfiguredPlugins plugins, Request request) {
        return new JobSetup(
                study,
                plugins,
                plugins.named(Estimator.class, request.estimator()),
                CallRunners.of(study.model(), plugins, request.executor()),
                new WorkerPool(request.jobs()));
    }
}

package org.ballast.kernel;

import java.util.Arrays;
import java.util.Locale;
import org.ballast.api.distribution.DistributionFamily;
import org.ballast.api.estimation.Estimator;
import org.ballast.api.execution.Executor;
import org.ballast.api.model.ModelProvider;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.problem.InstalledStudy;
import org.ballast.api.report.Reporter;
import org.ballast.api.sampling.Sampler;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.FrontTracer;
import org.ballast.api.surrogate.Surrogate;

/** The kinds of service that users choose by name. */
public enum PluginKind {
    ALGORITHM(Algorithm.class),
    FRONT(FrontTracer.class),
    ESTIMATOR(Estimator.class),
    SURROGATE(Surrogate.class),
    SAMPLER(Sampler.class),
    DISTRIBUTION(DistributionFamily.class),
    REPORTER(Reporter.class),
    MODEL(ModelProvider.class),
    EXECUTOR(Executor.class),
    PROBLEM(InstalledStudy.class);

    private final Class<? extends Plugin> service;

    PluginKind(Class<? extends Plugin> service) {
        this.service = service;
    }

    public static PluginKind of(Class<? extends Plugin> service) {
        return Arrays.stream(values())
                .filter(kind -> kind.service == service)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(service.getName() + " is no kind of plugin"));
    }

    public Class<? extends Plugin> service() {
        return service;
    }

    /** Returns what users call one plugin of this kind. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

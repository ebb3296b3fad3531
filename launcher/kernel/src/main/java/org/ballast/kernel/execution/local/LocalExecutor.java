package org.ballast.kernel.execution.local;

import java.io.IOException;
import java.nio.file.Path;
import org.ballast.api.execution.Executor;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Settings;
import org.osgi.service.component.annotations.Component;

/** Runs programs as processes of this machine. */
@Component(service = Executor.class)
public final class LocalExecutor implements Executor {
    public static final String NAME = "local";

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(NAME, "Runs a command model's calls on this machine, --jobs at a time.");
    }

    @Override
    public Session open(Settings settings, Path folder, int jobs) throws IOException {
        ProcessTrees.endOrphans(folder);
        return new LocalSession(jobs);
    }
}

package org.ballast.kernel.execution;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.model.Model;
import org.ballast.kernel.ConfiguredPlugins;

/** Chooses how the calls of a model are run. The choice is checked when it is made, before any call. */
public final class CallRunners {
    private final Model model;

    private CallRunners(Model model) {
        this.model = model;
    }

    /**
     * Checks the choice of executor.
     *
     * @throws InputException if it cannot run this model
     */
    public static CallRunners of(Model model, ConfiguredPlugins plugins, Entry executor) {
        executor.keyword(List.of("local"));
        return new CallRunners(model);
    }

    /** Opens the runner of a costly model, which works in the given folder or else in a temporary one. */
    public CallRunner open(Optional<Path> workFolder, int jobs) {
        return new ThreadRunner(model, jobs);
    }
}

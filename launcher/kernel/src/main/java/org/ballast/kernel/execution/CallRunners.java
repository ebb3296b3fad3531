package org.ballast.kernel.execution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.execution.Executor;
import org.ballast.api.execution.ProgramModel;
import org.ballast.api.model.Model;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.execution.local.LocalExecutor;

/** Chooses how the calls of a model are run. The choice is checked when it is made, before any call. */
public final class CallRunners {
    private final Model model;
    private final ConfiguredPlugins plugins;
    private final Entry executor;

    private CallRunners(Model model, ConfiguredPlugins plugins, Entry executor) {
        this.model = model;
        this.plugins = plugins;
        this.executor = executor;
    }

    /**
     * Checks the choice of executor.
     *
     * @throws InputException if it is not installed, or cannot run this model
     */
    public static CallRunners of(Model model, ConfiguredPlugins plugins, Entry executor) {
        CallRunners runners = new CallRunners(model, plugins, executor);
        if (!runners.isLocal()) {
            String name = plugins.named(Executor.class, executor).descriptor().name();
            if (!(model instanceof ProgramModel)) {
                throw executor.mistake(
                        "the executor " + name + " runs programs, and this study's model is computed inside Ballast",
                        "Leave out --executor, and use --jobs for more threads; or give the model as a command.");
            }
        }
        return runners;
    }

    /**
     * Opens the runner of a costly model, which works in the given folder or else in a temporary one. No other process
     * may be using the folder. This and the runner throw an {@link UncheckedIOException} for a full disk, and an
     * {@link InputException} for a program that cannot be started; neither fails a call.
     */
    public CallRunner open(Optional<Path> workFolder, int jobs) {
        if (!(model instanceof ProgramModel program)) {
            return new ThreadRunner(model, jobs);
        }
        Executor chosen = plugins.named(Executor.class, executor);
        try {
            Path folder = workFolder.isPresent() ? Files.createDirectories(workFolder.get()) : temporaryFolder();
            Path root = folder.toRealPath();
            try {
                Executor.Session session = chosen.open(plugins.settings(chosen), root, jobs);
                return new ProgramRunner(program, session, new CallFolders(root, program), workFolder.isEmpty());
            } catch (InputException mistake) {
                CallFolders.removeIfEmpty(root);
                throw mistake.at(executor.place());
            }
        } catch (IOException failure) {
            throw ProgramRunner.stoppedBy(failure);
        }
    }

    /** Says which folders of calls remain in a run's work folder. */
    public static List<String> warnings(Path workFolder) {
        return CallFolders.kept(workFolder, workFolder.getFileName() + "/ in the run folder").stream()
                .toList();
    }

    private boolean isLocal() {
        return executor.text().strip().equalsIgnoreCase(LocalExecutor.NAME);
    }

    /** Other machines do not see this one's temporary files, but most likely do see the current folder. */
    private Path temporaryFolder() throws IOException {
        String prefix = "ballast-calls-";
        return isLocal() ? Files.createTempDirectory(prefix) : Files.createTempDirectory(Path.of("."), prefix);
    }
}

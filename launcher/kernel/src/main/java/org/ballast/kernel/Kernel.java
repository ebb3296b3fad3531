package org.ballast.kernel;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ballast.api.InputException;
import org.ballast.api.problem.InstalledStudy;
import org.ballast.kernel.job.AnalysisJob;
import org.ballast.kernel.job.Inspector;
import org.ballast.kernel.job.RunJob;
import org.ballast.study.Study;
import org.ballast.study.StudyReader;

/** The operations on studies. A mistake in a study or a request is an {@link InputException}, before any model call. */
public final class Kernel {
    private final Catalogue catalogue;

    public Kernel(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Reads a study file or, if there is no such file, the installed problem of that name. */
    public Study read(String fileOrName, Request request) {
        ConfiguredPlugins plugins = new ConfiguredPlugins(catalogue, request.options());

        StudyReader reader = new StudyReader(plugins).withConstants(request.constants());
        if (namesFile(fileOrName)) {
            return reader.read(Path.of(fileOrName));
        }
        InstalledStudy installed = plugins.named(InstalledStudy.class, fileOrName);
        return reader.read(installed.text(), installed.descriptor().name(), Path.of(""));
    }

    /** Says whether {@link #read} takes this for a file. */
    public static boolean namesFile(String fileOrName) {
        Path file = Path.of(fileOrName);
        return fileOrName.contains(".") || file.getNameCount() > 1 || file.isAbsolute() || Files.isRegularFile(file);
    }

    /** Prepares the search and the final check; for a study with no design variables, its analysis. */
    public Job run(Study study, Request request) {
        if (study.problem().design().size() == 0) {
            return analyze(study, request);
        }
        return new RunJob(catalogue, study, request);
    }

    /** Prepares the estimation of the goals and estimates at one design. */
    public Job analyze(Study study, Request request) {
        return new AnalysisJob(catalogue, study, request);
    }

    /** Validates the study's choice of algorithm and options, and prepares one call of the model. */
    public Inspection.Pending check(Study study, Request request) {
        return new Inspector(catalogue, study, request);
    }
}

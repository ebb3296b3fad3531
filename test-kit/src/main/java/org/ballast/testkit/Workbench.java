package org.ballast.testkit;

import java.nio.file.Path;
import java.util.List;
import org.ballast.api.model.Model;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.plugin.Plugins;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Job;
import org.ballast.kernel.Kernel;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.kernel.classpath.ClassPathCatalogue;
import org.ballast.study.Study;
import org.ballast.study.StudyReader;

/** The real kernel and study reader, over the plugins on the class path. Immutable and thread-safe. */
public final class Workbench {
    private final ClassPathCatalogue catalogue;

    private Workbench(ClassPathCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    public static Workbench create() {
        return new Workbench(ClassPathCatalogue.discover());
    }

    /** Adds plugins, which replace installed ones of the same name. */
    public Workbench with(Plugin... plugins) {
        return new Workbench(catalogue.with(List.of(plugins)));
    }

    /** Leaves out the plugins with these names. */
    public Workbench without(String... names) {
        return new Workbench(catalogue.without(List.of(names)));
    }

    /** Adds a model, which a study names as {@code model: {use: NAME}}. */
    public Workbench withModel(String name, Model model) {
        return new Workbench(catalogue.withModel(name, model));
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Returns the plugins with some options set, each as {@code PLUGIN.OPTION=VALUE}. */
    public Plugins plugins(String... options) {
        ConfiguredPlugins plugins =
                new ConfiguredPlugins(catalogue, new Request().set(options).options());
        plugins.validate();
        return plugins;
    }

    /** Reads a study from its text, or else from a file or by the name of an installed problem. */
    public Study study(String textOrName) {
        if (textOrName.contains(": ") || textOrName.contains("\n")) {
            return new StudyReader(plugins()).read(textOrName, "study.yaml", Path.of(""));
        }
        return new Kernel(catalogue).read(textOrName, new Request());
    }

    /** Searches and checks. An exception from a plugin is thrown on, so that a test shows it. */
    public Outcome run(Study study, Request request) {
        return execute(new Kernel(catalogue).run(study, request));
    }

    /** Estimates the goals and estimates at one design. An exception from a plugin is thrown on. */
    public Outcome analyze(Study study, Request request) {
        return execute(new Kernel(catalogue).analyze(study, request));
    }

    private static Outcome execute(Job job) {
        Outcome outcome = job.execute(new Progress() {});
        if (outcome.ending().error().isPresent()) {
            throw new IllegalStateException(
                    outcome.ending().reason(), outcome.ending().error().get());
        }
        return outcome;
    }
}

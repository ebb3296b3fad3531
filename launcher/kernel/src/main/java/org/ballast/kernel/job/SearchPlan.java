package org.ballast.kernel.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.FrontTracer;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.AutoAlgorithm;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Request;
import org.ballast.study.Study;

/**
 * The algorithm that will search a study, checked together with every option.
 *
 * @param tracer what drives the algorithm along a front, if there are two objectives and it takes only one
 * @param choice why {@code auto} chose it, or empty
 * @param subproblem the shape of problem that the algorithm is given
 */
record SearchPlan(
        Algorithm algorithm,
        Optional<FrontTracer> tracer,
        String choice,
        Problem subproblem,
        ConfiguredPlugins plugins) {
    /**
     * Makes the plan.
     *
     * @throws InputException if there is nothing to optimize, the algorithm refuses the study or an option is wrong
     */
    static SearchPlan of(Catalogue catalogue, Study study, Request request) {
        Entry name = request.algorithm().orElse(study.algorithm());
        Problem problem = study.problem();
        if (problem.objectives().isEmpty()) {
            throw study.algorithm()
                    .mistake(
                            "the study has nothing to optimize",
                            "Add minimize: or maximize:, or use 'ballast analyze'.");
        }
        ConfiguredPlugins installed = new ConfiguredPlugins(catalogue, List.of());
        Algorithm named = installed.named(Algorithm.class, name);
        Optional<FrontTracer> tracer = needsTracer(problem, named, installed)
                ? Optional.of(tracer(catalogue, installed, name))
                : Optional.empty();
        Problem subproblem = tracer.map(present -> present.subproblem(problem)).orElse(problem);

        AutoAlgorithm.Rated rated = rate(catalogue, named, name, subproblem, installed);
        String choice = named instanceof AutoAlgorithm ? rated.suitability().reason() : request.choice();
        List<Descriptor> owners = Stream.concat(Stream.of(rated.algorithm()), tracer.stream())
                .map(Plugin::descriptor)
                .toList();
        ConfiguredPlugins plugins = new ConfiguredPlugins(catalogue, options(study, request, owners));
        plugins.validate();
        return new SearchPlan(rated.algorithm(), tracer, choice, subproblem, plugins);
    }

    /** Returns the settings of the method that the kernel itself calls. */
    Settings leadingSettings() {
        return tracer.isPresent() ? plugins.settings(tracer.get()) : plugins.settings(algorithm);
    }

    Solution solve(Search search) {
        return tracer.isPresent()
                ? tracer.get().trace(search, algorithm, plugins.settings(algorithm))
                : algorithm.solve(search);
    }

    private static boolean needsTracer(Problem problem, Algorithm named, Plugins installed) {
        if (problem.objectives().size() == 1) {
            return false;
        }
        if (named instanceof AutoAlgorithm) {
            return AutoAlgorithm.rank(problem, installed).stream()
                    .noneMatch(rated -> rated.suitability().takes());
        }
        return !named.suitability(problem).takes();
    }

    private static FrontTracer tracer(Catalogue catalogue, Plugins installed, Entry name) {
        return installed.all(FrontTracer.class).stream()
                .findFirst()
                .orElseThrow(() -> catalogue.explain(name.mistake(
                        "nothing installed traces the front of two objectives",
                        "Keep one objective, or add such a bundle.")));
    }

    private static AutoAlgorithm.Rated rate(
            Catalogue catalogue, Algorithm named, Entry name, Problem problem, Plugins installed) {
        if (named instanceof AutoAlgorithm) {
            try {
                return AutoAlgorithm.choose(problem, installed);
            } catch (InputException none) {
                throw catalogue.explain(none.at(name.place()));
            }
        }
        Suitability suitability = named.suitability(problem);
        if (suitability.takes()) {
            return new AutoAlgorithm.Rated(named, suitability);
        }
        String others = AutoAlgorithm.rank(problem, installed).stream()
                .filter(rated -> rated.suitability().takes())
                .map(AutoAlgorithm.Rated::name)
                .collect(Collectors.joining(", "));
        throw name.mistake(
                named.descriptor().name() + " does not take this study, because " + suitability.reason(),
                others.isEmpty() ? "No installed algorithm does." : "These do: " + others + ".");
    }

    /** The options in the study belong to the algorithm that it names; they are dropped if the request names another. */
    private static List<Entry> options(Study study, Request request, List<Descriptor> owners) {
        String inStudy = study.algorithm().text().strip();
        boolean studyOptionsApply = inStudy.equalsIgnoreCase("auto")
                || inStudy.equalsIgnoreCase(owners.get(0).name());
        Stream<Entry> fromStudy =
                study.options().stream().filter(option -> studyOptionsApply || ConfiguredPlugins.namesOwner(option));
        return Stream.concat(fromStudy, request.options().stream())
                .map(option -> ConfiguredPlugins.assign(option, owners))
                .toList();
    }
}

package org.ballast.embed;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ballast.api.InputException;
import org.ballast.api.model.Model;
import org.ballast.api.model.Variable;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.search.Solution;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.Kernel;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.kernel.classpath.ClassPathCatalogue;
import org.ballast.study.Study;
import org.ballast.study.StudyReader;

/**
 * Runs studies in this process, with the plugins on the class path. It writes no run folder. Immutable and thread-safe.
 *
 * <p>The study says all else: the algorithm and its options, the budgets and the seed.
 */
public final class Ballast {
    private final ClassPathCatalogue catalogue;
    private final int threads;

    private Ballast(ClassPathCatalogue catalogue, int threads) {
        this.catalogue = catalogue;
        this.threads = threads;
    }

    /** Finds the plugins on the class path. Runs use the calling thread alone until {@link #withThreads} says more. */
    public static Ballast create() {
        return new Ballast(ClassPathCatalogue.discover(), 1);
    }

    /**
     * Adds a function as the model that a study names with {@code model: NAME}.
     *
     * @param inputs the study's scalar variables that the function is given, in this order
     * @param outputs the names of the values that it returns, in this order
     * @param function a call has failed if it returns a value that is not finite, or throws {@link
     *     ArithmeticException}; any other exception ends the run
     */
    public Ballast withModel(String name, List<String> inputs, List<String> outputs, UnaryOperator<double[]> function) {
        List<Variable> variables = inputs.stream().map(Variable::scalar).toList();
        return withModel(name, new FunctionModel(variables, List.copyOf(outputs), function));
    }

    /** Adds a model that takes batches or vectors, or is {@linkplain Model#costly costly}. */
    public Ballast withModel(String name, Model model) {
        return new Ballast(catalogue.withModel(name, model), threads);
    }

    /** Adds a plugin, which replaces any of the same kind and name. */
    public Ballast withPlugin(Plugin plugin) {
        return new Ballast(catalogue.with(List.of(plugin)), threads);
    }

    /** Lets so many threads call the model at once. The result does not depend on their number. */
    public Ballast withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a run needs at least one thread, not " + count);
        }
        return new Ballast(catalogue, count);
    }

    /**
     * Searches and checks a study that is given as text; one with no design variables is analyzed. Its paths are
     * relative to the working folder.
     *
     * @throws InputException for a mistake in the study
     * @throws IllegalStateException if the run fails; its cause is what the model or a plugin threw, if one did
     */
    public Result run(String study) {
        return run(reader().read(study, "study", Path.of("")));
    }

    /** Does the same as {@link #run(String)} for a study file, whose paths are relative to its folder. */
    public Result run(Path studyFile) {
        return run(reader().read(studyFile));
    }

    private Result run(Study study) {
        Outcome outcome =
                new Kernel(catalogue).run(study, new Request().jobs(threads)).execute(new Progress() {});
        Outcome.Ending ending = outcome.ending();
        if (ending.error().orElse(null) instanceof InputException mistake) {
            throw mistake;
        }
        Solution.Status status = switch (ending.status()) {
            case CONVERGED -> Solution.Status.CONVERGED;
            case BUDGET -> Solution.Status.BUDGET;
            case INFEASIBLE -> Solution.Status.INFEASIBLE;
            case INTERRUPTED, FAILED ->
                throw new IllegalStateException(
                        "the run ended because " + ending.reason(),
                        ending.error().orElse(null));
        };
        return new Result(outcome, status);
    }

    private StudyReader reader() {
        return new StudyReader(new ConfiguredPlugins(catalogue, List.of()));
    }
}

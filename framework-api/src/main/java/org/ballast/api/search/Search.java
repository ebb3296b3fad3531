package org.ballast.api.search;

import java.util.List;
import org.ballast.api.RandomStream;
import org.ballast.api.Workers;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** One run of an algorithm: the problem, and all that the kernel does for it. For the algorithm's own thread. */
@ProviderType
public interface Search {
    Problem problem();

    /** Returns the algorithm's own settings. */
    Settings settings();

    /**
     * Returns what was handed over: by an earlier method, by {@code --reuse}, or by this algorithm's own earlier search.
     * After a violated check or a raise of the budget, the kernel runs it again from the design that it returned.
     */
    List<Hint> hints();

    Evaluator evaluator();

    /** Returns the only source of randomness that keeps a run a pure function of study and seed. */
    RandomStream random();

    Plugins plugins();

    Workers workers();

    /** Records an iteration, for the history and the progress line. Its design is the answer if the run is cut short. */
    void report(Iteration iteration);

    /** Adds a sentence to the result's warnings; a repeated one is shown once. */
    void warn(String warning);

    /**
     * Estimates and judges a design as the final check would, with at most so many calls, which count as search. With
     * too few calls left it does not throw, but gives wide or unknown estimates.
     */
    Assessment assess(Design design, long calls, List<Hint> hints, RandomStream random);

    /**
     * Runs another algorithm on this problem or one derived from it. Its calls, iterations and warnings are this run's.
     *
     * @param calls the most that it may use; if it lets the end of its budget pass, the solution is its last iteration
     */
    Solution run(Algorithm algorithm, Settings settings, Problem problem, List<Hint> hints, long calls);
}

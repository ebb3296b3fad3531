package org.ballast.api.evaluation;

import java.util.List;
import org.ballast.api.problem.Points;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Evaluates points on the model. It is called from the method's own thread and spreads each request over the run's
 * threads, so a method asks for as many points at once as it can. Results do not depend on the number of threads.
 *
 * <p>A request is made whole or not at all. Besides {@link BudgetExhaustedException}, an evaluator throws unchecked
 * exceptions that end the run (too many failed calls, an interruption); a method lets those pass.
 */
@ProviderType
public interface Evaluator {
    /**
     * Evaluates the points, at one call of the budget each. A costly model is not run again at a known point.
     *
     * @throws BudgetExhaustedException if they are more than {@link #remaining}
     */
    Results evaluate(Points points);

    /**
     * Evaluates blocks, and keeps only a summary of each, so that memory does not grow with the number of points.
     * Making a block, evaluating it and summarizing it all happen on one of the run's threads.
     *
     * @return the summaries, in the order of the blocks
     * @throws BudgetExhaustedException if the points are more than {@link #remaining}
     */
    <T> List<T> evaluateEach(List<Block<T>> blocks);

    /** Returns the calls made through this evaluator. */
    long calls();

    /** Returns the calls left. With no budget it is above 10<sup>17</sup>, and the method must end by itself. */
    long remaining();

    /** Returns a view that allows at most so many further calls, which count for this evaluator too. */
    Evaluator limitedTo(long calls);
}

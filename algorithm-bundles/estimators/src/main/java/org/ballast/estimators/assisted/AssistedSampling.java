package org.ballast.estimators.assisted;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.standin.Events;
import org.ballast.numerics.standin.Surrogates;
import org.ballast.numerics.tail.Margin;

/**
 * Estimates every statistic of a task from few calls. A surrogate gives each figure at no call, and fresh calls measure
 * only how far it is off: the difference estimator of survey sampling (Särndal, Swensson and Wretman, Model Assisted
 * Survey Sampling, 1992, chapters 6 and 9). A poor surrogate widens the intervals, but adds no bias.
 *
 * <p>The calls come in a few large rounds. Each is judged against the surrogate of the calls before it, and then joins
 * them.
 */
public final class AssistedSampling {

    private static final long FEWEST_CALLS = 10;
    private static final int MOST_INPUTS = 100;
    private static final int FIRST_ROUND = 50;

    /** The share of a round that goes to moments while tails want calls too. */
    private static final double PLAIN_SHARE = 1.0 / 3;

    private final Estimation task;
    private final Knowledge knowledge;
    private final MomentCheck moments;
    private final TailCheck tails;

    private AssistedSampling(Estimation task, Knowledge knowledge) {
        this.task = task;
        this.knowledge = knowledge;
        moments = new MomentCheck(task);
        tails = new TailCheck(task);
    }

    /** Prepares for a task; empty if no surrogate is installed, or if its calls are too few for one. */
    public static Optional<AssistedSampling> of(Estimation task) {
        long budget = task.evaluator().remaining();
        int inputs = Math.max(
                task.problem().model().inputs().size(), task.problem().mapping().dimension());
        if (budget < FEWEST_CALLS
                || inputs > MOST_INPUTS
                || !Events.of(task.statistics()).allMatch(Margin::takes)) {
            return Optional.empty();
        }
        return Knowledge.of(task)
                .filter(knowledge -> knowledge.couldFitAfter(budget / 2))
                .map(knowledge -> new AssistedSampling(task, knowledge));
    }

    public Estimates run() {
        for (int round = 0; task.evaluator().remaining() > 0 && !isDone(round); round++) {
            sample(roundSize(), task.random().split("round").split(round));
        }
        Estimates figures = figures();
        Estimates learned = new Estimates(
                Map.of(),
                Map.of(),
                List.of(),
                List.of(knowledge.ownCalls()),
                List.of(Caveat.of(knowledge.ownCallCount(), tails.reach())));
        return figures.and(learned);
    }

    /** Each round doubles the calls so far, and the last takes what another would not fill. */
    private int roundSize() {
        long remaining = task.evaluator().remaining();
        int made = knowledge.ownCallCount();
        long size = made > 0 ? made : Math.min(FIRST_ROUND, remaining / 2);
        boolean mayBeLast = made > 0 || knowledge.couldFitAfter(0);
        return (int) (mayBeLast && remaining - size < Math.max(size, FIRST_ROUND) ? remaining : size);
    }

    private void sample(int size, RandomStream random) {
        Optional<Surrogates> surrogates = knowledge.surrogates(tails.responsesInDoubt());
        boolean tailsWant = !tails.isEmpty() && !(tails.isSettled() && isPrecise(tails.statistics()));
        boolean momentsWant = !moments.isEmpty() && !(moments.isSettled() && isPrecise(moments.statistics()));
        int plainSize = momentsWant ? (int) (size * (tailsWant ? PLAIN_SHARE : 1)) : 0;

        Columns plain = random.split("plain")
                .normals(plainSize, task.problem().mapping().dimension());
        Columns guided = tails.plan(size - plainSize, surrogates, random.split("tails"));
        Results results = task.evaluator().evaluate(Points.at(task.design(), Columns.concat(List.of(plain, guided))));

        Sample all = Sample.of(results);
        moments.add(all.slice(0, plainSize), surrogates, random.split("moments"));
        tails.add(all.slice(plainSize, all.size()), all);
        knowledge.add(results);
    }

    /** A model that has failed before may fail at random, which only more calls can show. */
    private boolean isDone(int rounds) {
        return rounds > 0
                && moments.isSettled()
                && tails.isSettled()
                && !knowledge.hasFailedCalls()
                && isPrecise(task.statistics());
    }

    private boolean isPrecise(List<Statistic> statistics) {
        Estimates soFar = figures();
        return statistics.stream().allMatch(statistic -> task.precision().widthRatio(statistic, soFar) <= 1);
    }

    private Estimates figures() {
        return moments.estimates().and(tails.estimates());
    }
}

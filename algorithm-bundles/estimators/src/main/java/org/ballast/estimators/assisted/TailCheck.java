package org.ballast.estimators.assisted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;
import org.ballast.estimators.core.Figure;
import org.ballast.estimators.core.Labels;
import org.ballast.estimators.plain.Moments;
import org.ballast.numerics.standin.Surrogates;

/** The probabilities and quantiles of a task. Their figures come from the last round alone, whose surrogate is the best. */
final class TailCheck {
    /** No check stops before so many calls have looked for what the surrogate does not know. */
    private static final int FEWEST_CALLS_TO_STOP = 60;

    private final Estimation task;
    private final List<Statistic> statistics;
    private final List<Sample> samples = new ArrayList<>();
    private Optional<GuidedRound> round = Optional.empty();
    private Optional<Lookout> lookout = Optional.empty();
    private Map<Statistic, Figure> figures = new LinkedHashMap<>();
    private int calls;

    TailCheck(Estimation task) {
        this.task = task;
        statistics = task.statistics().stream()
                .filter(statistic -> !Moments.isMoment(statistic))
                .toList();
        statistics.forEach(statistic ->
                figures.put(statistic, Figure.of(Estimate.unknown(Labels.ASSISTED, "too few calls succeeded"))));
    }

    List<Statistic> statistics() {
        return statistics;
    }

    boolean isEmpty() {
        return statistics.isEmpty();
    }

    boolean isSettled() {
        return isEmpty() || (round.isPresent() && calls >= FEWEST_CALLS_TO_STOP);
    }

    /** Returns the responses of the statistics that were not yet precise. */
    List<Response> responsesInDoubt() {
        Estimates soFar = estimates();
        return statistics.stream()
                .filter(statistic -> !(task.precision().widthRatio(statistic, soFar) <= 1))
                .flatMap(statistic -> statistic.responses().stream())
                .toList();
    }

    /** Chooses the points of a round: by the surrogates if there are any, and else such that some can be fitted. */
    Columns plan(int size, Optional<Surrogates> surrogates, RandomStream random) {
        if (size == 0 || isEmpty()) {
            return random.normals(size, task.problem().mapping().dimension());
        }
        if (surrogates.isEmpty()) {
            return Lookout.withoutKnowledge(task).draw(size, random);
        }
        GuidedRound planned = new GuidedRound(task, statistics, surrogates.get(), size, random);
        round = Optional.of(planned);
        lookout = Optional.of(planned.lookout());
        return planned.points();
    }

    /** Takes the calls at the planned points, and all the calls of the same batch. */
    void add(Sample planned, Sample batch) {
        samples.add(batch);
        calls += planned.size();
        if (planned.size() > 0 && round.isPresent()) {
            figures = round.get().figures(planned, samples);
        }
    }

    Estimates estimates() {
        return Figure.gather(figures, List.of());
    }

    /** Returns the least probability of an unknown way of failing that the calls would have met. */
    OptionalDouble reach() {
        return lookout.stream().mapToDouble(last -> last.reach(calls)).findAny();
    }
}

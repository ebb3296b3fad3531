package org.ballast.estimators.assisted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;
import org.ballast.estimators.plain.Moments;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.standin.Surrogates;

/** The means and variances of a task, from plain calls with the surrogates as control variates. */
final class MomentCheck {
    private static final int FREE_POINTS = 32_768;
    private static final int FEWEST_CALLS_TO_STOP = 30;

    private final Estimation task;
    private final List<Statistic> statistics;
    private final Map<Response, ControlledMoments> byResponse = new LinkedHashMap<>();
    private int calls;

    MomentCheck(Estimation task) {
        this.task = task;
        statistics = task.statistics().stream().filter(Moments::isMoment).toList();
        statistics.forEach(moment -> byResponse.putIfAbsent(moment.responses().get(0), new ControlledMoments()));
    }

    List<Statistic> statistics() {
        return statistics;
    }

    boolean isEmpty() {
        return statistics.isEmpty();
    }

    boolean isSettled() {
        return isEmpty() || calls >= FEWEST_CALLS_TO_STOP;
    }

    /** Adds plain calls, which the surrogates have not seen. */
    void add(Sample plain, Optional<Surrogates> surrogates, RandomStream random) {
        if (plain.size() == 0) {
            return;
        }
        calls += plain.size();
        Columns free = random.normals(FREE_POINTS, plain.normals().width());
        Optional<Columns> atCalls = surrogates.map(fitted -> predict(fitted, plain.normals()));
        Optional<Columns> atFree = surrogates.map(fitted -> predict(fitted, free));
        byResponse.forEach((response, moments) -> {
            double[] observed = plain.responses().column(response.index());
            moments.add(
                    atCalls.isPresent() && atFree.isPresent()
                            ? new ControlledRound(
                                    observed,
                                    atCalls.get().column(response.index()),
                                    atFree.get().column(response.index()))
                            : ControlledRound.plain(observed));
        });
    }

    Estimates estimates() {
        Map<Statistic, Estimate> values = new LinkedHashMap<>();
        List<double[]> influences = new ArrayList<>();
        for (Statistic moment : statistics) {
            ControlledMoments moments =
                    Objects.requireNonNull(byResponse.get(moment.responses().get(0)));
            ControlledMoments.Measured measured =
                    moment instanceof Statistic.Mean ? moments.mean() : moments.variance();
            values.put(moment, measured.estimate());
            influences.add(measured.influences());
        }
        return new Estimates(values, Map.of(), correlations(influences), List.of(), List.of());
    }

    private List<Estimates.Correlation> correlations(List<double[]> influences) {
        List<Estimates.Correlation> correlations = new ArrayList<>();
        for (int first = 0; first < influences.size(); first++) {
            for (int second = 0; second < first; second++) {
                double cosine = Vectors.dot(Vectors.unit(influences.get(first)), Vectors.unit(influences.get(second)));
                if (Double.isFinite(cosine)) {
                    correlations.add(new Estimates.Correlation(statistics.get(second), statistics.get(first), cosine));
                }
            }
        }
        return correlations;
    }

    private Columns predict(Surrogates surrogates, Columns normals) {
        return surrogates
                .predict(Points.at(task.design(), normals), List.copyOf(byResponse.keySet()))
                .responses();
    }
}

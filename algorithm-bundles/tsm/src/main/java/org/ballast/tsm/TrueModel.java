package org.ballast.tsm;

import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Response;
import org.ballast.numerics.standin.Prediction;
import org.ballast.numerics.standin.StandIn;

/** The model itself, for one that is cheap. A failed call gives NaN. */
record TrueModel(Problem problem, Evaluator evaluator) implements StandIn {
    /** A search takes some tens of samples, so none may use more than a small share of the budget. */
    private static final int SAMPLES_IN_BUDGET = 40;

    @Override
    public Prediction predict(Points points, List<Response> wanted) {
        Columns responses = wanted.stream().anyMatch(Response::usesModel)
                ? evaluator.evaluate(points).responses()
                : problem.mapping().realize(points).responses(noOutputs(points.size()));
        return () -> responses;
    }

    @Override
    public int largestSample() {
        return (int) Math.min(Integer.MAX_VALUE, (evaluator.remaining() + evaluator.calls()) / SAMPLES_IN_BUDGET);
    }

    private Columns noOutputs(int size) {
        return Columns.of(size, new double[problem.model().outputs().size()][size]);
    }
}

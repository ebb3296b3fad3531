package org.ballast.kernel.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.api.model.Model;
import org.ballast.api.model.Outputs;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Realization;
import org.ballast.api.problem.Response;

/** Takes one block of points through the mapping and the model, and finds its failed calls. Thread-safe. */
final class PointEvaluation {
    private final Problem problem;
    private final Optional<Model> model;
    private final List<Response> checkedResponses;

    /** Without a model, the outputs and the responses that use them are NaN, and that is no failure. */
    PointEvaluation(Problem problem, Optional<Model> model) {
        this.problem = problem;
        this.model = model.filter(present -> !problem.model().outputs().isEmpty());
        this.checkedResponses = problem.mapping().responses().stream()
                .filter(response -> model.isPresent() || !response.usesModel())
                .toList();
    }

    int valuesPerPoint() {
        return Math.max(
                1,
                Math.max(problem.mapping().dimension(), problem.model().inputs().size()));
    }

    EvaluatedPoints evaluate(Points points) {
        Realization realization = realize(points);
        return complete(points, realization, call(realization.modelInputs()));
    }

    Realization realize(Points points) {
        if (points.normals().width() != problem.mapping().dimension()) {
            throw new IllegalArgumentException(
                    "points need " + problem.mapping().dimension() + " normal coordinates, not "
                            + points.normals().width());
        }
        return problem.mapping().realize(points);
    }

    /** Derives the responses from the model's outputs. */
    EvaluatedPoints complete(Points points, Realization realization, Outputs outputs) {
        Columns inputs = realization.modelInputs();
        Columns responses = realization.responses(outputs.values());

        BitSet failed = new BitSet();
        outputs.failures().forEach(failure -> failed.set(failure.row()));
        for (int output = 0; model.isPresent() && output < outputs.values().width(); output++) {
            markNotFinite(outputs.values().column(output), failed);
        }
        checkedResponses.forEach(response -> markNotFinite(responses.column(response.index()), failed));
        if (failed.isEmpty()) {
            return new EvaluatedPoints(points, inputs, outputs.values(), responses, failed, List.of());
        }
        List<Outputs.Failure> causes = failed.stream()
                .limit(EvaluatedPoints.MOST_CAUSES)
                .mapToObj(row -> new Outputs.Failure(row, cause(row, outputs, responses)))
                .toList();
        return new EvaluatedPoints(
                points, inputs, blank(outputs.values(), failed), blank(responses, failed), failed, causes);
    }

    private Outputs call(Columns inputs) {
        int width = problem.model().outputs().size();
        if (model.isEmpty() || inputs.size() == 0) {
            double[] unknown = new double[inputs.size()];
            Arrays.fill(unknown, Double.NaN);
            return Outputs.of(Columns.of(
                    inputs.size(), Collections.nCopies(width, unknown).toArray(double[][]::new)));
        }
        Outputs outputs = model.get().evaluate(inputs);
        if (outputs.values().size() != inputs.size() || outputs.values().width() != width) {
            throw new IllegalStateException("the model returned %d rows of %d outputs, not %d of %d"
                    .formatted(outputs.values().size(), outputs.values().width(), inputs.size(), width));
        }
        return outputs;
    }

    private String cause(int row, Outputs outputs, Columns responses) {
        for (Outputs.Failure failure : outputs.failures()) {
            if (failure.row() == row) {
                return failure.cause();
            }
        }
        for (int output = 0; model.isPresent() && output < outputs.values().width(); output++) {
            double value = outputs.values().column(output)[row];
            if (!Double.isFinite(value)) {
                return "the output " + problem.model().outputs().get(output) + " is " + value;
            }
        }
        Response broken = checkedResponses.stream()
                .filter(response -> !Double.isFinite(responses.column(response.index())[row]))
                .findFirst()
                .orElseThrow();
        return "the formula " + broken.text() + " is " + responses.column(broken.index())[row];
    }

    private static void markNotFinite(double[] values, BitSet failed) {
        for (int row = 0; row < values.length; row++) {
            if (!Double.isFinite(values[row])) {
                failed.set(row);
            }
        }
    }

    /** Copies, because a column may be shared with the inputs or with the model. */
    private static Columns blank(Columns values, BitSet failed) {
        double[][] blanked = new double[values.width()][];
        for (int index = 0; index < blanked.length; index++) {
            double[] column = values.column(index).clone();
            failed.stream().forEach(row -> column[row] = Double.NaN);
            blanked[index] = column;
        }
        return Columns.of(values.size(), blanked);
    }
}

package org.ballast.tmcmc.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Block;
import org.ballast.api.evaluation.BudgetExhaustedException;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;

/** The way to the responses: through the evaluator where they need the model, and for nothing where they do not. */
public final class Calls {

    private final Problem problem;
    private Evaluator evaluator;

    public Calls(Problem problem, Evaluator evaluator) {
        this.problem = problem;
        this.evaluator = evaluator;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public long remaining() {
        return evaluator.remaining();
    }

    public DesignSpace space() {
        return problem.design();
    }

    public int dimension() {
        return problem.mapping().dimension();
    }

    /** Runs a step on a share of the calls that are left; its result is empty if they ran out. */
    public <T> Optional<T> within(double share, Supplier<T> step) {
        Evaluator outer = evaluator;
        evaluator = outer.limitedTo(Math.min(outer.remaining(), (long) Math.ceil(share * (double) outer.remaining())));
        try {
            return Optional.of(step.get());
        } catch (BudgetExhaustedException exhausted) {
            return Optional.empty();
        } finally {
            evaluator = outer;
        }
    }

    public Columns responses(Points points, boolean usesModel) {
        return usesModel ? evaluator.evaluate(points).responses() : withoutModel(points);
    }

    /** Evaluates each design on the whole sample, in one request, and returns for each a summary of each block. */
    public <T> List<List<T>> across(
            List<Design> designs, CommonSample sample, boolean usesModel, Function<Columns, T> summary) {
        List<Block<T>> blocks = new ArrayList<>();
        for (Design design : designs) {
            for (CommonSample.Part part : sample.parts()) {
                blocks.add(new Block<>(
                        part.size(),
                        () -> Points.at(design, part.normals().get()),
                        results -> summary.apply(results.responses())));
            }
        }
        List<T> summaries = usesModel
                ? evaluator.evaluateEach(blocks)
                : blocks.stream()
                        .map(block -> summary.apply(withoutModel(block.points().get())))
                        .toList();
        int parts = sample.parts().size();
        return IntStream.range(0, designs.size())
                .mapToObj(design -> summaries.subList(design * parts, (design + 1) * parts))
                .toList();
    }

    /** Returns each design's responses on a sample that is small enough to keep them whole. */
    public List<Columns> across(List<Design> designs, CommonSample sample, boolean usesModel) {

        return across(designs, sample, usesModel, Function.identity()).stream()
                .map(Columns::concat)
                .toList();
    }

    private Columns withoutModel(Points points) {
        Columns noOutputs =
                Columns.of(points.size(), new double[problem.model().outputs().size()][points.size()]);
        return problem.mapping().realize(points).responses(noOutputs);
    }
}

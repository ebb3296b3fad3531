package org.example.sora;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;

/**
 * The deterministic problem of one cycle, over the design's unit cube. Its values are the cost, then the excess of each
 * limit state at its target point, then that of each deterministic rule.
 */
final class ShiftedProblem implements BatchFunction {
    private final Problem problem;
    private final Evaluator evaluator;
    private final List<TargetPoint> points;
    private final List<double[]> samples = new ArrayList<>();
    private final int[] sampleOfPoint;

    ShiftedProblem(Problem problem, Evaluator evaluator, List<TargetPoint> points) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.points = points;
        this.sampleOfPoint = new int[points.size()];
        Arrays.setAll(sampleOfPoint, index -> share(points.get(index).normal()));
    }

    static List<Constraint> deterministicRules(Problem problem) {
        return problem.constraints().stream()
                .filter(rule -> rule.statistics().stream().allMatch(Statistic.Value.class::isInstance))
                .toList();
    }

    /** One call gives every output, so limit states with the same point share it. */
    private int share(double[] normal) {
        for (int index = 0; index < samples.size(); index++) {
            if (Arrays.equals(samples.get(index), normal)) {
                return index;
            }
        }
        samples.add(normal);
        return samples.size() - 1;
    }

    @Override
    public List<double[]> at(List<double[]> shares) {
        List<Design> designs = new ArrayList<>();
        List<double[]> normals = new ArrayList<>();
        for (double[] share : shares) {
            designs.addAll(Collections.nCopies(samples.size(), problem.design().fromUnit(share)));
            normals.addAll(samples);
        }
        Results results = evaluator.evaluate(
                new Points(designs, Columns.ofRows(problem.mapping().dimension(), normals)));
        return IntStream.range(0, shares.size())
                .mapToObj(index -> values(results, index * samples.size()))
                .toList();
    }

    private double[] values(Results results, int firstRow) {
        Design design = results.points().designs().get(firstRow);
        ToDoubleFunction<Statistic> statistics =
                statistic -> results.response(statistic.responses().get(0))[firstRow];

        DoubleStream.Builder values = DoubleStream.builder();
        values.add(problem.objectives().get(0).cost(design, statistics));
        for (int index = 0; index < points.size(); index++) {
            Response margin = points.get(index).limit().failure().margin();
            values.add(-results.response(margin)[firstRow + sampleOfPoint[index]]);
        }
        deterministicRules(problem).forEach(rule -> values.add(rule.excess(design, statistics)));
        return values.build().toArray();
    }
}

package org.ballast.sdd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.regression.TrainingPoints;
import org.ballast.numerics.regression.UsableInput;

/**
 * A decomposition whose splines and terms {@link ShapeSearch} chose.
 *
 * @param offsets each shape's mean over the training points
 */
record AdaptiveDecomposition(ShapeModel model, double[] offsets, List<UsableInput> axes, double[] leaveOneOutResiduals)
        implements Decomposition {
    private static final int MOST_POINTS_SEARCHED = 1000;
    private static final int STEPS_ON_ALL_POINTS = 5;

    static AdaptiveDecomposition fit(TrainingPoints points, int degree, int interaction, RandomStream random) {
        Limits limits = new Limits(
                degree,
                interaction,
                points.axes().stream().mapToInt(UsableInput::levels).toArray());
        TrainingPoints searched = points.atMost(MOST_POINTS_SEARCHED, random);
        Linearization found = ShapeSearch.search(new Sample(searched.scaledInputs(), searched.outputs()), limits);
        if (searched.size() < points.size()) {
            found = ShapeSearch.adjusted(
                    found.fitted().model(), new Sample(points.scaledInputs(), points.outputs()), STEPS_ON_ALL_POINTS);
        }
        Sample sample = found.fitted().sample();
        ShapeModel model = found.fitted().model();
        double[] offsets = model.shapes().stream()
                .mapToDouble(shape -> SampleStatistics.mean(shape.values(sample.column(shape.input()))))
                .toArray();
        return new AdaptiveDecomposition(model, offsets, points.axes(), found.leaveOneOutResiduals());
    }

    @Override
    public List<double[]> functions(Columns scaled) {
        return IntStream.range(0, offsets.length)
                .mapToObj(shape ->
                        values(shape, scaled.column(model.shapes().get(shape).input())))
                .toList();
    }

    private double[] values(int shape, double[] points) {
        double[] values = model.shapes().get(shape).values(points);
        for (int row = 0; row < values.length; row++) {
            values[row] -= offsets[shape];
        }
        return values;
    }

    @Override
    public List<Integer> inputOfFunction() {
        return model.shapes().stream().map(Shape::input).toList();
    }

    @Override
    public List<Term> terms() {
        return model.terms();
    }

    /** Orthonormalizes each input's shapes under its law, and multiplies the terms out in the result. */
    @Override
    public Moments moments() {
        Map<Integer, List<Term>> expansions = new HashMap<>();
        for (int input = 0; input < axes.size(); input++) {
            expansions.putAll(orthonormalExpansions(input));
        }
        Map<List<Integer>, Double> coefficients = new LinkedHashMap<>();
        for (Term term : model.terms()) {
            List<Term> products = List.of(new Term(List.of(), term.coefficient()));
            for (int factor : term.factors()) {
                products = multiply(products, expansions.getOrDefault(factor, List.of()));
            }
            products.forEach(product -> coefficients.merge(product.factors(), product.coefficient(), Double::sum));
        }
        List<Term> orthonormal = coefficients.entrySet().stream()
                .map(entry -> new Term(entry.getKey(), entry.getValue()))
                .toList();
        return Moments.of(orthonormal, inputOfFunction(), axes.size());
    }

    /** The orthonormal function that a shape adds to those before it takes that shape's number. */
    private Map<Integer, List<Term>> orthonormalExpansions(int input) {
        List<Integer> own = IntStream.range(0, offsets.length)
                .filter(shape -> model.shapes().get(shape).input() == input)
                .boxed()
                .toList();
        double[] knots = own.stream()
                .flatMap(shape -> model.shapes().get(shape).knots().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        LawQuadrature quadrature = LawQuadrature.of(axes.get(input), knots);
        double[][] coordinates = quadrature.coordinates(
                own.stream().map(shape -> values(shape, quadrature.points())).toList());
        Map<Integer, List<Term>> expansions = new HashMap<>();
        for (int index = 0; index < coordinates.length; index++) {
            List<Term> parts = new ArrayList<>(List.of(new Term(List.of(), coordinates[index][0])));
            for (int earlier = 0; earlier <= index; earlier++) {
                parts.add(new Term(List.of(own.get(earlier)), coordinates[index][earlier + 1]));
            }
            expansions.put(own.get(index), parts);
        }
        return expansions;
    }

    private static List<Term> multiply(List<Term> products, List<Term> parts) {
        List<Term> multiplied = new ArrayList<>();
        for (Term product : products) {
            for (Term part : parts) {
                List<Integer> factors = part.factors().isEmpty()
                        ? product.factors()
                        : Term.with(product.factors(), part.factors().get(0));
                multiplied.add(new Term(factors, product.coefficient() * part.coefficient()));
            }
        }
        return multiplied;
    }

    @Override
    public String description() {
        return model.shapes().isEmpty()
                ? "a constant"
                : model.terms().size() + " terms of interaction order up to " + model.interaction()
                        + ", splines up to degree " + model.degree() + ", knots: " + model.knotCount();
    }
}

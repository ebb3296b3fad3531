package org.ballast.sdd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.numerics.Vectors;

/**
 * Proposes new terms: a shape times a term that is there, or times such a term less one factor. Plain polynomials stand
 * by as seeds of new shapes. Of the many products only those most correlated with the residuals are proposed.
 */
final class TermMoves {
    static final int HIGHEST_SEED = 4;

    private static final int PROPOSED = 16;
    private static final int MOST_PARENTS = 80;
    private static final int MOST_SEED_PARENTS = 20;
    private static final double SEED_COST = 0.15;

    private final List<Shape> shapes;
    private final List<double[]> columns;
    private final List<double[]> squaredColumns;
    private final ShapeModel model;
    private final int size;
    private final Limits limits;

    private record Product(List<Integer> factors, double promise) {}

    /** Takes the seeds with their columns; a move expects them behind the model's own shapes. */
    TermMoves(ModelOnSample fitted, ModelOnSample seeds, Limits limits) {
        model = fitted.model();
        shapes = model.withShapes(seeds.model().shapes()).shapes();
        columns = Stream.concat(fitted.shapeColumns().stream(), seeds.shapeColumns().stream())
                .toList();
        squaredColumns = columns.stream()
                .map(column -> ColumnMath.product(column, column))
                .toList();
        size = fitted.sample().size();
        this.limits = limits;
    }

    List<Move> propose(double[] residuals) {
        Set<List<Integer>> seen = new HashSet<>();
        model.terms().forEach(term -> seen.add(term.factors()));
        List<Product> products = new ArrayList<>();
        for (List<Integer> parent : parents()) {
            double[] column = Term.product(parent, columns, size);
            double[] timesResiduals = ColumnMath.product(column, residuals);
            double[] squared = ColumnMath.product(column, column);
            for (int shape = 0; shape < shapes.size(); shape++) {
                if (mayJoin(parent, shape)) {
                    double overlap = Vectors.dot(timesResiduals, columns.get(shape));
                    double length = Vectors.dot(squared, squaredColumns.get(shape)) + Double.MIN_NORMAL;
                    double tilt = 1 - 1e-7 * products.size();
                    products.add(new Product(Term.with(parent, shape), tilt * overlap * overlap / length));
                }
            }
        }
        return products.stream()
                .sorted(Comparator.comparingDouble(product -> -product.promise()))
                .map(Product::factors)
                .filter(seen::add)
                .limit(PROPOSED)
                .map(this::move)
                .toList();
    }

    private List<List<Integer>> parents() {
        Set<List<Integer>> parents = new LinkedHashSet<>();
        model.terms().forEach(term -> parents.add(term.factors()));
        for (Term term : model.terms()) {
            term.factors().forEach(factor -> parents.add(Term.without(term.factors(), factor)));
        }
        // Without these, a pure interaction of two inputs that have no effect alone would never be found.
        IntStream.range(model.shapes().size(), shapes.size())
                .boxed()
                .sorted(Comparator.comparingInt(seed -> shapes.get(seed).polynomialDegree()))
                .limit(MOST_SEED_PARENTS)
                .forEach(seed -> parents.add(List.of(seed)));
        return parents.stream()
                .filter(parent -> parent.size() < limits.interaction())
                .limit(MOST_PARENTS)
                .toList();
    }

    private boolean mayJoin(List<Integer> parent, int shape) {
        for (int factor : parent) {
            if (shapes.get(factor).input() == shapes.get(shape).input()) {
                return false;
            }
        }
        return true;
    }

    private Move move(List<Integer> factors) {
        long seeds = factors.stream()
                .filter(factor -> factor >= model.shapes().size())
                .count();
        return new Move(
                Term.product(factors, columns, size),
                1 + SEED_COST * (double) seeds,
                before -> before.withTerm(factors));
    }
}

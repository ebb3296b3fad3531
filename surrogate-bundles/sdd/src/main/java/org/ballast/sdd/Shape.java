package org.ballast.sdd;

import java.util.ArrayList;
import java.util.List;
import org.ballast.numerics.Vectors;

/** A spline of one input, which several terms may share. It always holds the linear piece, as its first. */
record Shape(int input, List<Piece> pieces) {
    /** Returns the Legendre polynomial of one order, from which a shape grows. */
    static Shape seed(int input, int order) {
        return order == 1
                ? new Shape(input, List.of(Piece.polynomial(1, 1)))
                : new Shape(input, List.of(Piece.polynomial(1, 0), Piece.polynomial(order, 1)));
    }

    Shape with(Piece piece) {
        List<Piece> extended = new ArrayList<>(pieces);
        extended.add(piece);
        return new Shape(input, extended);
    }

    Shape without(int piece) {
        List<Piece> reduced = new ArrayList<>(pieces);
        reduced.remove(piece);
        return new Shape(input, reduced);
    }

    /** Returns the distinct knots, in the order of the pieces. */
    List<Double> knots() {
        List<Double> knots = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.hasKnot() && !knots.contains(piece.knot())) {
                knots.add(piece.knot());
            }
        }
        return knots;
    }

    boolean holds(int order, double knot) {
        return pieces.stream().anyMatch(piece -> piece.order() == order && Double.compare(piece.knot(), knot) == 0);
    }

    int polynomialDegree() {
        return pieces.stream()
                .filter(piece -> !piece.hasKnot())
                .mapToInt(Piece::order)
                .max()
                .orElse(0);
    }

    double[] values(double[] points) {
        double[] values = new double[points.length];
        for (Piece piece : pieces) {
            Vectors.add(values, piece.weight(), piece.values(points));
        }
        return values;
    }
}

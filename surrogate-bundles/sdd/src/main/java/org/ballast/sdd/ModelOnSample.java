package org.ballast.sdd;

import java.util.ArrayList;
import java.util.List;
import org.ballast.numerics.Vectors;

/** A shape model with its columns at the training points, and the derivatives of its prediction by its parameters. */
final class ModelOnSample {
    /**
     * One adjustable number of the model.
     *
     * @param owner the number of the term or of the shape
     * @param part the number of the piece or of the knot within the shape
     * @param slope the derivative of the prediction by it
     * @param stiffness the inverse square of a change that would be large for it
     */
    record Parameter(Kind kind, int owner, int part, double[] slope, double stiffness) {}

    enum Kind {
        COEFFICIENT,
        WEIGHT,
        KNOT
    }

    private final ShapeModel model;
    private final Sample sample;
    private final List<List<double[]>> pieceColumns = new ArrayList<>();
    private final List<double[]> shapeColumns = new ArrayList<>();
    private final double[] residuals;

    ModelOnSample(ShapeModel model, Sample sample) {
        this.model = model;
        this.sample = sample;
        for (Shape shape : model.shapes()) {
            List<double[]> columns = new ArrayList<>();
            double[] sum = new double[sample.size()];
            for (Piece piece : shape.pieces()) {
                double[] column = ColumnMath.centre(piece.values(sample.column(shape.input())));
                Vectors.add(sum, piece.weight(), column);
                columns.add(column);
            }
            pieceColumns.add(columns);
            shapeColumns.add(sum);
        }
        residuals = sample.outputs().clone();
        Vectors.add(residuals, -1, Term.sum(model.terms(), shapeColumns, sample.size()));
    }

    ShapeModel model() {
        return model;
    }

    Sample sample() {
        return sample;
    }

    List<double[]> shapeColumns() {
        return shapeColumns;
    }

    double[] residuals() {
        return residuals;
    }

    double meanSquaredError() {
        return Vectors.meanSquare(residuals);
    }

    /** Returns the derivative of the prediction by the value of one shape. */
    double[] influenceOf(int shape) {
        double[] influence = new double[sample.size()];
        for (Term term : model.terms()) {
            if (term.factors().contains(shape)) {
                double[] others = Term.product(Term.without(term.factors(), shape), shapeColumns, sample.size());
                Vectors.add(influence, term.coefficient(), others);
            }
        }
        return influence;
    }

    /** Returns the coefficients first, then each shape's weights and knots. */
    List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (int term = 0; term < model.terms().size(); term++) {
            double[] column = Term.product(model.terms().get(term).factors(), shapeColumns, sample.size());
            parameters.add(new Parameter(Kind.COEFFICIENT, term, 0, column, Vectors.meanSquare(column)));
        }
        for (int shape = 0; shape < model.shapes().size(); shape++) {
            double[] influence = influenceOf(shape);
            addWeights(shape, influence, parameters);
            addKnots(shape, influence, parameters);
        }
        return parameters;
    }

    private void addWeights(int shape, double[] influence, List<Parameter> parameters) {
        // A shape's scale is already in the coefficients, so its largest piece is held fixed.
        int leading = leadingPiece(shape);
        double size = Vectors.meanSquare(shapeColumns.get(shape)) + Double.MIN_NORMAL;
        for (int piece = 0; piece < pieceColumns.get(shape).size(); piece++) {
            if (piece != leading) {
                double[] column = pieceColumns.get(shape).get(piece);
                double[] slope = ColumnMath.product(column, influence);
                parameters.add(new Parameter(Kind.WEIGHT, shape, piece, slope, Vectors.meanSquare(column) / size));
            }
        }
    }

    private int leadingPiece(int shape) {
        List<Piece> pieces = model.shapes().get(shape).pieces();
        int leading = 0;
        double largest = 0;
        for (int piece = 0; piece < pieces.size(); piece++) {
            double overlap = Vectors.dot(pieceColumns.get(shape).get(piece), shapeColumns.get(shape));
            double share = pieces.get(piece).weight() * overlap;
            if (share > largest) {
                largest = share;
                leading = piece;
            }
        }
        return leading;
    }

    private void addKnots(int index, double[] influence, List<Parameter> parameters) {
        Shape shape = model.shapes().get(index);
        List<Double> knots = shape.knots();
        for (int knot = 0; knot < knots.size(); knot++) {
            double[] slope = new double[sample.size()];
            for (Piece piece : shape.pieces()) {
                if (piece.knot() == knots.get(knot)) {
                    Vectors.add(slope, 1, piece.slopeByKnot(sample.column(shape.input())));
                }
            }
            double[] column = ColumnMath.product(ColumnMath.centre(slope), influence);
            parameters.add(new Parameter(Kind.KNOT, index, knot, column, 100));
        }
    }

    /** Returns the model with each of its parameters changed by a step. */
    ModelOnSample moved(List<Parameter> parameters, double[] steps) {
        List<Term> terms = new ArrayList<>(model.terms());
        List<Shape> shapes = model.shapes().stream()
                .map(shape -> new Shape(shape.input(), new ArrayList<>(shape.pieces())))
                .toList();
        for (int index = 0; index < steps.length; index++) {
            Parameter parameter = parameters.get(index);
            int owner = parameter.owner();
            double step = steps[index];
            switch (parameter.kind()) {
                case COEFFICIENT ->
                    terms.set(
                            owner,
                            terms.get(owner).withCoefficient(terms.get(owner).coefficient() + step));
                case WEIGHT -> moveWeight(shapes.get(owner).pieces(), parameter.part(), step);
                case KNOT ->
                    moveKnot(model.shapes().get(owner), shapes.get(owner).pieces(), parameter.part(), step);
            }
        }
        return new ModelOnSample(new ShapeModel(shapes, terms), sample);
    }

    private static void moveWeight(List<Piece> pieces, int index, double step) {
        Piece piece = pieces.get(index);
        pieces.set(index, new Piece(piece.order(), piece.knot(), piece.weight() + step));
    }

    private void moveKnot(Shape before, List<Piece> pieces, int knot, double step) {
        double place = before.knots().get(knot);
        double target = sample.admissibleKnot(before.input(), place + step);
        for (int index = 0; index < pieces.size(); index++) {
            if (before.pieces().get(index).knot() == place) {
                pieces.set(
                        index,
                        new Piece(
                                pieces.get(index).order(),
                                target,
                                pieces.get(index).weight()));
            }
        }
    }
}

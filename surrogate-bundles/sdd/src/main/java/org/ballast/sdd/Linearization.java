package org.ballast.sdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.LeastSquares;

/** A shape model as a linear least-squares fit about its parameters: its score, and which of its parts it needs least. */
final class Linearization {
    /** What a parameter and a knot must buy, in twice the log-likelihood, for having been picked among many. */
    private static final double PARAMETER_PRICE = 3;

    private static final double KNOT_PRICE = 2;

    /** The candidates for a term grow as a power of the inputs, and with them what the luckiest one seems to gain. */
    private static final double TERM_PRICE = 3;

    private static final double DEPENDENT_SHARE = 1e-6;

    private final ModelOnSample fitted;
    private final LeastSquares span;
    private final List<ModelOnSample.Parameter> independent = new ArrayList<>();
    private final double[] leaveOneOutResiduals;
    private final double score;

    Linearization(ModelOnSample fitted) {
        this.fitted = fitted;
        span = new LeastSquares(fitted.residuals());
        for (ModelOnSample.Parameter parameter : fitted.parameters()) {
            if (span.add(parameter.slope(), DEPENDENT_SHARE)) {
                independent.add(parameter);
            }
        }
        leaveOneOutResiduals = leaveOneOut();
        double termPrice =
                TERM_PRICE * Math.log(Math.max(1, fitted.sample().inputs().width() / 2.0));
        double price = PARAMETER_PRICE * independent.size()
                + KNOT_PRICE * fitted.model().knotCount()
                + termPrice * fitted.model().terms().size();
        score = fitted.sample().size() * Math.log(Vectors.meanSquare(leaveOneOutResiduals) + JointLeastSquares.EXACT)
                + price;
    }

    /** Uses the model's own residuals, not those that one more step would leave, since that step may not be possible. */
    private double[] leaveOneOut() {
        double[] freedom = ColumnMath.constant(fitted.sample().size(), 1);
        for (int column = 0; column < span.size(); column++) {
            Vectors.add(freedom, -1, ColumnMath.product(span.direction(column), span.direction(column)));
        }
        double[] residuals = fitted.residuals().clone();
        Arrays.setAll(residuals, row -> freedom[row] > 1e-9 ? residuals[row] / freedom[row] : 1);
        return residuals;
    }

    ModelOnSample fitted() {
        return fitted;
    }

    /** Returns the fit of the residuals by the slopes. {@link Growth} goes on to add columns to it. */
    LeastSquares span() {
        return span;
    }

    int parameters() {
        return independent.size();
    }

    double[] leaveOneOutResiduals() {
        return leaveOneOutResiduals;
    }

    /** Returns a penalized leave-one-out error: lower is better. */
    double score() {
        return score;
    }

    /** Returns the model without its least significant term or piece, if that one's squared t-value is below a limit. */
    Optional<ShapeModel> withoutWeakest(double limit) {
        double[] spreads = span.gramFactor().inverseDiagonal();
        double noise = Math.max(fitted.meanSquaredError(), 100 * JointLeastSquares.EXACT);
        ShapeModel model = fitted.model();
        Optional<ShapeModel> weakest = Optional.empty();
        double least = limit * noise;
        for (int index = 0; index < independent.size(); index++) {
            ModelOnSample.Parameter parameter = independent.get(index);
            int owner = parameter.owner();
            if (parameter.kind() == ModelOnSample.Kind.COEFFICIENT && owner > 0) {
                double loss = Math.pow(model.terms().get(owner).coefficient(), 2) / spreads[index];
                weakest = loss < least ? Optional.of(model.withoutTerm(owner)) : weakest;
                least = Math.min(least, loss);
            } else if (parameter.kind() == ModelOnSample.Kind.WEIGHT && parameter.part() > 0) {
                Shape shape = model.shapes().get(owner);
                double loss = Math.pow(shape.pieces().get(parameter.part()).weight(), 2) / spreads[index];
                weakest = loss < least ? Optional.of(model.withShape(owner, shape.without(parameter.part()))) : weakest;
                least = Math.min(least, loss);
            }
        }
        return weakest;
    }
}

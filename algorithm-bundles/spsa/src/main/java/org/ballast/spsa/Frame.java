package org.ballast.spsa;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Hint;
import org.ballast.numerics.averaging.UnitCube;

/**
 * The coordinates in which a region of the unit cube is the unit ball: Taflanidis and Beck (2008), section 5.3. A region
 * that follows the objective's contours makes it equally steep in every direction.
 */
final class Frame {
    private static final double LEAST_ASPECT = 1e-6;

    private final double[] centre;
    private final RealMatrix axes;
    private final RealMatrix inverse;

    private Frame(double[] centre, RealMatrix axes) {
        this.centre = centre;
        this.axes = axes;
        this.inverse = new SingularValueDecomposition(axes).getSolver().getInverse();
    }

    /** Takes the first usable region of the hints, or else the whole cube about the start. */
    static Frame of(List<Hint> hints, double[] start) {
        int size = start.length;
        for (Hint.Region region : Hint.ofKind(Hint.Region.class, hints)) {
            if (region.centre().length == size
                    && region.axes().size() == size
                    && region.axes().width() == size) {
                RealMatrix axes = MatrixUtils.createRealMatrix(
                        IntStream.range(0, size).mapToObj(region.axes()::row).toArray(double[][]::new));
                if (new SingularValueDecomposition(axes).getInverseConditionNumber() > LEAST_ASPECT) {
                    return new Frame(UnitCube.clamp(region.centre()), axes);
                }
            }
        }
        return new Frame(start, MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(0.5));
    }

    /** Returns this frame's region about another centre, and scaled. */
    Hint.Region around(double[] point, double scale) {
        return new Hint.Region(
                point,
                Columns.of(point.length, axes.scalarMultiply(scale).transpose().getData()));
    }

    double[] centre() {
        return centre;
    }

    /** Returns the point of the unit cube's space that lies a step of the frame away from another. */
    double[] moved(double[] point, RealVector step) {
        return axes.operate(step).add(MatrixUtils.createRealVector(point)).toArray();
    }

    /** Returns the step of the frame from one point to another. */
    RealVector between(double[] from, double[] to) {
        return inverse.operate(MatrixUtils.createRealVector(to).subtract(MatrixUtils.createRealVector(from)));
    }

    /** Returns the quadratic form that gives a step's squared length in the frame. */
    double[][] metric() {
        return inverse.transpose().multiply(inverse).getData();
    }
}

package org.ballast.sdd;

import java.util.ArrayList;
import java.util.List;
import org.ballast.numerics.Vectors;

/**
 * The measure-consistent orthonormal B-splines of one input (Lee, Jahanbin and Rahman, section 3.2.1 and appendix B):
 * the first B-spline is replaced by the constant, and the set is whitened under the input's law.
 */
final class OrthonormalSplines {
    private final BSplines splines;
    private final double[][] choleskyRows;

    OrthonormalSplines(BSplines splines, LawQuadrature quadrature) {
        this.splines = splines;
        choleskyRows = quadrature.coordinates(withoutFirst(quadrature.points()));
    }

    /** Returns the number of functions, not counting the constant. */
    int size() {
        return choleskyRows.length;
    }

    /** Returns a column for each function but the constant. A spline that holds no probability gives zeros. */
    List<double[]> values(double[] points) {
        List<double[]> whitened = new ArrayList<>();
        for (double[] spline : withoutFirst(points)) {
            double[] row = choleskyRows[whitened.size()];
            double[] remainder = ColumnMath.constant(points.length, -row[0]);
            Vectors.add(remainder, 1, spline);
            for (int earlier = 0; earlier < whitened.size(); earlier++) {
                Vectors.add(remainder, -row[earlier + 1], whitened.get(earlier));
            }
            double diagonal = row[row.length - 1];
            whitened.add(Vectors.times(diagonal > 0 ? 1 / diagonal : 0, remainder));
        }
        return whitened;
    }

    private List<double[]> withoutFirst(double[] points) {
        return splines.values(points).subList(1, splines.size());
    }
}

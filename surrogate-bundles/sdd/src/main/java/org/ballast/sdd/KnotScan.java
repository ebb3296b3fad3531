package org.ballast.sdd;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ballast.numerics.Vectors;

/**
 * Finds where a new kink in a shape would lower the squared error most, trying every training point in one sweep with
 * running sums (after Friedman, Multivariate adaptive regression splines, 1991).
 */
final class KnotScan {
    private final double[] places;
    private final int[] rows;
    private final double[] influence;
    private final double[] kinkMeans;

    /** Takes the derivative of the prediction by the shape, which multiplies whatever is added to the shape. */
    KnotScan(Sample sample, int input, double[] influence) {
        rows = sample.risingRows(input);
        places = new double[rows.length];
        Arrays.setAll(places, rank -> sample.valueAtRank(input, rank));
        this.influence = influence;
        kinkMeans = kinkSums(ColumnMath.constant(rows.length, 1.0 / rows.length));
    }

    /**
     * Returns the best place, if any gains.
     *
     * @param explained orthonormal columns that span what the model can already do
     * @param residuals orthogonal to those
     */
    OptionalDouble best(List<double[]> explained, double[] residuals) {
        double[] lengths = squaredLengths();
        double[] unexplained = lengths.clone();
        for (double[] column : explained) {
            double[] overlaps = overlaps(column);
            for (int rank = 0; rank < places.length; rank++) {
                unexplained[rank] -= overlaps[rank] * overlaps[rank];
            }
        }
        double[] overlaps = overlaps(residuals);
        OptionalDouble best = OptionalDouble.empty();
        double bestGain = 0;
        for (int rank = Sample.POINTS_BESIDE_KNOT; rank < places.length - Sample.POINTS_BESIDE_KNOT; rank++) {
            double gain = overlaps[rank] * overlaps[rank] / unexplained[rank];
            if (unexplained[rank] > 1e-9 * lengths[rank] && gain > bestGain) {
                bestGain = gain;
                best = OptionalDouble.of(places[rank]);
            }
        }
        return best;
    }

    /** Returns, for each place, the inner product of a column with the influence times the centred kink. */
    private double[] overlaps(double[] column) {
        double[] overlaps = kinkSums(ColumnMath.product(column, influence));
        Vectors.add(overlaps, -Vectors.dot(column, influence), kinkMeans);
        return overlaps;
    }

    private double[] squaredLengths() {
        double[] weights = ColumnMath.product(influence, influence);
        double[] firstMoments = kinkSums(weights);
        double total = Vectors.dot(influence, influence);
        double[] lengths = new double[places.length];
        double secondMoment = 0;
        for (int rank = places.length - 2; rank >= 0; rank--) {
            secondMoment += (places[rank + 1] - places[rank]) * (firstMoments[rank] + firstMoments[rank + 1]);
            lengths[rank] = secondMoment - kinkMeans[rank] * (2 * firstMoments[rank] - kinkMeans[rank] * total);
        }
        return lengths;
    }

    /** Returns, for each place, the weighted sum of the distances of the points beyond it. */
    private double[] kinkSums(double[] weights) {
        double[] sums = new double[places.length];
        double beyond = 0;
        for (int rank = places.length - 2; rank >= 0; rank--) {
            beyond += weights[rows[rank + 1]];
            sums[rank] = sums[rank + 1] + (places[rank + 1] - places[rank]) * beyond;
        }
        return sums;
    }
}

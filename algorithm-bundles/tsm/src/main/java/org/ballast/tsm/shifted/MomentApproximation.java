package org.ballast.tsm.shifted;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.problem.Response;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.numerics.tail.Site;

/**
 * A mean or a variance, carried by a small sample whose first two moments are exactly those of normal space.
 *
 * @param correction what a large sample adds to a mean, or multiplies a variance by
 */
record MomentApproximation(Response response, boolean isVariance, Columns normals, double spread, double correction)
        implements Approximation {
    private static final int COARSE_PAIRS = 12;
    private static final int SAMPLED_PAIRS = 48;

    static Approximation of(Response response, boolean isVariance, Site site) {
        return new MomentApproximation(response, isVariance, site.normals().first(0), 0, isVariance ? 1 : 0)
                .movedTo(site);
    }

    @Override
    public Approximation movedTo(Site site) {
        boolean coarse = site.fidelity() == Fidelity.COARSE;
        int pairs = site.dimension() + (coarse ? COARSE_PAIRS : SAMPLED_PAIRS);
        Columns small =
                normals.size() == 2 * pairs ? normals : matched(site.normals().first(pairs));
        double[] values = defined(site.responses(small, responses()));
        double deviation = Math.sqrt(StatUtils.populationVariance(values));
        if (coarse) {
            return new MomentApproximation(response, isVariance, small, deviation, correction);
        }
        Columns large = site.normals().first(site.affordable(site.fidelity().points()));
        double precise = moment(defined(site.responses(large, responses())));
        double ratio = moment(values) > 0 ? precise / moment(values) : 1;
        return new MomentApproximation(
                response, isVariance, small, deviation, isVariance ? ratio : precise - moment(values));
    }

    @Override
    public List<Response> responses() {
        return List.of(response);
    }

    @Override
    public double value(Columns responses) {
        double moment = moment(defined(responses));
        return isVariance ? moment * correction : moment + correction;
    }

    @Override
    public double[] influences(Columns responses, Columns changed) {
        double[] before = responses.column(response.index());
        double[] after = changed.column(response.index());
        double mean = StatUtils.mean(defined(responses));
        double[] influences = new double[before.length];
        for (int row = 0; row < influences.length; row++) {
            double influence = (isVariance ? 2 * (before[row] - mean) : 1) * (after[row] - before[row]) / before.length;
            influences[row] = Double.isFinite(influence) ? influence : 0;
        }
        return influences;
    }

    @Override
    public double miss(Columns predicted, Columns observed) {
        return (isVariance ? 2 * spread : 1)
                * (observed.column(response.index())[0] - predicted.column(response.index())[0]);
    }

    @Override
    public double statistic(double value) {
        return isVariance ? Math.max(0, value) : value;
    }

    @Override
    public double[] sharedErrors(double[] deviations) {
        double[] shared = new double[deviations.length];
        Arrays.fill(shared, StatUtils.min(deviations));
        return shared;
    }

    private double moment(double[] values) {
        return isVariance ? StatUtils.populationVariance(values) : StatUtils.mean(values);
    }

    /** Leaves failed calls out, as a study's moments do. */
    private double[] defined(Columns responses) {
        return Arrays.stream(responses.column(response.index()))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Whitens the points and adds their mirror images. */
    private static Columns matched(Columns half) {
        double[][] coordinates = new double[half.width()][];
        Arrays.setAll(coordinates, half::column);
        SingularValueDecomposition parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(coordinates));
        double[][] white = parts.getU()
                .multiply(parts.getVT())
                .scalarMultiply(Math.sqrt(half.size()))
                .getData();
        Arrays.setAll(coordinates, axis -> MathArrays.concatenate(white[axis], MathArrays.scale(-1, white[axis])));
        return Columns.of(2 * half.size(), coordinates);
    }
}

package org.ballast.tmcmc.anchored;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.numerics.Vectors;
import org.ballast.tmcmc.scoring.TailLine;

/**
 * Follows a margin's quantile by a few samples that lie at it. To first order the quantile moves as their margins do on
 * average. Samples that move unevenly also trade places with others, which lowers it; for an exponential tail of rate λ
 * that makes the change {@code -ln(mean(exp(-λ change))) / λ}.
 */
final class TailPoints implements TailModel {
    /** About the relative error of the slope from one run, and the share that many runs leave of it. */
    private static final double SLOPE_ERROR = 0.12;

    private static final double LEAST_SHARE_OF_SLOPE_ERROR = 0.4;

    /** The tilt goes with the square of the slope, and rests on the tail being exponential. */
    private static final double TILT_OVER_SLOPE_ERROR = 2.5;

    /** A call that fails tells that the design is worse there, but not by how much. */
    private static final double BETAS_LOST_BY_FAILING = 0.5;

    private final Band band;
    private final Function<List<Design>, List<double[]>> marginsAt;

    /** For each design, by how many betas each point's margin has risen since the survey. */
    private final Map<Design, double[]> changes = new HashMap<>();

    TailPoints(Design surveyed, Band band, BiFunction<List<Design>, Columns, List<double[]>> marginsAcross) {
        this.band = band;
        Columns normals = band.normals();
        marginsAt = designs -> marginsAcross.apply(designs, normals);
        changes.put(surveyed, new double[normals.size()]);
    }

    @Override
    public List<TailLine> lines(List<Design> designs) {
        List<Design> unknown = designs.stream()
                .filter(design -> !changes.containsKey(design))
                .distinct()
                .toList();
        List<double[]> margins = unknown.isEmpty() ? List.of() : marginsAt.apply(unknown);
        for (int index = 0; index < unknown.size(); index++) {
            changes.put(unknown.get(index), inBetas(margins.get(index)));
        }
        return designs.stream()
                .map(design -> band.line().saferBy(tiltedMean(changesAt(design))))
                .toList();
    }

    @Override
    public double standardError() {
        return band.standardError();
    }

    /** Points from one run share their chains, so that two of them are worth one independent sample. */
    @Override
    public double errorOfChange(Design from, Design to) {
        double sampling = spreadOfChange(from, to) * Math.sqrt((1 + 1.0 / band.runs()) / samples());
        double mean = mean(changesAt(to)) - mean(changesAt(from));
        double tilt = tiltedMean(changesAt(to)) - tiltedMean(changesAt(from)) - mean;
        double slopeError = Math.max(LEAST_SHARE_OF_SLOPE_ERROR, 1 / Math.sqrt(band.runs())) * SLOPE_ERROR;
        return Math.hypot(sampling, slopeError * (Math.abs(mean) + TILT_OVER_SLOPE_ERROR * Math.abs(tilt)));
    }

    @Override
    public double spreadOfChange(Design from, Design to) {
        lines(List.of(from, to));
        double[] differences = Vectors.plus(changesAt(to), -1, changesAt(from));
        double mean = mean(differences);
        return Math.sqrt(mean(Arrays.stream(differences)
                .map(change -> Math.pow(change - mean, 2))
                .toArray()));
    }

    @Override
    public int samples() {
        return band.points().size();
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    private double[] changesAt(Design design) {
        return Objects.requireNonNull(changes.get(design));
    }

    private double[] inBetas(double[] there) {
        double[] betas = new double[there.length];
        Arrays.setAll(
                betas,
                point -> (there[point] - band.points().get(point).margin())
                        / band.line().slope());
        OptionalDouble worst = Arrays.stream(betas).filter(Double::isFinite).min();
        double ofFailed = Math.min(0, worst.orElse(Double.NaN)) - BETAS_LOST_BY_FAILING;
        return Arrays.stream(betas)
                .map(change -> Double.isFinite(change) ? change : ofFailed)
                .toArray();
    }

    /** In units of beta, the rate of a normal tail is beta itself. */
    private double tiltedMean(double[] betas) {
        double rate = band.line().beta();
        if (Math.abs(rate) < 1e-3) {
            return mean(betas);
        }
        double largest =
                Arrays.stream(betas).map(change -> -rate * change).max().orElseThrow();
        double[] factors = Arrays.stream(betas)
                .map(change -> Math.exp(-rate * change - largest))
                .toArray();
        return -(largest + Math.log(mean(factors))) / rate;
    }

    private double mean(double[] values) {
        double sum = 0;
        int count = 0;
        for (int point = 0; point < values.length; point++) {
            sum += band.points().get(point).count() * values[point];
            count += band.points().get(point).count();
        }
        return sum / count;
    }
}

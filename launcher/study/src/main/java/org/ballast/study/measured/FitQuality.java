package org.ballast.study.measured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ballast.api.Columns;
import org.ballast.api.distribution.Distribution;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.StandardNormal;

/**
 * Judges a fitted law by a parametric bootstrap: samples are drawn from it and fitted in turn. That gives the p-value of
 * the statistic of Anderson and Darling (1954) with the fitting allowed for (Stute, González Manteiga and Presedo Quindimil
 * 1993), and studentized intervals, which are exact but for sampling error in a family of location and scale.
 *
 * <p>The samples have at most 100 values, beyond which the statistic's law hardly changes and errors fall as the root of the
 * count.
 */
final class FitQuality {
    private static final int RESAMPLES = 199;
    /** The fifth from each end of 199 bounds 95%. */
    private static final int IN_EACH_TAIL = 5;

    private static final int LARGEST_RESAMPLE = 100;
    private static final double REFIT_ACCURACY = 1e-3;

    private final Distribution law;
    private final double distance;
    private final double errorScale;
    private final List<Distribution> refits = new ArrayList<>();
    private int worseFits;

    record Interval(double low, double high) {}

    /** Takes the measurements in rising order. */
    FitQuality(LikelihoodFit fit, Distribution law, double[] sorted) {
        this.law = law;
        distance = andersonDarling(law, sorted);
        int size = Math.min(sorted.length, LARGEST_RESAMPLE);
        errorScale = Math.sqrt((double) size / sorted.length);
        // This is part of reading a study, so it does not depend on the study's seed.
        Columns normals = SeededStream.of(0).normals(size, RESAMPLES);
        for (int resample = 0; resample < RESAMPLES; resample++) {
            double[] drawn = Arrays.stream(law.fromNormal(normals.column(resample)))
                    .sorted()
                    .toArray();
            Distribution refit = fit.family().create(fit.likeliest(drawn, REFIT_ACCURACY));
            refits.add(refit);
            worseFits += andersonDarling(refit, drawn) >= distance ? 1 : 0;
        }
    }

    private static double andersonDarling(Distribution law, double[] sorted) {
        int count = sorted.length;
        double sum = 0;
        for (int rank = 0; rank < count; rank++) {
            double normal = law.toNormal(sorted[rank]);
            sum += (2 * rank + 1) * StandardNormal.logCdf(normal)
                    + (2 * (count - rank) - 1) * StandardNormal.logCdf(-normal);
        }
        return -count - sum / count;
    }

    /** Returns the Anderson-Darling statistic. */
    double distance() {
        return distance;
    }

    /** Returns how often measurements that do follow such a law fit as badly; at least 0.005. */
    double pValue() {
        return (worseFits + 1.0) / (RESAMPLES + 1);
    }

    /** Returns the 95% interval of a figure of the law that has the variable's units. */
    Interval intervalOf(ToDoubleFunction<Distribution> figure) {
        double fitted = figure.applyAsDouble(law);
        double[] errors = refits.stream()
                .mapToDouble(refit -> (figure.applyAsDouble(refit) - fitted) / refit.standardDeviation())
                .sorted()
                .toArray();
        double unit = errorScale * law.standardDeviation();
        return new Interval(fitted - unit * errors[RESAMPLES - IN_EACH_TAIL], fitted - unit * errors[IN_EACH_TAIL - 1]);
    }
}

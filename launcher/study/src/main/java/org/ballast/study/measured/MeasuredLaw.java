package org.ballast.study.measured;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.api.Columns;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.distribution.DistributionFamily;
import org.ballast.api.distribution.Parameter;
import org.ballast.api.search.Finding;
import org.ballast.api.search.Picture;
import org.ballast.numerics.StandardNormal;
import org.ballast.study.variables.StudyTables;

/** A law that is fitted to measurements, with what a reader needs to judge it. */
public final class MeasuredLaw {
    public static final String DATA = "data";
    public static final String COLUMN = "column";

    private static final double ACCURACY = 1e-8;
    private static final int FEW_MEASUREMENTS = 30;
    private static final double POOR_FIT = 0.05;
    private static final double TAIL = 0.05;
    private static final int MOST_POINTS_DRAWN = 500;

    private final Entry variable;
    private final String family;
    private final Measurements measurements;
    private final double[] sorted;
    private final List<Parameter> parameters;
    private final Distribution law;
    private final FitQuality quality;

    /**
     * Fits a variable's law.
     *
     * @param fixed a value for each of {@link #parametersToGive}
     */
    public MeasuredLaw(
            Entry variable,
            DistributionFamily family,
            List<Parameter> fixed,
            StudyTables tables,
            Consumer<String> warnings) {
        this.variable = variable;
        this.family = family.descriptor().name();
        measurements = new Measurements(variable, tables, warnings);
        sorted = measurements.sorted();
        LikelihoodFit fit = new LikelihoodFit(family, fittedSet(variable, family), fixed);
        try {
            checkRange(fit);
            parameters = fit.likeliest(sorted, ACCURACY);
            law = family.create(parameters);
            quality = new FitQuality(fit, law, sorted);
        } catch (InputException mistake) {
            throw mistake.at(variable.place());
        }
        warnOfDoubts(warnings);
    }

    /** Returns the parameters that are not fitted, such as the ends of a beta law. */
    public static List<String> parametersToGive(Entry variable, DistributionFamily family) {
        return fittedSet(variable, family).stream()
                .filter(name -> !LikelihoodFit.FITTED.contains(name))
                .toList();
    }

    private static List<String> fittedSet(Entry variable, DistributionFamily family) {
        return family.parameterSets().stream()
                .filter(set -> set.containsAll(LikelihoodFit.FITTED) || set.equals(List.of("mean")))
                .findFirst()
                .orElseThrow(() -> notFitted(variable, family.descriptor().name()));
    }

    private static InputException notFitted(Entry variable, String family) {
        return variable.mistake(
                "a " + family + " law cannot be fitted to measurements",
                "Measurements do not show where a range ends: give the parameters yourself, or fit a beta law between your min and max.");
    }

    private void checkRange(LikelihoodFit fit) {
        double[] probe = fit.fixed().isEmpty() ? new double[] {1, 2} : sorted;
        if (fit.movesItsEnds(probe)) {
            throw notFitted(variable, family);
        }
        Distribution any = fit.matching(probe);
        measurements.checkWithin(any.lowerBound(), any.upperBound(), family);
    }

    private void warnOfDoubts(Consumer<String> warnings) {
        String subject = variable.place() + ": the " + family + " law of " + variable.key();
        if (quality.pValue() <= POOR_FIT) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s fits its measurements poorly (Anderson-Darling test, p at most %.3f), so its tails and all that"
                            + " follows from them are in doubt; try another law, and look for outliers or mixed batches",
                    subject,
                    quality.pValue()));
        }
        if (sorted.length < FEW_MEASUREMENTS) {
            FitQuality.Interval spread = quality.intervalOf(Distribution::standardDeviation);
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s rests on only %d measurements: its std of %.3g could be %.3g, and a wrong law would hardly show;"
                            + " results take the law as exact",
                    subject,
                    sorted.length,
                    law.standardDeviation(),
                    spread.high()));
        }
    }

    /** Returns one of the family's sets of parameters. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns the law's figures beside those of the measurements, and the test of the fit. */
    public List<Finding> findings() {
        List<Finding.Row> figures = List.of(
                inRange("mean", StatUtils.mean(sorted), Distribution::mean),
                row(
                        "std",
                        Math.sqrt(StatUtils.variance(sorted)),
                        Distribution::standardDeviation,
                        0,
                        Double.POSITIVE_INFINITY),
                fractile("5% fractile", TAIL),
                fractile("95% fractile", 1 - TAIL));
        Finding.Row test = new Finding.Row(
                "Anderson-Darling", List.of((double) sorted.length, quality.distance(), quality.pValue()));
        return List.of(
                new Finding(
                        "fitted_law",
                        variable.key(),
                        "The " + family + " law of " + variable.key() + ", fitted to " + measurements.file()
                                + ", with 95% intervals",
                        List.of("measured", "fitted", "low", "high"),
                        figures),
                new Finding(
                        "goodness_of_fit",
                        variable.key(),
                        "How well it fits " + variable.key() + ": poorly if p is 0.05 or less; tails rarer than 1 in "
                                + sorted.length + " are extrapolated",
                        List.of("measurements", "statistic", "p_value"),
                        List.of(test)));
    }

    private Finding.Row fractile(String name, double level) {
        double measured = (sorted.length + 1) * TAIL < 1 ? Double.NaN : StatUtils.percentile(sorted, 100 * level);
        return inRange(name, measured, any -> any.fromNormal(StandardNormal.quantile(level)));
    }

    private Finding.Row inRange(String name, double measured, ToDoubleFunction<Distribution> figure) {
        return row(name, measured, figure, law.lowerBound(), law.upperBound());
    }

    private Finding.Row row(
            String name, double measured, ToDoubleFunction<Distribution> figure, double least, double most) {
        FitQuality.Interval interval = quality.intervalOf(figure);
        return new Finding.Row(
                name,
                List.of(
                        measured,
                        figure.applyAsDouble(law),
                        Math.max(least, interval.low()),
                        Math.min(most, interval.high())));
    }

    /** Returns a quantile plot, on which a good fit is straight. */
    public Picture picture() {
        int drawn = Math.min(sorted.length, MOST_POINTS_DRAWN);
        double[] expected = new double[drawn];
        double[] measured = new double[drawn];
        for (int point = 0; point < drawn; point++) {
            int rank = (int) ((long) point * (sorted.length - 1) / (drawn - 1));
            expected[point] = law.fromNormal(StandardNormal.quantile((rank + 0.5) / sorted.length));
            measured[point] = sorted[rank];
        }
        double[] ends = {expected[0], expected[drawn - 1]};
        String unit = measurements.unit().isEmpty() ? "" : " [" + measurements.unit() + "]";
        return new Picture(
                "Measurements of " + variable.key() + " against the fitted " + family + " law",
                List.of("quantile of the law" + unit, "measured " + variable.key() + unit),
                List.of(
                        new Picture.Layer("measurements", Picture.Mark.POINTS, Columns.of(drawn, expected, measured)),
                        new Picture.Layer("perfect fit", Picture.Mark.LINE, Columns.of(2, ends, ends))));
    }
}

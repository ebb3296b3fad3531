package org.ballast.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Realization;
import org.ballast.numerics.SampleStatistics;

/**
 * Corrects the statistics of a stand-in by calls at one design that it has not seen: the stand-in is their control
 * variate. Unlike a fit's own estimate, the error of this correction does not rest on the fit being right.
 */
final class Calibration {
    static final int LEAST_CALLS = 16;

    private static final int RESAMPLES = 100;

    private final Goals goals;
    private final Design design;
    private final StatisticValues integrated;
    private final Columns byModel;
    private final Columns byFits;

    /** Takes the stand-in's analysis, and calls that are a fair sample at the same design. */
    Calibration(Analysis analysis, Results calls) {
        goals = analysis.goals();
        design = analysis.design();
        integrated = analysis.statistics();
        int[] rows = IntStream.range(0, calls.size())
                .filter(row -> !calls.failed(row))
                .toArray();
        Realization realization = goals.problem().mapping().realize(calls.points());
        Surface surface = analysis.surface();
        byModel = calls.responses().select(rows);
        byFits = surface.responses(realization, surface.predict(realization)).select(rows);
    }

    /** Corrects the stand-in's statistics at a design nearby. */
    StatisticValues correct(StatisticValues statistics) {
        return statistics.corrected(of(byFits), of(byModel));
    }

    GoalValues values() {
        return goals.at(design, correct(integrated));
    }

    /** Returns the standard errors of the corrected cost and excesses, by the bootstrap. */
    Errors errors(RandomStream random) {
        List<double[]> figures = new ArrayList<>();
        for (int resample = 0; resample < RESAMPLES; resample++) {
            int[] rows = IntStream.generate(() -> random.nextInt(byModel.size()))
                    .limit(byModel.size())
                    .toArray();
            StatisticValues corrected = integrated.corrected(of(byFits.select(rows)), of(byModel.select(rows)));
            figures.add(goals.at(design, corrected).figures());
        }
        Columns table = Columns.ofRows(figures.get(0).length, figures);
        double[] errors = new double[table.width()];
        Arrays.setAll(errors, figure -> Math.sqrt(SampleStatistics.variance(table.column(figure))));
        return new Errors(List.<double[]>of(errors));
    }

    private StatisticValues of(Columns responses) {
        double[] weights = new double[responses.size()];
        Arrays.fill(weights, 1);
        return StatisticValues.of(goals.statistics(), responses, weights);
    }
}

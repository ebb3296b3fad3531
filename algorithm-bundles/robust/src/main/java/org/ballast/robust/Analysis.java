package org.ballast.robust;

import java.util.Arrays;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Realization;

/** The moments of a surface at one design, with the points that they were integrated on. It costs no model call. */
record Analysis(
        Goals goals, Surface surface, NormalRule rule, Design design, Realization realization, Columns predicted) {
    static Analysis of(Goals goals, Surface surface, NormalRule rule, Design design) {
        Realization realization = goals.problem().mapping().realize(Points.at(design, rule.normals()));
        return new Analysis(goals, surface, rule, design, realization, surface.predict(realization));
    }

    Columns responses() {
        return surface.responses(realization, predicted);
    }

    StatisticValues statistics() {
        return statisticsOf(realization, predicted);
    }

    /** Returns the statistics that other values at the rule's points would give. */
    StatisticValues statisticsOf(Realization otherRealization, Columns otherPrediction) {
        return StatisticValues.of(
                goals.statistics(), surface.responses(otherRealization, otherPrediction), rule.weights());
    }

    GoalValues values() {
        return goals.at(design, statistics());
    }

    /** Returns the statistics that other values of one fit would give. */
    StatisticValues statisticsWith(int fit, double[] values) {
        double[][] columns = new double[predicted.width()][];
        Arrays.setAll(columns, index -> index == fit ? values : predicted.column(index));
        return statisticsOf(realization, Columns.of(values.length, columns));
    }
}

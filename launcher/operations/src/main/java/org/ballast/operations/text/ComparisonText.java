package org.ballast.operations.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ballast.kernel.Comparison;

/** The table of a comparison, as people read it. */
public final class ComparisonText {
    public static final String LEGEND =
            "Objectives are the final checks', over the feasible runs. Calls are the search's, a mean over all runs.";

    private ComparisonText() {}

    /** Returns the heading, and then a row for each algorithm. */
    public static List<List<String>> table(Comparison comparison) {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("algorithm", "best", "mean", "worst", "c.o.v.", "feasible", "calls", "seconds"));
        for (Comparison.Row row : comparison.rows()) {
            table.add(List.of(
                    row.label(),
                    orDash(row.best(), Numbers::of),
                    orDash(row.mean(), Numbers::of),
                    orDash(row.worst(), Numbers::of),
                    orDash(row.cov(), cov -> Numbers.of(100 * cov, 2) + "%"),
                    orDash(row.feasibleShare(), share -> Math.round(share * row.runs()) + " of " + row.runs()),
                    orDash(row.calls(), calls -> Numbers.count(Math.round(calls))),
                    orDash(row.seconds(), seconds -> Numbers.of(seconds, 2))));
        }
        return table;
    }

    private static String orDash(double value, DoubleFunction<String> text) {
        return Double.isFinite(value) ? text.apply(value) : "-";
    }
}

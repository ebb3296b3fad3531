package org.ballast.benchmark;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.kernel.Request;
import org.ballast.study.Study;
import org.ballast.testkit.Workbench;

/** Measures the processor time that the subset methods add to each call of a trivial model, at ten times the usual samples and variables too. */
public final class SubsetOverheadBenchmark {
    private SubsetOverheadBenchmark() {}

    public static void main(String[] arguments) {
        Workbench bench = Workbench.create();
        MarkdownTable table = new MarkdownTable("method", "variables", "setting", "calls", "µs a call");
        Study usual = bowl(bench, 4);
        Study wide = bowl(bench, 40);
        measure(table, bench, usual, "isso");
        measure(table, bench, usual, "isso", "samples_per_variable=500");
        measure(table, bench, wide, "isso");
        measure(table, bench, usual, "sso", "max_stages=3");
        measure(table, bench, usual, "sso", "max_stages=3", "samples=16000");
        measure(table, bench, wide, "sso", "max_stages=3");
        measure(table, bench, usual, "spsa");
        measure(table, bench, wide, "spsa");
    }

    private static void measure(MarkdownTable table, Workbench bench, Study study, String method, String... options) {
        // A short run would mostly measure the compiler, so it is repeated and the median taken.
        Trials trials = repeat(bench, study, method, 1, options);
        if (trials.medianCalls() < 10_000) {
            trials = repeat(bench, study, method, (int) Math.min(9, 1 + 10_000 / trials.medianCalls()), options);
        }
        table.row(
                method,
                Integer.toString(study.problem().design().size()),
                String.join(" ", options),
                MarkdownTable.count(trials.medianCalls()),
                MarkdownTable.count(1e6 * trials.medianSeconds() / trials.medianCalls()));
    }

    private static Trials repeat(Workbench bench, Study study, String method, int seeds, String... options) {
        return Trials.run(
                seeds,
                seed -> bench.run(
                        study,
                        new Request().algorithm(method).set(options).seed(seed).verifyBudget(0)),
                outcome -> true);
    }

    private static Study bowl(Workbench bench, int variables) {
        String design = IntStream.rangeClosed(1, variables)
                .mapToObj(index -> "x" + index + ": {min: -1, max: 2}")
                .collect(Collectors.joining(", "));
        String sum = IntStream.rangeClosed(1, variables)
                .mapToObj(index -> index + "*x" + index + "^2")
                .collect(Collectors.joining(" + "));
        return bench.study("design: {" + design + "}\nmodel: {formulas: {y: " + sum + "}}\nminimize: y");
    }
}

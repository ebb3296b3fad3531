package org.ballast.benchmark;

import java.util.Locale;
import java.util.stream.Stream;
import org.ballast.api.estimation.Verdict;
import org.ballast.kernel.Request;
import org.ballast.study.Study;
import org.ballast.testkit.CostlyStudy;
import org.ballast.testkit.Workbench;

/**
 * The verdicts that the default check of a costly model gives the answers of the threshold shift method. The arguments,
 * both optional, are the number of seeds and a pattern for the names of studies.
 */
public final class SmallCheckBenchmark {
    private static final int SEEDS = 3;
    private static final int SEEDS_IN_DOUBT = 10;
    private static final String MOST_DOUBTFUL = "kinked-cantilever|tuned-damper";

    private SmallCheckBenchmark() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0) {
            print(Integer.parseInt(arguments[0]), arguments.length > 1 ? arguments[1] : ".*");
            return;
        }
        print(SEEDS, "(?!" + MOST_DOUBTFUL + ").*");
        print(SEEDS_IN_DOUBT, MOST_DOUBTFUL);
    }

    private static void print(int seeds, String wanted) {
        Workbench bench = Workbench.create();
        MarkdownTable table = new MarkdownTable(
                "study", "met or marginal", "truly within tolerance", "median calls of the check", "seconds");
        for (TsmCase study :
                Stream.concat(TsmCase.ofPaper().stream(), TsmCase.HARD.stream()).toList()) {
            if (study.name().matches(wanted)) {
                Study costly = CostlyStudy.of(bench.study(study.source()));
                Trials trials = Trials.run(
                        seeds,
                        seed -> bench.run(costly, new Request().algorithm("tsm").seed(seed)),
                        outcome -> !outcome.has(Verdict.INCONCLUSIVE) && !outcome.has(Verdict.VIOLATED));
                long safe = trials.all().stream()
                        .filter(trial -> study.judge(trial.outcome()).reserve() >= -0.03)
                        .count();
                table.row(
                        study.name(),
                        trials.successes(),
                        safe + " of " + seeds,
                        MarkdownTable.count(
                                trials.median(trial -> trial.outcome().calls().verification())),
                        String.format(Locale.ROOT, "%.1f", trials.medianSeconds()));
            }
        }
    }
}

package org.ballast.benchmark;

import java.util.Locale;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.study.Study;
import org.ballast.testkit.Workbench;

/** Runs the gripper jaw on CalculiX with its defaults, check included, and judges each design by further solves. */
final class GripperJawBenchmark {
    private static final int JUDGED_SAMPLES = 256;

    private GripperJawBenchmark() {}

    static void print(Workbench bench, int seeds) {
        Study study = bench.study("examples/gripper-jaw/study.yaml");
        TrueMoments truth = new TrueMoments(bench, study, JUDGED_SAMPLES);
        MarkdownTable table = new MarkdownTable("seed", "search", "check", "verdict", "volume", "excess in tolerances");
        for (int seed = 1; seed <= seeds; seed++) {
            Outcome outcome = bench.run(study, new Request().seed(seed));
            TrueMoments.Judged judged = truth.judge(outcome.chosen().design());
            table.row(
                    Integer.toString(seed),
                    MarkdownTable.count((double) outcome.calls().search()),
                    MarkdownTable.count((double) outcome.calls().verification()),
                    outcome.chosen().constraints().get(0).verdict().name().toLowerCase(Locale.ROOT),
                    MarkdownTable.count(judged.objectives().get(0)),
                    String.format(Locale.ROOT, "%.1f", judged.worstExcess()));
        }
    }
}

package org.ballast.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.problem.Design;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.study.Study;
import org.ballast.testkit.CostlyStudy;
import org.ballast.testkit.Judge;
import org.ballast.testkit.Workbench;

/**
 * What {@code auto} makes of every shipped formula or truss problem, and of six that no method was tuned on. The
 * optional arguments are the number of seeds and the names of some studies.
 */
public final class AutoBenchmark {
    private static final int JUDGING_SAMPLES = 1_000_000;
    private static final double WITHIN = 0.01;

    /** The verdict {@code marginal} allows a design to be so many tolerances beyond a limit. */
    private static final double TOLERANCES_OF_A_BAD_DESIGN = 2;

    private record Case(String name, double optimum) {}

    private static final List<Case> SHIPPED = List.of(
            new Case("sine-limit-state", 1.32591),
            new Case("nonlinear-limit-state", -1.73278),
            new Case("i-beam-axle", 2024.83),
            new Case("bracket", 1390.73),
            new Case("roof-truss", 36.3153),
            new Case("roof-truss-beta2", 33.0075),
            new Case("side-impact", 30.916),
            new Case("side-impact-90", 25.2319),
            new Case("robust-smooth", 0.066639),
            new Case("robust-nonsmooth", 0.73689),
            new Case("eccentric-column", 0.098790),
            new Case("ten-bar-truss", 0.18776),
            new Case("ten-bar-truss-max", 0.18891),
            new Case("griewank", 0),
            new Case("cross-in-tray", -2.0626119),
            new Case("holder-table", -19.2085026),
            new Case("tuned-mass-damper", 1.758358e-16),
            new Case("dome-truss", 244.8171));

    /** In the order in which the peer script prints their optima. */
    private static final List<String> UNSEEN =
            List.of("concrete-beam", "strip-footing", "portal-frame", "river-dike", "sea-dike", "two-bar-truss");

    private final Workbench bench = Workbench.create();
    private final int seeds;
    private final MarkdownTable table = new MarkdownTable(
            "study",
            "method",
            "solved",
            "bad called good",
            "not called safe",
            "corrected",
            "search",
            "check",
            "seconds");

    private AutoBenchmark(int seeds) {
        this.seeds = seeds;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        AutoBenchmark benchmark = new AutoBenchmark(arguments.length == 0 ? 3 : Integer.parseInt(arguments[0]));
        List<String> named = Stream.of(arguments).skip(1).toList();
        Predicate<String> wanted = name -> named.isEmpty() || named.contains(name);
        for (Case shipped : SHIPPED) {
            if (wanted.test(shipped.name())) {
                benchmark.measure(shipped, benchmark.bench.study(shipped.name()));
            }
        }
        double[] optima = UNSEEN.stream().anyMatch(wanted) ? PeerScript.run("auto_references.py") : new double[0];
        for (int index = 0; index < optima.length; index++) {
            if (wanted.test(UNSEEN.get(index))) {
                Study study = benchmark.bench.study(text(UNSEEN.get(index)));
                benchmark.measure(new Case(UNSEEN.get(index), optima[index]), study);
                benchmark.measure(new Case("the same, as a costly model", optima[index]), CostlyStudy.of(study));
            }
        }
    }

    private void measure(Case known, Study study) {
        Map<Design, Judge> judges = new HashMap<>();
        Function<Outcome, Judge> judge = outcome ->
                judges.computeIfAbsent(outcome.chosen().design(), design -> Judge.at(study, design, samplesFor(study)));
        Trials trials = Trials.run(
                seeds,
                seed -> bench.run(study, new Request().seed(seed)),
                outcome -> solves(known, judge.apply(outcome)));
        List<Outcome> outcomes =
                trials.all().stream().map(Trials.Trial::outcome).toList();
        Predicate<Outcome> calledGood = outcome -> !outcome.has(Verdict.VIOLATED) && !outcome.has(Verdict.INCONCLUSIVE);
        Predicate<Outcome> bad = outcome -> judge.apply(outcome).worstExcessInTolerances() > TOLERANCES_OF_A_BAD_DESIGN;
        table.row(
                known.name(),
                outcomes.get(0).method().algorithm().orElseThrow(),
                trials.successes(),
                count(outcomes, calledGood.and(bad)),
                count(outcomes, calledGood.negate()),
                count(outcomes, outcome -> !outcome.superseded().isEmpty()),
                MarkdownTable.count(trials.medianCalls()),
                MarkdownTable.count(
                        trials.median(trial -> trial.outcome().calls().verification())),
                MarkdownTable.number(trials.medianSeconds(), 2));
    }

    /** Moments need fewer samples than the probability of a rare failure. */
    private static int samplesFor(Study study) {
        boolean rare = study.problem().constraints().stream()
                .anyMatch(rule -> rule.reliability().isPresent());
        return rare ? JUDGING_SAMPLES : JUDGING_SAMPLES / 5;
    }

    private static boolean solves(Case known, Judge truth) {
        double allowed = known.optimum() == 0 ? 1e-4 : WITHIN * Math.abs(known.optimum());
        return truth.isFeasible() && truth.objective() <= known.optimum() + allowed;
    }

    private static String count(List<Outcome> outcomes, Predicate<Outcome> which) {
        return Long.toString(outcomes.stream().filter(which).count());
    }

    private static String text(String name) throws IOException {
        try (InputStream stream = AutoBenchmark.class.getResourceAsStream("auto/" + name + ".yaml")) {
            return new String(Objects.requireNonNull(stream, name).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}

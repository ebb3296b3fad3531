package org.ballast.benchmark;

import java.util.List;
import java.util.stream.Stream;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.study.Study;
import org.ballast.testkit.Workbench;

/**
 * Measures isso, sso, spsa, sso-spsa and saa on problems with known answers.
 *
 * <p>Without arguments it prints the published tables. Otherwise: the algorithm, the number of seeds, then {@code
 * shipped}, {@code further} or names of problems, and any options as {@code OPTION=VALUE}.
 */
public final class SubsetBenchmark {
    private static final int SEEDS = 20;
    private static final int SEEDS_OF_RARE_FAILURES = 10;

    /** A row of Khalid and Bansal (2024): its mean error and calls, and the seeds on which the preset is run here. */
    private record Published(String problem, String algorithm, String figures, int presetSeeds) {}

    private static final List<Published> PAPER = List.of(
            new Published("griewank-off-centre", "isso", "0.011; 12,426", SEEDS),
            new Published("cross-in-tray", "isso", "0.010; 9,982", SEEDS),
            new Published("holder-table", "isso", "0.33; 18,142", SEEDS),
            new Published("tuned-mass-damper", "isso", "0.01%; 6,198", 10),
            new Published("dome-truss", "isso", "0.49%; 14,937", 1),
            new Published("griewank-off-centre", "sso", "0.029; 15,223", 5),
            new Published("holder-table", "sso", "11; 24,684", 5),
            new Published("tuned-mass-damper", "sso", "0.01%; 8,245", 5),
            new Published("tuned-mass-damper", "saa", "0.02%; 3,000,000", SEEDS));

    private final Workbench bench = Workbench.create();

    private SubsetBenchmark() {}

    public static void main(String[] arguments) {
        SubsetBenchmark benchmark = new SubsetBenchmark();
        if (arguments.length == 0) {
            benchmark.compareWithPaper();
            MarkdownTable table = plainTable();
            benchmark.measure(
                    table,
                    "isso",
                    SEEDS,
                    List.of(
                            "turned-lattice",
                            "shubert",
                            "shekel-4",
                            "rastrigin-5",
                            "noisy-hartmann-6",
                            "pressure-vessel"));
            for (String algorithm : List.of("isso", "sso-spsa")) {
                benchmark.measure(
                        table, algorithm, SEEDS_OF_RARE_FAILURES, List.of("blurred-failure", "series-system"));
            }
        } else if (arguments.length >= 3) {
            List<String> rest = List.of(arguments).subList(2, arguments.length);
            benchmark.measure(plainTable(), arguments[0], Integer.parseInt(arguments[1]), rest);
        } else {
            System.err.println("Give nothing, or ALGORITHM SEEDS shipped|further|PROBLEM... [OPTION=VALUE...]");
            System.exit(2);
        }
    }

    private void compareWithPaper() {
        MarkdownTable table =
                new MarkdownTable("problem", "method", "paper", "`preset: paper`", "default", "default's successes");
        for (Published row : PAPER) {
            SubsetCase known = SubsetCase.named(row.problem());
            Trials preset = run(known, row.algorithm(), row.presetSeeds(), "preset=paper");
            Trials defaults = run(known, row.algorithm(), row.algorithm().equals("sso") ? row.presetSeeds() : SEEDS);
            table.row(
                    row.problem(),
                    row.algorithm(),
                    row.figures(),
                    errorAndCalls(known, preset) + (row.presetSeeds() < SEEDS ? " (" + row.presetSeeds() + ")" : ""),
                    errorAndCalls(known, defaults),
                    defaults.successes());
        }
    }

    private static MarkdownTable plainTable() {
        return new MarkdownTable("problem", "method", "successes", "mean error; median calls", "most calls", "warned");
    }

    private void measure(MarkdownTable table, String algorithm, int seeds, List<String> words) {
        String[] options = words.stream().filter(word -> word.contains("=")).toArray(String[]::new);
        words.stream()
                .filter(word -> !word.contains("="))
                .flatMap(SubsetBenchmark::cases)
                .forEach(known -> {
                    Trials trials = run(known, algorithm, seeds, options);
                    List<Outcome> outcomes =
                            trials.all().stream().map(Trials.Trial::outcome).toList();
                    table.row(
                            known.name(),
                            algorithm,
                            trials.successes(),
                            errorAndCalls(known, trials),
                            MarkdownTable.count(outcomes.stream()
                                    .mapToDouble(outcome -> outcome.calls().search())
                                    .max()
                                    .orElse(0)),
                            MarkdownTable.count((double) outcomes.stream()
                                    .filter(outcome -> !outcome.warnings().isEmpty())
                                    .count()));
                });
    }

    private Trials run(SubsetCase known, String algorithm, int seeds, String... options) {
        Study study = known.study(bench);
        return Trials.run(
                seeds,
                seed -> bench.run(
                        study,
                        new Request()
                                .algorithm(algorithm)
                                .set(options)
                                .seed(seed)
                                .verifyBudget(0)),
                known::isSolvedBy);
    }

    private static Stream<SubsetCase> cases(String word) {
        return switch (word) {
            case "shipped" -> SubsetCase.SHIPPED.stream();
            case "further" -> SubsetCase.FURTHER.stream();
            default -> Stream.of(SubsetCase.named(word));
        };
    }

    private static String errorAndCalls(SubsetCase known, Trials trials) {
        double error = trials.all().stream()
                .mapToDouble(trial -> known.error(
                        trial.outcome().study(), trial.outcome().chosen().design()))
                .average()
                .orElse(Double.NaN);
        String shown = known.relative()
                ? MarkdownTable.number(100 * error / Math.abs(known.optimum()), 2) + "%"
                : MarkdownTable.number(error, 2);
        return shown + "; " + MarkdownTable.count(trials.medianCalls());
    }
}

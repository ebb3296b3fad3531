package org.ballast.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.model.Model;
import org.ballast.api.model.Outputs;
import org.ballast.api.model.Variable;
import org.ballast.benchmark.Trials.Trial;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.study.Study;
import org.ballast.testkit.Judge;
import org.ballast.testkit.Workbench;

/** Runs tmcmc on studies with known optima. Arguments: seeds, then any of: study names, OPTION=VALUE, budget:N. */
public final class TmcmcBenchmark {
    private static final int JUDGE_SAMPLES = 500_000;
    private static final int PEAKS = 20;
    private static final int TERMS = 50;

    /**
     * A study and its known answer.
     *
     * @param exact a deterministic study with the same goals in closed form, or the study itself
     * @param optima how many equally good designs must be listed
     */
    private record Case(String name, String study, String exact, double optimum, double allowance, int optima) {
        static Case installed(String name, double optimum, double allowance, int optima) {
            return new Case(name, name, name, optimum, allowance, optima);
        }

        static Case installed(String name, double optimum) {
            return installed(name, optimum, 0.01 * Math.abs(optimum), 1);
        }
    }

    private static final List<Case> INSTALLED = List.of(
            Case.installed("sine-limit-state", 1.32591),
            Case.installed("bracket", 1390.73),
            Case.installed("griewank", 0, 1e-4, 1),
            Case.installed("cross-in-tray", -2.0626119, 1e-4, 4),
            Case.installed("holder-table", -19.2085026, 1e-3, 4),
            Case.installed("nonlinear-limit-state", -1.73278),
            Case.installed("i-beam-axle", 2024.83),
            Case.installed("roof-truss", 36.3153),
            Case.installed("side-impact", 30.916),
            Case.installed("tuned-mass-damper", 1.758358e-16),
            Case.installed("robust-smooth", 0.066639),
            Case.installed("robust-nonsmooth", 0.73689),
            Case.installed("eccentric-column", 0.098790),
            Case.installed("ten-bar-truss", 0.18776),
            Case.installed("ten-bar-truss-max", 0.18891),
            Case.installed("dome-truss", 244.8171));

    private TmcmcBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0) {
            table(
                    Integer.parseInt(arguments[0]),
                    Arrays.stream(arguments).skip(1).toList());
            return;
        }
        table(
                20,
                List.of(
                        "sine-limit-state",
                        "bracket",
                        "grid-4",
                        "griewank",
                        "cross-in-tray",
                        "holder-table",
                        "two-grids"));
        table(20, List.of("preset=paper", "griewank", "cross-in-tray", "holder-table", "two-grids"));
        table(3, List.of("preset=paper", "sine-limit-state", "grid-4"));
        table(10, List.of("budget:10000", "sine-limit-state", "bracket"));
        table(10, List.of("budget:2000", "sine-limit-state", "bracket"));
        table(1, List.of());
    }

    private static void table(int seeds, List<String> rest) throws IOException {
        List<String> names = rest.stream()
                .filter(word -> !word.contains("=") && !word.contains(":"))
                .toList();
        Workbench bench = Workbench.create().withModel("peaks", new Peaks());
        MarkdownTable table = new MarkdownTable(
                "study",
                "successes",
                "worst error / allowance",
                "worst excess / tolerance",
                "median calls",
                "most calls",
                "seconds");
        for (Case known : Stream.concat(INSTALLED.stream(), ownCases().stream()).toList()) {
            if (names.isEmpty() || names.contains(known.name())) {
                measure(bench, known, seeds, rest, table);
            }
        }
    }

    private static void measure(Workbench bench, Case known, int seeds, List<String> words, MarkdownTable table) {
        Study study = bench.study(known.study());
        Study exact = bench.study(known.exact());
        List<Double> errors = new ArrayList<>();
        List<Double> excesses = new ArrayList<>();
        Trials trials = Trials.run(seeds, seed -> bench.run(study, request(seed, words)), outcome -> {
            Judge judge = Judge.at(exact, outcome.chosen().design(), JUDGE_SAMPLES);
            double error = Math.abs(judge.objective() - known.optimum()) / known.allowance();
            errors.add(error);
            excesses.add(judge.worstExcessInTolerances());
            return error <= 1 && judge.isFeasible() && optimaListed(outcome, exact, known) >= known.optima();
        });
        double worstExcess = excesses.stream().max(Double::compare).orElse(Double.NaN);
        table.row(
                known.name(),
                trials.successes(),
                share(errors.stream().max(Double::compare).orElse(Double.NaN)),
                study.problem().constraints().isEmpty() ? "" : share(Math.max(0, worstExcess)),
                MarkdownTable.count(trials.medianCalls()),
                MarkdownTable.count(trials.all().stream()
                        .map(Trial::outcome)
                        .mapToDouble(outcome -> (double) outcome.calls().search())
                        .max()
                        .orElse(0)),
                share(trials.medianSeconds()));
    }

    /** The start is left out, since Griewank's happens to be its optimum. */
    private static Request request(long seed, List<String> words) {
        Request request =
                new Request().algorithm("tmcmc").seed(seed).verifyBudget(0).set("include_start=false");
        words.stream().filter(word -> word.contains("=")).forEach(request::set);
        words.stream()
                .filter(word -> word.startsWith("budget:"))
                .forEach(word -> request.budget(Long.parseLong(word.substring("budget:".length()))));
        return request;
    }

    private static long optimaListed(Outcome outcome, Study exact, Case known) {
        if (known.optima() == 1) {
            return 1;
        }
        return 1
                + outcome.answer().orElseThrow().alternatives().stream()
                        .map(alternative -> Judge.at(exact, alternative.design(), JUDGE_SAMPLES))
                        .filter(judge -> judge.isFeasible()
                                && Math.abs(judge.objective() - known.optimum()) <= known.allowance())
                        .count();
    }

    private static List<Case> ownCases() throws IOException {
        try (InputStream stream =
                Objects.requireNonNull(TmcmcBenchmark.class.getResourceAsStream("tmcmc-studies.txt"))) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            return Pattern.compile("(?m)^#= ")
                    .splitAsStream(text)
                    .skip(1)
                    .map(TmcmcBenchmark::parse)
                    .toList();
        }
    }

    private static Case parse(String text) {
        String[] header = text.substring(0, text.indexOf('\n')).split(" ", -1);
        String[] forms = text.substring(text.indexOf('\n')).split("#- exact", -1);
        Matcher design = Pattern.compile("design:\n(?:  .*\n)+").matcher(forms[0]);
        String exact = forms.length > 1 && design.find() ? design.group() + forms[1] : forms[0];
        double optimum = Double.parseDouble(header[1]);
        double allowance = Double.parseDouble(header[2].replace("%", ""))
                * (header[2].endsWith("%") ? Math.abs(optimum) / 100 : 1);
        return new Case(
                header[0], forms[0], exact, optimum, allowance, header.length > 3 ? Integer.parseInt(header[3]) : 1);
    }

    private static String share(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** The largest of 20 independent absolute normal values, each of variance 4/a² + a²/16 and made of 100 variables. */
    private static final class Peaks implements Model {
        @Override
        public List<Variable> inputs() {
            return List.of(Variable.scalar("a"), new Variable("z", 2 * PEAKS * TERMS));
        }

        @Override
        public List<String> outputs() {
            return List.of("peak");
        }

        @Override
        public Outputs evaluate(Columns inputs) {
            double[] design = inputs.column(0);
            double[] peaks = new double[inputs.size()];
            for (int peak = 0; peak < PEAKS; peak++) {
                double[] first = normalSum(inputs, 1 + 2 * peak * TERMS);
                double[] second = normalSum(inputs, 1 + (2 * peak + 1) * TERMS);
                Arrays.setAll(
                        peaks,
                        row -> Math.max(
                                peaks[row], Math.abs(2 / design[row] * first[row] + design[row] / 4 * second[row])));
            }
            return Outputs.of(Columns.of(peaks.length, peaks));
        }

        private static double[] normalSum(Columns inputs, int from) {
            double[] sum = new double[inputs.size()];
            double weight = 1 / Math.sqrt(TERMS);
            for (int column = from; column < from + TERMS; column++) {
                double[] terms = inputs.column(column);
                for (int row = 0; row < sum.length; row++) {
                    sum[row] += weight * terms[row];
                }
            }
            return sum;
        }
    }
}

package org.ballast.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.surrogate.TrainingData;
import org.ballast.testkit.Workbench;

/**
 * Measures the surrogates beside OpenTURNS on the same points. With no arguments it prints the published tables. Otherwise it takes
 * the number of seeds and then the functions (default all); or {@code large}, for the largest tables in a heap of 2 GB.
 */
final class SurrogateBenchmark {
    private static final List<String> SURROGATES = List.of("pce", "kriging", "opc-kriging");
    private static final int ERROR = 0;
    private static final int SECONDS = 1;
    private static final int ESTIMATE_OVER_ERROR = 2;
    private static final int COVERAGE = 3;
    private static final int WARM_SECONDS = 4;
    private static final int FIT_SECONDS = 5;
    private static final int SEEDS = 3;

    private SurrogateBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 0) {
            MarkdownTable table = comparisons();
            compare(
                    table,
                    List.of(SurrogateFunction.ISHIGAMI, SurrogateFunction.BOREHOLE, SurrogateFunction.KINK),
                    SEEDS);
            compare(table, List.of(SurrogateFunction.WING_WEIGHT), 1);
            measureLargeTables();
        } else if (arguments[0].equals("large")) {
            measureLargeTables();
        } else {
            List<SurrogateFunction> named = Arrays.stream(arguments)
                    .skip(1)
                    .map(SurrogateFunction::valueOf)
                    .toList();
            compare(
                    comparisons(),
                    named.isEmpty() ? List.of(SurrogateFunction.values()) : named,
                    Integer.parseInt(arguments[0]));
        }
    }

    private static MarkdownTable comparisons() {
        return new MarkdownTable(
                "function, points",
                "surrogate",
                "error",
                "OpenTURNS",
                "seeds no worse",
                "cold s",
                "with estimate",
                "the same, warm",
                "OpenTURNS",
                "estimate / error",
                "95% band holds");
    }

    private static void compare(MarkdownTable table, List<SurrogateFunction> functions, int seeds)
            throws IOException, InterruptedException {
        for (SurrogateFunction function : functions) {
            for (String surrogate : SURROGATES) {
                compare(table, function, surrogate, seeds);
            }
        }
    }

    private static void compare(MarkdownTable table, SurrogateFunction function, String surrogate, int seeds)
            throws IOException, InterruptedException {
        List<double[]> ours = new ArrayList<>();
        List<double[]> theirs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            ours.add(ballast(surrogate, function, function.points(), seed));
            theirs.add(openTurns(surrogate, function, seed));
        }
        long wins = IntStream.range(0, seeds)
                .filter(seed -> ours.get(seed)[ERROR] <= theirs.get(seed)[ERROR])
                .count();
        table.row(
                function.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", " + function.points(),
                surrogate,
                median(ours, ERROR),
                median(theirs, ERROR),
                wins + " of " + seeds,
                median(ours, FIT_SECONDS),
                median(ours, SECONDS),
                median(ours, WARM_SECONDS),
                median(theirs, SECONDS),
                median(ours, ESTIMATE_OVER_ERROR),
                median(ours, COVERAGE));
    }

    private static void measureLargeTables() throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable("surrogate", "points", "error", "seconds");
        for (String surrogate : List.of("pce", "kriging")) {
            for (int size : surrogate.equals("pce") ? List.of(20_000, 50_000) : List.of(2000, 3000)) {
                List<double[]> run = List.of(ballast(surrogate, SurrogateFunction.WING_WEIGHT, size, 1));
                table.row(surrogate, MarkdownTable.count(size), median(run, ERROR), median(run, SECONDS));
            }
        }
    }

    private static String median(List<double[]> runs, int figure) {
        double median = StatUtils.percentile(
                runs.stream().mapToDouble(run -> run[figure]).toArray(), 50);
        return Double.isNaN(median) ? "" : String.format(Locale.ROOT, figure == ERROR ? "%.1e" : "%.2f", median);
    }

    private static double[] ballast(String surrogate, SurrogateFunction function, int size, int seed)
            throws IOException, InterruptedException {
        return PeerScript.figuresOf(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx2g",
                "-cp",
                System.getProperty("java.class.path"),
                SurrogateTrial.class.getName(),
                surrogate,
                function.name(),
                Integer.toString(size),
                Integer.toString(seed));
    }

    private static double[] openTurns(String surrogate, SurrogateFunction function, int seed)
            throws IOException, InterruptedException {
        Plugins plugins = Workbench.create().plugins();
        Path training = write(function.table(plugins, function.points(), seed));
        Path fresh = write(function.table(plugins, SurrogateTrial.FRESH_POINTS, -seed));
        try {
            return PeerScript.run(
                    "openturns_fit.py",
                    surrogate,
                    Integer.toString(function.rivalDegree()),
                    training.toString(),
                    fresh.toString());
        } finally {
            Files.delete(training);
            Files.delete(fresh);
        }
    }

    private static Path write(TrainingData data) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < data.outputs().length; row++) {
            DoubleStream values =
                    DoubleStream.concat(Arrays.stream(data.inputs().row(row)), DoubleStream.of(data.outputs()[row]));
            lines.add(values.mapToObj(Double::toString).collect(Collectors.joining(",")));
        }
        return Files.write(Files.createTempFile("surrogate", ".csv"), lines);
    }
}

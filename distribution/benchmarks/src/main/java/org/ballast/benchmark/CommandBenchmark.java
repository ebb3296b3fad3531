package org.ballast.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Progress;
import org.ballast.kernel.Request;
import org.ballast.operations.Operations;
import org.ballast.operations.Order;
import org.ballast.testkit.Workbench;

/** Measures what Ballast adds to each call of a program: its folder, its process and its row in the journal. */
public final class CommandBenchmark {
    private static final double NANOS_PER_MILLI = 1e6;
    private static final int CALLS = 1000;
    private static final int WARM_UP_CALLS = 200;

    private static final String STUDY = """
            random: {x: {distribution: normal, mean: 0, std: 1}, y: {distribution: normal, mean: 0, std: 1}}
            estimate: {low: prob(g < 0)}
            model:
              outputs: [g]
              files: [answer.json]
              command:\s""";

    private final Operations operations = new Operations(Workbench.create().catalogue());
    private final Path folder;
    private int runs;

    private record Cost(double wallMillis, double processorMillis) {}

    private CommandBenchmark(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("ballast-benchmark");
        try {
            Files.writeString(folder.resolve("answer.json"), "{\"g\": 1.5}");
            new CommandBenchmark(folder).print();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private void print() throws IOException {
        String copy = "[cp, answer.json, outputs.json]";
        String sleep = "[sh, -c, 'sleep 1; cp answer.json outputs.json']";
        costOfACall(copy, WARM_UP_CALLS, 1);
        MarkdownTable table =
                new MarkdownTable("program", "jobs", "calls", "wall ms a call", "Ballast's processor ms a call");
        row(table, "`cp`", copy, CALLS, 1);
        row(table, "`cp`", copy, CALLS, 2);
        row(table, "`sleep 1`, then `cp`", sleep, 96, 8);
    }

    private void row(MarkdownTable table, String program, String command, int calls, int jobs) throws IOException {
        Cost cost = costOfACall(command, calls, jobs);
        table.row(
                program,
                Integer.toString(jobs),
                MarkdownTable.count(calls),
                MarkdownTable.number(cost.wallMillis(), 3),
                MarkdownTable.number(cost.processorMillis(), 2));
    }

    private Cost costOfACall(String command, int calls, int jobs) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), STUDY + command);
        Request request = new Request()
                .estimator("monte-carlo")
                .targetCov(0)
                .budget(calls)
                .jobs(jobs);
        Order order =
                new Order(study.toString(), request, Optional.of(folder.resolve("run" + runs++)), List.of(), false);
        long wall = System.nanoTime();
        long processor = processorNanos();
        Outcome.Calls made =
                operations.analyze(order).execute(new Progress() {}).outcome().calls();
        if (made.search() != calls || made.failed() > 0) {
            throw new IllegalStateException("the analysis did not make its calls: " + made);
        }
        return new Cost(
                (System.nanoTime() - wall) / NANOS_PER_MILLI / calls,
                (processorNanos() - processor) / NANOS_PER_MILLI / calls);
    }

    /** Counts all threads of this process, the compiler's too, and no child. */
    private static long processorNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }
}

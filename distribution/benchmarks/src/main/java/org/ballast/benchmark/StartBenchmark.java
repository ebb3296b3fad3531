package org.ballast.benchmark;

import java.io.IOException;
import org.ballast.numerics.SampleStatistics;

/** Times {@code ballast list} from start to exit, in turns with an import of OpenTURNS. */
public final class StartBenchmark {
    private static final int TURNS = 11;

    private StartBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        double[] ballast = new double[TURNS];
        double[] peer = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            ballast[turn] = seconds("sh", "distribution/target/quick/ballast/bin/ballast", "list");
            peer[turn] = seconds(python, "-c", "import openturns");
        }
        double ours = SampleStatistics.quantile(ballast, 0.5);
        double theirs = SampleStatistics.quantile(peer, 0.5);
        new MarkdownTable("`ballast list`, s", "importing OpenTURNS, s", "ratio")
                .row(
                        MarkdownTable.number(ours, 2),
                        MarkdownTable.number(theirs, 2),
                        MarkdownTable.number(ours / theirs, 2));
    }

    private static double seconds(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}

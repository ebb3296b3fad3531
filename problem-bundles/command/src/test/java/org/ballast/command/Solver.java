package org.ballast.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.model.Model;
import org.ballast.kernel.ConfiguredPlugins;
import org.ballast.kernel.execution.CallRunner;
import org.ballast.kernel.execution.CallRunner.Call;
import org.ballast.kernel.execution.CallRunner.Finished;
import org.ballast.kernel.execution.CallRunners;
import org.ballast.study.Study;
import org.ballast.testkit.Workbench;

/** A study of one variable x and one output g in a folder, whose calls go through the kernel's runner. */
record Solver(Path folder) {
    /** Sets the shell variable x, and defines a function that answers. */
    private static final String PROLOGUE = """
            #!/bin/sh
            x=$(tr -dc '0-9.' < inputs.json)
            here=$(dirname "$0")
            echo "$x" >> "$here/started"
            answer() { echo "{\\"g\\": $1}" > outputs.json; }
            await() { until [ -e "$here/$1" ]; do sleep 0.02; done; }
            """;

    /** Writes a solver beside the study, and returns its model. */
    Model script(String body, String... options) throws IOException {
        executable("solve.sh", PROLOGUE + body + "\n");
        return model("command: [./solve.sh]\noutputs: [g]\n" + String.join("\n", options));
    }

    Model model(String section) throws IOException {
        return study("design: {x: {min: 0, max: 100}}\nminimize: g\nmodel:\n" + section.indent(2))
                .model();
    }

    Study study(String text) throws IOException {
        return Workbench.create().study(write("study.yaml", text).toString());
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    void executable(String name, String text) throws IOException {
        assertThat(write(name, text).toFile().setExecutable(true)).isTrue();
    }

    Path calls() {
        return folder.resolve("run/calls");
    }

    List<String> keptFolders() {
        return Stream.of(Objects.requireNonNullElse(calls().toFile().list(), new String[0]))
                .sorted()
                .toList();
    }

    /** Returns the x of each start of the script. */
    List<String> starts() {
        return lines("started");
    }

    List<String> lines(String name) {
        try {
            return Files.exists(folder.resolve(name)) ? Files.readAllLines(folder.resolve(name)) : List.of();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    CallRunner open(Model model, int jobs) {
        ConfiguredPlugins plugins = new ConfiguredPlugins(Workbench.create().catalogue(), List.of());
        return CallRunners.of(model, plugins, Entry.ofText("executor", "--executor", "local"))
                .open(Optional.of(calls()), jobs);
    }

    /** Runs a call at each x, and returns them in order. */
    List<Finished> run(Model model, int jobs, double... xs) {
        return run(model, jobs, callsAt(xs));
    }

    List<Finished> run(Model model, int jobs, List<Call> calls) {
        List<Finished> finished = new ArrayList<>();
        try (CallRunner runner = open(model, jobs)) {
            runner.run(calls, finished::addAll);
        }
        finished.sort(Comparator.comparing(call -> call.call().number()));
        return finished;
    }

    static List<Call> callsAt(double... xs) {
        return IntStream.range(0, xs.length)
                .mapToObj(index -> new Call(index + 1L, new double[] {xs[index]}))
                .toList();
    }

    /** Returns each call's first output, or NaN if it failed. */
    static double[] values(List<Finished> finished) {
        return finished.stream()
                .mapToDouble(call -> call.failure().isPresent() ? Double.NaN : call.outputs()[0])
                .toArray();
    }

    static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as("the condition came true")
                    .isNegative();
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
    }

    static boolean isRunning(String pid) {
        return ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .isPresent();
    }
}

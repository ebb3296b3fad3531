package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;

/** A study whose solver is a real program. It logs each call, and holds the calls beyond a gate until that is raised. */
record GatedSolver(Path folder) {
    private static final String SCRIPT = """
            number=$(awk '$2 == "eval_id" {print $1}' "$2")
            echo "$number" >> "$1/begun.log"
            while [ "$number" -gt "$(cat "$1/gate")" ]; do sleep 0.05; done
            awk '$2 ~ /^[drs]$/ {value[$2] = $1} END {printf "%.17g\\n", value["d"] * value["r"] - value["s"]}' "$2" > "$3"
            """;

    static GatedSolver in(Path folder) throws IOException {
        Files.writeString(folder.resolve("solver.sh"), SCRIPT);
        Files.writeString(
                folder.resolve("gated.yaml"),
                CostlyMargin.STUDY.replace(
                        "{use: margin}",
                        "{command: [sh, '{study_dir}/solver.sh', '{study_dir}'], interface: dakota, outputs: [g]}"));
        GatedSolver solver = new GatedSolver(folder);
        solver.letThrough(Integer.MAX_VALUE);
        solver.forget();
        return solver;
    }

    void letThrough(int calls) throws IOException {
        Files.move(
                Files.writeString(folder.resolve("gate.next"), Integer.toString(calls)),
                folder.resolve("gate"),
                StandardCopyOption.ATOMIC_MOVE);
    }

    /** Returns the numbers of the calls that have begun since {@link #forget}. */
    List<Integer> begun() throws IOException {
        return Files.readAllLines(folder.resolve("begun.log")).stream()
                .map(Integer::valueOf)
                .toList();
    }

    void forget() throws IOException {
        Files.writeString(folder.resolve("begun.log"), "");
    }

    static void await(Callable<Boolean> condition) throws Exception {
        Instant limit = Instant.now().plus(Duration.ofMinutes(2));
        while (!condition.call()) {
            assertThat(Instant.now())
                    .as("the time by which the condition holds")
                    .isBefore(limit);
            Thread.sleep(5);
        }
    }
}

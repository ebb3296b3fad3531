package org.ballast.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Runs the Python scripts among the resources, by the interpreter in the environment variable PYTHON or else python3. */
final class PeerScript {
    private PeerScript() {}

    /** Returns the numbers that the script prints. */
    static double[] run(String name, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(System.getenv().getOrDefault("PYTHON", "python3"), "-c"));
        try (InputStream script = Objects.requireNonNull(PeerScript.class.getResourceAsStream("/" + name))) {
            command.add(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
        command.addAll(List.of(arguments));
        return figuresOf(command.toArray(String[]::new));
    }

    /** Runs any program on one thread, and returns the numbers that it prints. */
    static double[] figuresOf(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed; for OpenTURNS, set PYTHON to an interpreter that has it");
        }
        return Arrays.stream(printed.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}

package org.ballast.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.kernel.Flag;
import picocli.CommandLine.Option;

/** The flags of every command that writes a run folder. */
final class OutputFlags {

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 50,
            description = "The run folder; never overwritten. Default: ballast-runs/NAME-NUMBER.")
    Optional<Path> out = Optional.empty();

    @Option(names = "--json", order = 51, description = "Print result.json and nothing else.")
    boolean json;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            order = 52,
            description = "Threads, or solvers at once; they never change a result. Default: one a processor.")
    Optional<String> jobs = Optional.empty();

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 53,
            description = "The seed of all random numbers. Default: the study's, or 1.")
    Optional<String> seed = Optional.empty();

    @Option(
            names = "--set",
            paramLabel = "OPTION=VALUE",
            order = 54,
            description = "An option of the method, or PLUGIN.OPTION=VALUE for any plugin's. Repeatable.")
    List<String> options = new ArrayList<>();

    List<Flag> flags() {
        List<Flag> flags = new ArrayList<>();
        options.forEach(option -> flags.add(new Flag("--set", option)));
        seed.ifPresent(text -> flags.add(new Flag("--seed", text)));
        flags.add(new Flag(
                "--jobs", jobs.orElse(Integer.toString(Runtime.getRuntime().availableProcessors()))));
        return flags;
    }
}

package org.ballast.console;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.Flag;
import org.ballast.operations.Operations;
import org.ballast.operations.StoredJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Search for the best design, and check it.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  ballast run column.yaml --algorithm tmcmc --set preset=paper --seed 7"})
final class RunCommand extends NewJobCommand {
    @Option(names = "--algorithm", paramLabel = "NAME", order = 1, description = "Default: the study's, or auto.")
    Optional<String> algorithm = Optional.empty();

    @Option(
            names = "--verify-budget",
            paramLabel = "N",
            order = 20,
            description = "The most model calls for the final check; 0 turns it off.")
    Optional<String> verifyBudget = Optional.empty();

    RunCommand(Catalogue catalogue, Terminal terminal) {
        super(catalogue, terminal);
    }

    @Override
    StoredJob prepare(Operations operations, List<Flag> shared) {
        Stream<Flag> own = Stream.concat(given("--algorithm", algorithm), given("--verify-budget", verifyBudget));
        return operations.run(order(shared, own));
    }
}

package org.ballast.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.Inspection;
import org.ballast.kernel.Kernel;
import org.ballast.kernel.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Validate a study, call its model once, and say which algorithms take it.",
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  ballast check column.yaml"})
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY", description = "A study file, or the name of an installed problem.")
    String studyName = "";

    @Option(
            names = "--constant",
            paramLabel = "NAME=VALUE",
            description = "Replace one of the study's constants. Repeatable.")
    List<String> constants = new ArrayList<>();

    @Option(names = "--executor", paramLabel = "NAME", description = "Where a command model runs: local or slurm.")
    Optional<String> executor = Optional.empty();

    @Option(names = "--set", paramLabel = "OPTION=VALUE", description = "An option, as for run. Repeatable.")
    List<String> options = new ArrayList<>();

    private final Kernel kernel;
    private final Terminal terminal;

    CheckCommand(Catalogue catalogue, Terminal terminal) {
        this.kernel = new Kernel(catalogue);
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Request request = new Request().set(options.toArray(String[]::new)).constant(constants.toArray(String[]::new));
        executor.ifPresent(request::executor);
        Inspection.Pending check = kernel.check(kernel.read(studyName, request), request);
        try (Interruptions.UnderWay unused = terminal.interruptions().begin(check::interrupt)) {
            return show(check.execute());
        }
    }

    private int show(Inspection inspection) {
        terminal.print(InspectionText.of(inspection));
        inspection
                .failure()
                .ifPresent(cause ->
                        terminal.err().println("error: the model call at the start design failed because " + cause));
        return inspection.failure().isPresent() ? ExitStatus.FAILED : ExitStatus.DONE;
    }
}

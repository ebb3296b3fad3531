package org.ballast.console;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ballast.fitting.FitRequest;
import org.ballast.fitting.FitResult;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.Flag;
import org.ballast.kernel.Request;
import org.ballast.operations.Fitted;
import org.ballast.operations.Operations;
import org.ballast.operations.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit a surrogate to a table of runs: its error, Sobol indices and predictions.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  ballast fit runs.csv --surrogate kriging --output stress --predict new.csv"})
final class FitCommand implements Callable<Integer> {

    private static final int DIGITS = 3;

    @Parameters(paramLabel = "TABLE", description = "A row a run, and a column an input or output.")
    Path table = Path.of("");

    @Option(
            names = "--surrogate",
            paramLabel = "NAME",
            order = 1,
            description = "Default: auto, which tries each and keeps the least error.")
    String surrogate = "auto";

    @Option(names = "--output", paramLabel = "COLUMN", order = 2, description = "The column to fit. Default: the last.")
    Optional<String> column = Optional.empty();

    @Option(
            names = "--inputs",
            paramLabel = "COLUMN",
            split = ",",
            order = 3,
            description = "The input columns. Default: all others that hold numbers.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--predict",
            paramLabel = "TABLE",
            order = 4,
            description = "Points at which to predict, into predictions.csv.")
    Optional<Path> predict = Optional.empty();

    @Mixin
    OutputFlags output = new OutputFlags();

    private final Catalogue catalogue;
    private final Terminal terminal;

    FitCommand(Catalogue catalogue, Terminal terminal) {
        this.catalogue = catalogue;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Request request = Flag.toRequest(output.flags());
        FitRequest wanted = new FitRequest(
                table, surrogate, column, inputs, predict, request.seed().orElse(1));
        Fitted fitted = new Operations(catalogue).fit(wanted, request.options(), output.out);
        terminal.print(output.json ? fitted.json() : summary(fitted.fit(), fitted.folder()));
        terminal.made(new Product.Stored(fitted.json(), fitted.folder()));
        return ExitStatus.DONE;
    }

    private static String summary(FitResult fit, Path folder) {
        Page page = new Page()
                .line(fit.output() + ": fitted by " + fit.surrogate() + " to " + Numbers.count(fit.rows()) + " runs ("
                        + fit.description() + ").");
        page.line("Leave-one-out error: " + Numbers.of(fit.error(), DIGITS) + " of the variance, so a typical miss is "
                + Numbers.of(100 * Math.sqrt(fit.error()), DIGITS) + "% of the standard deviation.");
        TextTable indices = new TextTable();
        indices.row("", "first order", "total");
        for (int input = 0; input < fit.inputs().size(); input++) {
            indices.row(
                    fit.inputs().get(input),
                    share(fit.indices().firstOrder()[input]),
                    share(fit.indices().total()[input]));
        }
        page.section("Sobol indices, for inputs uniform over their ranges in the table", indices);
        page.warnings(fit.warnings()).blankLine();
        return page.line((fit.predictions().isPresent() ? "Results and predictions.csv are in " : "Results are in ")
                        + folder)
                .toString();
    }

    private static String share(double index) {
        return String.format(Locale.ROOT, "%.2f", index);
    }
}

package org.ballast.console;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.api.InputException;
import org.ballast.api.distribution.DistributionFamily;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.problem.InstalledStudy;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "describe",
        description = "Show a plugin's options and reference, or a problem's study.",
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  ballast describe tmcmc"})
final class DescribeCommand implements Runnable {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "Anything that 'ballast list' shows.")
    Optional<String> name = Optional.empty();

    @CommandLine.Option(
            names = "--markdown",
            description = "With no NAME: print the options of every plugin as a Markdown page.")
    boolean markdown;

    private final Catalogue catalogue;
    private final Terminal terminal;

    DescribeCommand(Catalogue catalogue, Terminal terminal) {
        this.catalogue = catalogue;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<Catalogue.Installed> all = Stream.of(PluginKind.values())
                .flatMap(kind -> catalogue.installed(kind).stream())
                .toList();
        if (name.isPresent() == markdown) {
            throw new InputException(
                    "", "describe needs either a NAME or --markdown", "'ballast list' shows the names.");
        }
        if (markdown) {
            terminal.print(OptionsPage.of(all));
            return;
        }
        List<Catalogue.Installed> matches = all.stream()
                .filter(installed -> installed.name().equalsIgnoreCase(name.get()))
                .toList();
        if (matches.isEmpty()) {
            throw catalogue.explain(
                    InputException.unknown(
                            "",
                            "name",
                            name.get(),
                            all.stream().map(Catalogue.Installed::name).toList()),
                    name.get());
        }
        terminal.print(matches.stream().map(DescribeCommand::describe).collect(Collectors.joining("\n")));
    }

    private static String describe(Catalogue.Installed installed) {
        Descriptor descriptor = installed.plugin().descriptor();
        Page page = new Page()
                .line(descriptor.name() + " (" + installed.kind().label() + ", from " + installed.bundle() + ")");
        page.line(descriptor.summary());
        if (!descriptor.reference().isEmpty()) {
            page.line("Reference: " + descriptor.reference());
        }
        page.section("Options", options(descriptor));
        page.section("Presets", presets(descriptor));
        if (installed.plugin() instanceof DistributionFamily family) {
            TextTable sets = new TextTable();
            family.parameterSets().forEach(set -> sets.row(String.join(", ", set)));
            page.section("Parameters: one of these sets", sets);
        }
        return installed.plugin() instanceof InstalledStudy study ? page + "\n" + study.text() : page.toString();
    }

    private static TextTable options(Descriptor descriptor) {
        TextTable table = new TextTable();
        for (Option<?> option : descriptor.optionsWithPreset()) {
            table.row(option.name(), option.summary());
            table.row(
                    "",
                    (option.defaultText().isEmpty() ? "" : "Default: " + option.defaultText() + ". ") + "Allowed: "
                            + option.range() + ".");
        }
        return table;
    }

    private static TextTable presets(Descriptor descriptor) {
        TextTable table = new TextTable();
        descriptor.presets().forEach(preset -> table.row(preset.name(), OptionsPage.values(preset)));
        return table;
    }
}

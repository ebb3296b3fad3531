package org.ballast.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.ballast.api.Entry;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "Show what is installed, and from which bundle.",
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  ballast list problems"})
final class ListCommand implements Runnable {
    @Parameters(
            paramLabel = "KIND",
            arity = "0..1",
            description =
                    "algorithms, fronts, estimators, surrogates, samplers, distributions, models, executors, reporters, problems or bundles.")
    Optional<String> kind = Optional.empty();

    private final Catalogue catalogue;
    private final Terminal terminal;

    ListCommand(Catalogue catalogue, Terminal terminal) {
        this.catalogue = catalogue;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Map<String, Supplier<TextTable>> sections = new LinkedHashMap<>();
        for (PluginKind each : PluginKind.values()) {
            sections.put(each.label() + "s", () -> plugins(each));
        }
        List<String> shown = List.copyOf(sections.keySet());
        sections.put("bundles", this::bundles);
        if (kind.isPresent()) {
            String plural = kind.get() + (sections.containsKey(kind.get().toLowerCase(Locale.ROOT) + "s") ? "s" : "");
            shown = List.of(Entry.ofText("kind", "", plural).keyword(sections.keySet()));
        }
        Page page = new Page();
        List<String> names = new ArrayList<>();
        for (String section : shown) {
            TextTable table = Objects.requireNonNull(sections.get(section)).get();
            page.section(section, table);
            names.addAll(table.firstColumn());
        }
        terminal.print(page.toString());
        terminal.made(new Product.Names(names));
    }

    private TextTable plugins(PluginKind each) {
        TextTable table = new TextTable();
        catalogue
                .installed(each)
                .forEach(installed -> table.row(
                        installed.name(),
                        installed.bundle(),
                        installed.plugin().descriptor().summary()));
        return table;
    }

    private TextTable bundles() {
        TextTable table = new TextTable();
        catalogue.bundleVersions().forEach(table::row);
        return table;
    }
}

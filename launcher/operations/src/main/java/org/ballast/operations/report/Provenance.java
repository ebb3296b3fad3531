package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ballast.api.plugin.Settings;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Part;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;

/**
 * What it takes to repeat and to cite a job.
 *
 * @param command the command line that repeats it
 */
public record Provenance(String command, Catalogue catalogue) {
    public Part commandListing() {
        return new Part.Listing("The command", command);
    }

    /** Lists the options in force, a row a plugin. */
    public static List<Part> settings(Map<String, Settings> settings) {
        List<List<Cell>> rows = new ArrayList<>();
        settings.forEach((plugin, values) -> {
            List<String> options = values.entries().stream()
                    .map(entry -> entry.key() + "=" + entry)
                    .toList();
            rows.add(Parts.row(plugin, String.join(", ", options)));
        });
        return List.of(new Part.Table("Settings", List.of("Plugin", "Options in force"), rows));
    }

    /** Lists the bundles, those of one version in one row. */
    public static List<Part> versions(Map<String, String> bundles) {
        Map<String, List<String>> byVersion = new TreeMap<>();
        bundles.forEach((bundle, version) ->
                byVersion.computeIfAbsent(version, first -> new ArrayList<>()).add(bundle));
        List<String> lines = new ArrayList<>();
        byVersion.forEach((version, names) -> lines.add(version + ": " + String.join(", ", names)));
        lines.add("Java " + Runtime.version());
        return List.of(new Part.Listing("Versions", String.join("\n", lines)));
    }

    /** Lists what the named plugins ask to have cited. */
    public List<Part> references(Collection<String> plugins) {
        Map<String, Set<String>> users = new LinkedHashMap<>();
        Stream.of(PluginKind.values())
                .flatMap(kind -> catalogue.installed(kind).stream())
                .map(installed -> installed.plugin().descriptor())
                .filter(plugin ->
                        plugins.contains(plugin.name()) && !plugin.reference().isEmpty())
                .forEach(plugin -> users.computeIfAbsent(plugin.reference(), first -> new TreeSet<>())
                        .add(plugin.name()));
        List<List<Cell>> rows = new ArrayList<>();
        users.forEach((reference, names) -> rows.add(Parts.row(String.join(", ", names), reference)));
        return List.of(new Part.Table("", List.of("For", "Cite"), rows));
    }
}

package org.ballast.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;

/** The Maven project of a new plugin: the installation's templates, and a copy of its Maven repository. */
record PluginProject(Path folder, PluginKind kind, String name) {
    private static final List<PluginKind> KINDS = List.of(
            PluginKind.ALGORITHM, PluginKind.SURROGATE, PluginKind.SAMPLER, PluginKind.MODEL, PluginKind.PROBLEM);

    /** What the templates have in place of the plugin's name. They are working code, which the build lints. */
    private static final String NAME_IN_TEMPLATES = "my-plugin";

    private static final String TRIAL_IN_TEMPLATES = "ballast ...";

    static PluginProject plan(Path folder, Entry kindName, Catalogue catalogue) {
        List<String> labels = KINDS.stream().map(PluginKind::label).toList();
        PluginKind kind = KINDS.get(labels.indexOf(kindName.keyword(labels)));
        String name = nameFor(folder).orElse(NAME_IN_TEMPLATES);
        boolean taken = catalogue.installed(kind).stream()
                .anyMatch(installed -> installed.name().equals(name));
        return new PluginProject(folder, kind, taken ? "my-" + name : name);
    }

    /** Makes of the folder's name one that users, Maven and OSGi all take, if it has a Latin letter. */
    static Optional<String> nameFor(Path folder) {
        String given = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
        String unaccented = Normalizer.normalize(given, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String name = unaccented
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '-');
        return name.chars().anyMatch(Character::isLetter) ? Optional.of(name) : Optional.empty();
    }

    /** Returns a command that uses the plugin once it is built. */
    String trial() {
        String command = switch (kind) {
            case ALGORITHM -> "run bracket --algorithm " + name;
            case SURROGATE -> "fit runs.csv --surrogate " + name;
            case SAMPLER -> "run bracket --algorithm tsm --set sampler=" + name;
            case MODEL -> "run study.yaml";
            default -> "run " + name;
        };
        return "ballast " + command + " --bundle target/" + name + ".jar";
    }

    void write(Path sdk) {
        try {
            requireEmptyFolder();
            for (Path template : List.of(sdk.resolve("templates/common"), sdk.resolve("templates/" + kind.label()))) {
                for (Path file : filesIn(template)) {
                    Files.writeString(place(fill(file.toString())), fill(Files.readString(template.resolve(file))));
                }
            }
            Path repository = sdk.resolve("repository");
            for (Path file : filesIn(repository)) {
                // Not Files.copy, which would pass on the modes of a read-only installation.
                Files.write(place("ballast-repository/" + file), Files.readAllBytes(repository.resolve(file)));
            }
        } catch (IOException failure) {
            throw new InputException(
                    folder.toString(),
                    "the project cannot be written (" + failure + ")",
                    "Give a place that you may write to.");
        }
    }

    private void requireEmptyFolder() throws IOException {
        if (Files.isDirectory(folder) ? !isEmpty(folder) : Files.exists(folder)) {
            throw new InputException(
                    folder.toString(),
                    "it exists already, and is not an empty folder",
                    "Give another name; nothing is overwritten.");
        }
    }

    private static boolean isEmpty(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.findAny().isEmpty();
        }
    }

    private String fill(String template) {
        return template.replace(NAME_IN_TEMPLATES, name).replace(TRIAL_IN_TEMPLATES, trial());
    }

    /** Maven does not pack a file named .gitignore, so the template has no dot. */
    private Path place(String file) throws IOException {
        Path place = folder.toAbsolutePath().resolve(file.equals("gitignore") ? ".gitignore" : file);
        Path parent = Objects.requireNonNull(place.getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        return place;
    }

    private static List<Path> filesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).map(root::relativize).toList();
        }
    }
}

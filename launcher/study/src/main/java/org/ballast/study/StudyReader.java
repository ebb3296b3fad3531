package org.ballast.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.plugin.Plugins;
import org.ballast.tables.TextFile;

/** Reads studies. Every mistake is an {@link InputException} with file, line, cause and cure; no model is called. */
public final class StudyReader {
    private static final int MOST_MEGABYTES = 2;

    private final Plugins plugins;
    private final List<Entry> constants;

    public StudyReader(Plugins plugins) {
        this(plugins, List.of());
    }

    private StudyReader(Plugins plugins, List<Entry> constants) {
        this.plugins = plugins;
        this.constants = List.copyOf(constants);
    }

    /** Returns a reader that puts these values in the place of a study's constants of the same names; a later one wins. */
    public StudyReader withConstants(List<Entry> replacements) {
        return new StudyReader(plugins, replacements);
    }

    /** Reads a study file. */
    public Study read(Path file) {
        TextFile text = TextFile.read(file, file.toString(), MOST_MEGABYTES);
        Path directory = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return new StudyAssembly(text, file.toString(), directory, plugins).study(constants);
    }

    /**
     * Reads a study that is already in memory.
     *
     * @param source what messages call the file; without its ending, also the default name of the study
     * @param directory what its paths are relative to
     */
    public Study read(String text, String source, Path directory) {
        if (text.length() > MOST_MEGABYTES << 20) {
            throw new InputException(
                    source, "the study is larger than " + MOST_MEGABYTES + " MB", "Check that it is the right text.");
        }
        return new StudyAssembly(new TextFile(TextFile.normalized(text), List.of()), source, directory, plugins)
                .study(constants);
    }
}

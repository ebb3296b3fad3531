package org.ballast.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.ballast.api.Entry;

/** Reads options that may be left out. */
final class Entries {
    private Entries() {}

    static boolean isAbsent(Entry entry) {
        return entry.form() == Entry.Form.TEXT && entry.text().isBlank();
    }

    /** A single value stands for a list of one. */
    static List<Entry> items(Entry entry) {
        if (isAbsent(entry)) {
            return List.of();
        }
        return entry.form() == Entry.Form.TEXT ? List.of(entry) : entry.items();
    }

    static List<Entry> fields(Entry entry) {
        return isAbsent(entry) ? List.of() : entry.fields();
    }

    /** Reads a path. */
    static Path path(String name, Entry place) {
        try {
            return Path.of(name).normalize();
        } catch (InvalidPathException invalid) {
            throw place.mistake("'" + name + "' cannot be a file's name: " + invalid.getReason(), "Rename the file.");
        }
    }

    /** Reads the name of a file in a call's folder. */
    static String nameInFolder(String name, Entry place) {
        Path path = path(name, place);
        if (path.isAbsolute() || path.startsWith("..") || path.toString().isBlank()) {
            throw place.mistake(
                    "'" + name + "' is not a file in the call's folder",
                    "Give a relative name such as job.dat: calls that run at once must not share a file.");
        }
        return path.toString();
    }
}

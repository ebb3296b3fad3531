package org.ballast.console;

import java.nio.file.Path;
import java.util.List;

/** What a command made, beside its text. A script works with this. */
public sealed interface Product {
    /** A job's {@code result.json}, and its folder. */
    record Stored(String json, Path folder) implements Product {}

    /** The names of what is installed. */
    record Names(List<String> names) implements Product {}
}

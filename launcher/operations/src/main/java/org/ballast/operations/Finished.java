package org.ballast.operations;

import java.nio.file.Path;
import java.util.Optional;
import org.ballast.kernel.Outcome;

/**
 * A job that has ended, however it did.
 *
 * @param json the text of its {@code result.json}
 * @param notStored why its files could not be written, if so; the result is given anyway, since it may have taken hours
 */
public record Finished(String kind, Outcome outcome, String json, Path folder, Optional<String> notStored) {}

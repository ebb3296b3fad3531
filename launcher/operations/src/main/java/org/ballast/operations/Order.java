package org.ballast.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ballast.kernel.Request;

/**
 * What a user asks of {@code run} or {@code analyze}.
 *
 * @param study a file, or the name of an installed problem
 * @param out the run folder; empty for the next free one
 * @param reuse run folders and tables whose calls the job starts with
 * @param acceptChanges whether to reuse a run whose model's files or settings differ
 */
public record Order(String study, Request request, Optional<Path> out, List<Path> reuse, boolean acceptChanges) {}

package org.ballast.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ballast.kernel.Flag;

/**
 * What a user asks of {@code resume}.
 *
 * @param flags those that replace or add to the run's own
 * @param study where the study file is now, if it has moved
 */
public record Resumption(
        Path folder, List<Flag> flags, Optional<Path> study, boolean acceptChanges, boolean retryFailed) {}

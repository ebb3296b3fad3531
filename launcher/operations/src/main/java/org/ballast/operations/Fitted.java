package org.ballast.operations;

import java.nio.file.Path;
import org.ballast.fitting.FitResult;

/** A surrogate that has been fitted and stored, with the text of its {@code result.json}. */
public record Fitted(FitResult fit, String json, Path folder) {}

package org.ballast.operations;

import java.nio.file.Path;
import org.ballast.kernel.Comparison;

/** A comparison that has been stored, with the text of its {@code result.json}. */
public record Compared(Comparison comparison, String json, Path folder) {}

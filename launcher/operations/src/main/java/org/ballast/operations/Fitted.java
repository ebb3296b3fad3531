package org.ballast.operations;

import java.nio.file.Path;
import java.util.Map;
import org.ballast.api.plugin.Settings;
import org.ballast.fitting.FitResult;

/** A surrogate that has been fitted and stored, with the text of its {@code result.json}. */
public record Fitted(FitResult fit, Map<String, Settings> settings, String json, Path folder) {}

package org.ballast.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.ballast.api.Entry;
import org.ballast.api.model.Model;
import org.ballast.api.problem.Goal;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Finding;
import org.ballast.api.search.Picture;

/**
 * A study file, read and checked.
 *
 * @param model the model behind the problem's signature; one without outputs if no goal uses a model
 * @param modelSettings the fields of the {@code model} section but for its formulas
 * @param estimates further figures to report, by name, in the order written
 * @param algorithm the algorithm's name as written, or {@code auto}
 * @param options what stands beside the algorithm's {@code use}; a key may be {@code PLUGIN.OPTION}
 * @param budget the most calls for the search
 * @param verifyBudget the most calls for the final check
 * @param text the file as it was read
 * @param files the other files that it reads, as the study names them, resolved against {@code directory}
 * @param warnings what is legal but probably not meant
 * @param findings two for each law that is fitted to measurements: its figures, and the test of the fit
 * @param pictures a quantile plot for each such law
 */
public record Study(
        Problem problem,
        Model model,
        List<Entry> modelSettings,
        Map<String, Goal> estimates,
        Entry algorithm,
        List<Entry> options,
        OptionalLong budget,
        OptionalLong verifyBudget,
        long seed,
        String text,
        Path directory,
        List<String> files,
        List<String> warnings,
        List<Finding> findings,
        List<Picture> pictures) {}

package org.ballast.kernel;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.ballast.api.InputException;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.osgi.service.component.annotations.Component;
import org.slf4j.LoggerFactory;

/** The name {@code auto}: whichever installed algorithm rates itself best for the problem. */
@Component(service = Algorithm.class)
public final class AutoAlgorithm implements Algorithm {
    /** An algorithm and how well it takes a problem. */
    public record Rated(Algorithm algorithm, Suitability suitability) {
        public String name() {
            return algorithm.descriptor().name();
        }
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("auto", "Picks among the installed algorithms by the study's shape, and says why.");
    }

    @Override
    public Suitability suitability(Problem problem) {
        return new Suitability(
                Suitability.Rating.POSSIBLE, Long.MAX_VALUE, "it leaves the problem to another algorithm");
    }

    /** Serves an algorithm that runs {@code auto} in its turn. The kernel makes the same choice before a run begins. */
    @Override
    public Solution solve(Search search) {
        Algorithm chosen = choose(search.problem(), search.plugins()).algorithm();
        Settings settings = search.plugins().settings(chosen);
        return search.run(
                chosen,
                settings,
                search.problem(),
                search.hints(),
                search.evaluator().remaining());
    }

    /**
     * Ranks the other algorithms: the highest rating first, then the fewest expected calls, then by name. For a costly
     * model every dependable algorithm rates alike, so that the calls decide.
     */
    public static List<Rated> rank(Problem problem, Plugins plugins) {
        Suitability.Rating highest =
                problem.model().costly() ? Suitability.Rating.GENERAL : Suitability.Rating.SPECIALIZED;
        Comparator<Suitability> bestFirst = Comparator.comparingInt((Suitability suitability) ->
                        Math.min(0, suitability.rating().compareTo(highest)))
                .reversed()
                .thenComparingLong(Suitability::expectedCalls);
        return plugins.all(Algorithm.class).stream()
                .filter(algorithm -> !(algorithm instanceof AutoAlgorithm))
                .map(algorithm -> rate(algorithm, problem))
                .sorted(Comparator.comparing(Rated::suitability, bestFirst))
                .toList();
    }

    /** A plugin that cannot even rate a problem must not keep the others from it. */
    private static Rated rate(Algorithm algorithm, Problem problem) {
        try {
            return new Rated(algorithm, algorithm.suitability(problem));
        } catch (RuntimeException | LinkageError failure) {
            LoggerFactory.getLogger(AutoAlgorithm.class)
                    .warn(
                            "The algorithm {} is passed over: it threw {}.",
                            algorithm.descriptor().name(),
                            failure.toString());
            return new Rated(algorithm, Suitability.refused("it threw " + failure));
        }
    }

    /**
     * Returns the best of {@link #rank}.
     *
     * @throws InputException if no algorithm takes the problem
     */
    public static Rated choose(Problem problem, Plugins plugins) {
        List<Rated> ranked = rank(problem, plugins);
        if (!ranked.isEmpty() && ranked.get(0).suitability().takes()) {
            return ranked.get(0);
        }
        String refusals = ranked.stream()
                .map(rated -> "\n  " + rated.name() + " refuses because "
                        + rated.suitability().reason() + ".")
                .collect(Collectors.joining());
        throw new InputException(
                "",
                "no installed algorithm takes this study",
                "Change the study, or add a bundle that takes it." + refusals);
    }
}

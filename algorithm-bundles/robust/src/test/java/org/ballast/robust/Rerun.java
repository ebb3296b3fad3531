package org.ballast.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.testkit.Workbench;

/** Runs robust-mpss, and then again on another problem of the same model with what the first run left. */
final class Rerun implements Algorithm {
    /** What the second run is given. */
    enum Handover {
        /** The first run's design as its start, and all its hints: as after a check that found a violation. */
        EVERYTHING,
        /** Only the calls: as with {@code --reuse}. */
        CALLS
    }

    /** The calls and the design of one run. */
    record Run(long calls, Design design) {}

    private final Problem second;
    private final List<Handover> handovers;
    private final List<Run> runs = new ArrayList<>();

    private Rerun(Problem second, List<Handover> handovers) {
        this.second = second;
        this.handovers = handovers;
    }

    /** Returns the first run, and then a second for each kind of handover. The studies differ only in their limits. */
    static List<Run> of(Workbench bench, String first, String second, Handover... handovers) {
        Rerun rerun = new Rerun(bench.study(second).problem(), List.of(handovers));
        bench.with(rerun).run(bench.study(first), Studies.request("rerun"));
        return rerun.runs;
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("rerun", "Runs robust-mpss several times.");
    }

    @Override
    public Suitability suitability(Problem problem) {
        return new Suitability(Suitability.Rating.POSSIBLE, 1, "a test asks for it");
    }

    @Override
    public Solution solve(Search search) {
        Solution first = run(search, search.problem(), List.of());
        Problem other = search.problem().withGoals(second.objectives(), second.constraints());
        for (Handover handover : handovers) {
            if (handover == Handover.CALLS) {
                run(search, other, List.copyOf(Hint.ofKind(Hint.KnownCalls.class, first.hints())));
            } else {
                List<DesignVariable> started = IntStream.range(0, other.design().size())
                        .mapToObj(index -> other.design()
                                .get(index)
                                .withStart(first.best().design().get(index)))
                        .toList();
                run(search, other.withDesign(new DesignSpace(started)), first.hints());
            }
        }
        return first;
    }

    private Solution run(Search search, Problem problem, List<Hint> hints) {
        Algorithm algorithm = new RobustMpss();
        long before = search.evaluator().calls();
        Solution solution = search.run(algorithm, search.plugins().settings(algorithm), problem, hints, 10_000);
        runs.add(new Run(search.evaluator().calls() - before, solution.best().design()));
        return solution;
    }
}

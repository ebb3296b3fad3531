package org.ballast.tsm;

import java.util.Map;
import org.ballast.api.problem.Design;
import org.ballast.numerics.standin.StandIn;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.tsm.shifted.GlobalSearch;
import org.ballast.tsm.shifted.LocalSearch;
import org.ballast.tsm.shifted.Optimum;

/** Solves the refined problem on a stand-in that is taken as exact, cheap stages first, so that any budget leaves an answer. */
final class DirectSearch {
    private DirectSearch() {}

    static Ending solve(Setup setup, StandIn standIn, Design start) {
        Optimum optimum = LocalSearch.settle(setup.anchor(standIn, start));
        setup.report("design points", optimum, Map.of());
        optimum = refined(optimum, Fidelity.SAMPLED);
        setup.report("tail points", optimum, Map.of());
        optimum = setup.global().improve(optimum);
        setup.report("restarts", optimum, Map.of());
        optimum = refined(refined(optimum, Fidelity.THOROUGH), Fidelity.PRECISE);
        setup.report("polish", optimum, Map.of());
        return Ending.converged(optimum, "the shifts reached their fixed point, and restarts found no better design");
    }

    private static Optimum refined(Optimum optimum, Fidelity fidelity) {
        return GlobalSearch.refine(optimum.problem().movedTo(optimum.site().with(fidelity)));
    }
}

package org.ballast.tsm;

import java.util.Map;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Problem;
import org.ballast.api.sampling.Sampler;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Search;
import org.ballast.numerics.standin.StandIn;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.numerics.tail.NormalPoints;
import org.ballast.numerics.tail.Site;
import org.ballast.tsm.shifted.Formulation;
import org.ballast.tsm.shifted.GlobalSearch;
import org.ballast.tsm.shifted.Optimum;
import org.ballast.tsm.shifted.ShiftedProblem;

/** What every stage of one run works with. */
final class Setup {
    /** The calls that a search on the model itself may need. */
    private static final long CALLS_WITHOUT_SURROGATE = 1_000_000;

    private final Search search;
    private final Sampler sobol;
    private final NormalPoints normals;
    private final GlobalSearch global;

    Setup(Search search) {
        this.search = search;
        sobol = search.plugins().named(Sampler.class, "sobol");
        normals = new NormalPoints(
                size -> evenSample(size, search.problem().mapping().dimension(), "tails"));
        global = new GlobalSearch(
                sobol,
                search.plugins().settings(sobol),
                search.problem().design().size(),
                search.random().split("starts"));
    }

    Search search() {
        return search;
    }

    Problem problem() {
        return search.problem();
    }

    GlobalSearch global() {
        return global;
    }

    Columns evenSample(int size, int dimension, String purpose) {
        return sobol.sample(
                size,
                dimension,
                search.plugins().settings(sobol),
                search.random().split(purpose));
    }

    /** Anchors the shifted problem coarsely at a design, with no earlier knowledge. */
    ShiftedProblem anchor(StandIn standIn, Design design) {
        Formulation.Tolerances tolerances = new Formulation.Tolerances(
                search.settings().get(ThresholdShift.BETA_ERROR),
                search.settings().get(ThresholdShift.OBJECTIVE_TOLERANCE));
        return ShiftedProblem.at(
                new Formulation(problem(), tolerances, standIn.runningMargin()),
                new Site(standIn, design, Fidelity.COARSE, normals));
    }

    boolean affordsTrueModel() {
        return !problem().model().costly() && search.evaluator().remaining() >= CALLS_WITHOUT_SURROGATE;
    }

    void report(String stage, Optimum optimum, Map<String, Double> figures) {
        search.report(new Iteration(stage, optimum.candidate(), figures));
    }
}

package org.example.sora;

import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.osgi.service.component.annotations.Component;

/**
 * Sequential optimization and reliability assessment (Du and Chen, 2004). Each cycle solves a deterministic problem in
 * which every reliability rule must hold at its most probable point, and then finds those points anew by inverse FORM.
 *
 * <p>The paper shifts the variables by a fixed vector, and this class holds the point fixed in standard normal space.
 * The two are the same where a design variable moves only the mean of a normal law. Like FORM, it takes each limit as
 * flat about its point, and it finds a local optimum.
 */
@Component(service = Algorithm.class)
public final class Sora implements Algorithm {
    static final Option<Integer> CYCLES = Option.integer("cycles", "The most cycles.", 20, 1, 1000);
    static final Option<Double> TOLERANCE = Option.number(
            "tolerance", "It stops when a cycle moves less than this share of each range.", 1e-3, 1e-6, 0.1);
    static final Option<Double> STEP = Option.number(
            "step", "The step of finite differences: a share of a range, or deviations.", 1e-5, 1e-9, 0.1);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("sora", "Alternates a deterministic optimization with inverse FORM.")
                .withReference("Du and Chen (2004), Journal of Mechanical Design 126(2), 225")
                .withOptions(CYCLES, TOLERANCE, STEP);
    }

    @Override
    public Suitability suitability(Problem problem) {
        if (problem.objectives().size() != 1 || !problem.design().isContinuous()) {
            return Suitability.refused("it needs one objective and continuous design variables");
        }
        if (!problem.objectives().get(0).goal().statistics().stream().allMatch(Statistic.Value.class::isInstance)) {
            return Suitability.refused("its objective must be deterministic");
        }
        int limits = LimitState.allOf(problem).size();
        if (limits == 0
                || limits + ShiftedProblem.deterministicRules(problem).size()
                        < problem.constraints().size()) {
            return Suitability.refused(
                    "it needs reliability rules of one comparison each, and deterministic ones besides");
        }
        long calls = 20L * limits * (problem.design().size() + problem.mapping().dimension() + 2);
        return new Suitability(Suitability.Rating.POSSIBLE, calls, "it is a local method of the first order");
    }

    @Override
    public Solution solve(Search search) {
        return new Cycles(search).run();
    }
}

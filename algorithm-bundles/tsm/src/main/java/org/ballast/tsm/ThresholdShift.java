package org.ballast.tsm;

import java.util.Map;
import java.util.Optional;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.api.sampling.Sampler;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Iteration;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.api.search.Suitability.Rating;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.numerics.standin.Events;
import org.ballast.numerics.standin.StandIn;
import org.ballast.numerics.tail.Margin;
import org.osgi.service.component.annotations.Component;

/**
 * The threshold shift method of Goswami, Chakraborty, Chowdhury and Rabczuk (2019): a design is made reliable by solving a
 * deterministic problem whose thresholds are shifted (Eqs. 10 to 13).
 *
 * <p>The default departs from the paper in two ways. It calls the model where that sharpens a binding rule, instead of
 * training once; and it carries each shift by tail points, instead of by the means, which removes the bias of the paper's
 * fixed point. {@code preset: paper} restores Algorithm 4.
 */
@Component(service = Algorithm.class)
public final class ThresholdShift implements Algorithm {
    static final String NO_SURROGATE = "none";

    static final Option<String> SURROGATE = Option.plugin(
            "surrogate",
            "What stands in for the model; none calls a cheap model itself, some 100,000 times.",
            Surrogate.class,
            "kriging",
            NO_SURROGATE);
    static final Option<String> SAMPLER =
            Option.plugin("sampler", "What places the first calls.", Sampler.class, "maximin-lhs");
    static final Option<Optional<Integer>> INITIAL_POINTS = Option.integer(
                    "initial_points",
                    "The first calls; by default 2 an input and 2 more, or 16 an input if none are added.",
                    10,
                    3,
                    2000)
            .automaticByDefault();
    static final Option<Boolean> ADAPTIVE =
            Option.flag("adaptive", "Whether to add calls where they sharpen a binding rule.", true);
    static final Option<Integer> POINTS_PER_STEP =
            Option.integer("points_per_step", "The calls that are added together, to run side by side.", 1, 1, 64);
    static final Option<Optional<Integer>> MAX_CALLS = Option.integer(
                    "max_calls",
                    "The calls after which the surrogates are given up; by default 80, and 8 an input.",
                    100,
                    5,
                    2000)
            .automaticByDefault();
    static final Option<Double> BETA_ERROR = Option.number(
            "beta_error", "The standard error of a binding rule's beta at which the search may stop.", 0.01, 0.001, 1);
    static final Option<Double> OBJECTIVE_TOLERANCE = Option.number(
            "objective_tolerance",
            "The share of the objective that a possible gain must pass to be worth a call.",
            0.005,
            1e-4,
            0.5);
    static final Option<Boolean> TRANSFORMS = Option.flag(
            "transforms",
            "Whether to choose logarithms of the inputs, each output's scale and the kernel from the data.",
            true);
    static final Option<Boolean> REFINE = Option.flag(
            "refine",
            "Whether shifts follow the design through tail points; false holds the margins at the means, as the paper does.",
            true);
    static final Option<Integer> THRESHOLD_SAMPLES = Option.integer(
            "threshold_samples",
            "Without refine: the shifts on which the second surrogate is first trained.",
            32,
            4,
            1024);
    static final Option<Double> SCREENING = Option.number(
            "screening",
            "Without refine: a rule whose beta stays above so many times its target is not followed.",
            2.5,
            1,
            100);
    static final Option<Double> SHIFT_TOLERANCE = Option.number(
            "shift_tolerance", "Without refine: how near to its target each binding beta must come.", 0.001, 1e-4, 1);

    private static final int MOST_INPUTS = 100;
    private static final int MOST_DEPENDABLE_INPUTS = 40;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("tsm", "Threshold shift method: reliability-based design in tens of model calls.")
                .withReference(
                        "Goswami, Chakraborty, Chowdhury and Rabczuk (2019), Threshold shift method for reliability-based design optimization, arXiv:1904.11424")
                .withOptions(
                        SURROGATE,
                        SAMPLER,
                        INITIAL_POINTS,
                        ADAPTIVE,
                        POINTS_PER_STEP,
                        MAX_CALLS,
                        BETA_ERROR,
                        OBJECTIVE_TOLERANCE,
                        TRANSFORMS,
                        REFINE,
                        THRESHOLD_SAMPLES,
                        SCREENING,
                        SHIFT_TOLERANCE)
                .withPreset(
                        "paper",
                        SURROGATE.is("opc-kriging"),
                        SAMPLER.is("sobol"),
                        ADAPTIVE.is("false"),
                        TRANSFORMS.is("false"),
                        REFINE.is("false"));
    }

    @Override
    public Suitability suitability(Problem problem) {
        int inputs = Math.max(problem.model().inputs().size(), problem.mapping().dimension());
        if (problem.objectives().size() != 1 || problem.design().size() == 0) {
            return Suitability.refused("it needs design variables and one objective");
        }
        if (problem.mapping().dimension() == 0) {
            return Suitability.refused("the study has no random variable");
        }
        if (inputs > MOST_INPUTS) {
            return Suitability.refused("it takes at most " + MOST_INPUTS + " inputs, and the study has " + inputs);
        }
        if (!Events.of(Events.withBounded(problem)).allMatch(Margin::takes)) {
            return Suitability.refused(
                    "an event can happen in more than " + Margin.MOST_CUT_SETS + " combinations of its comparisons");
        }
        long calls = 15 + 5L * inputs;
        if (problem.statistics().stream()
                .noneMatch(statistic ->
                        statistic instanceof Statistic.Probability || statistic instanceof Statistic.Quantile)) {
            return new Suitability(
                    Rating.POSSIBLE, calls, "it is made for probabilities and quantiles, and the study has none");
        }
        if (inputs > MOST_DEPENDABLE_INPUTS) {
            return new Suitability(
                    Rating.POSSIBLE,
                    calls,
                    "its surrogates are slow and unsure beyond " + MOST_DEPENDABLE_INPUTS + " inputs");
        }
        return new Suitability(
                Rating.SPECIALIZED,
                calls,
                "the study is reliability-based, with few enough inputs (" + inputs + ") for a surrogate");
    }

    @Override
    public Solution solve(Search search) {
        Setup setup = new Setup(search);
        if (search.settings().get(SURROGATE).equals(NO_SURROGATE)
                || search.problem().statistics().stream().noneMatch(Statistic::usesModel)) {
            return onTrueModel(setup, search.problem().design().start()).solution(setup, Optional.empty());
        }
        Training training = new Training(setup);
        if (!training.begin()) {
            Candidate start = Candidate.of(search.problem().design().start(), Double.NaN, false);
            return Solution.of(
                            start,
                            Solution.Status.BUDGET,
                            "a surrogate needs three successful calls, and the budget or the model allowed fewer")
                    .withHints(training.hints());
        }
        return onSurrogates(setup, training).solution(setup, Optional.of(training));
    }

    private static Ending onSurrogates(Setup setup, Training training) {
        Settings settings = setup.search().settings();
        Design start = setup.problem().design().start();
        if (!settings.get(ADAPTIVE)) {
            setup.search()
                    .warn(
                            "The surrogates were trained once, with no calls near the design, so its betas may be far from their targets.");
            return settings.get(REFINE)
                    ? DirectSearch.solve(setup, training.surrogates(), start)
                    : new PlainShifts(setup, training.surrogates(), start).solve();
        }
        Ending ending = new AdaptiveSearch(setup, training).solve();
        if (ending.status() == Solution.Status.BUDGET && setup.affordsTrueModel()) {
            setup.search()
                    .warn("The surrogates did not become accurate enough in "
                            + training.calls().size()
                            + " calls. The model is cheap, so the search went on with the model itself.");
            return onTrueModel(setup, ending.optimum().design());
        }
        return settings.get(REFINE)
                ? ending
                : new PlainShifts(setup, training.surrogates(), ending.optimum().design()).solve();
    }

    private static Ending onTrueModel(Setup setup, Design start) {
        StandIn model = new TrueModel(setup.problem(), setup.search().evaluator());
        setup.search().report(new Iteration("start", Candidate.of(start, Double.NaN, false), Map.of()));
        return setup.search().settings().get(REFINE)
                ? DirectSearch.solve(setup, model, start)
                : new PlainShifts(setup, model, start).solve();
    }
}

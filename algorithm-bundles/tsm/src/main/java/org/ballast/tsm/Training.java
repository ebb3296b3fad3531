package org.ballast.tsm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Evaluator;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.evaluation.Results;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Response;
import org.ballast.api.sampling.Sampler;
import org.ballast.api.search.Search;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.numerics.standin.Calls;
import org.ballast.numerics.standin.Events;
import org.ballast.numerics.standin.OutputFitter;
import org.ballast.numerics.standin.Surrogates;
import org.ballast.numerics.standin.Trainer;

/** The model calls of one run, and the surrogates that follow them. */
final class Training {
    private static final int FEWEST_FIRST_CALLS = 10;
    private static final int FEWEST_SUCCESSES = 3;
    private static final int ONE_SHOT_CALLS_PER_INPUT = 16;
    private static final int MOST_KNOWN_CALLS = 300;
    private static final int MOST_TOP_UPS = 4;

    /** The first calls take at most this share of a small budget. */
    private static final double FIRST_SHARE = 0.6;

    /** Known calls cover an input if they span this share of what the first calls would. */
    private static final double LEAST_KNOWN_SPAN = 0.4;

    private final Setup setup;
    private final Evaluator evaluator;
    private final List<Design> designs = new ArrayList<>();
    private final SecondTries secondTries;
    private Calls calls;
    private int known;
    private int first;
    private Optional<Trainer> trainer = Optional.empty();
    private Optional<Surrogates> surrogates = Optional.empty();

    Training(Setup setup) {
        this.setup = setup;
        evaluator = setup.search().evaluator();
        calls = Calls.none(setup.problem().model());
        secondTries = new SecondTries(setup.search().random().split("second tries"));
    }

    /** Takes the known calls, makes as many first calls as are still wanted, and says whether they could be fitted. */
    boolean begin() {
        Search search = setup.search();
        calls = Calls.hinted(setup.problem().model(), search.hints()).spreadOut(MOST_KNOWN_CALLS);
        known = calls.size();
        makeFirstCalls();
        first = calls.size();
        if (calls.successes().size() < FEWEST_SUCCESSES) {
            return false;
        }
        Surrogate surrogate =
                search.plugins().named(Surrogate.class, search.settings().get(ThresholdShift.SURROGATE));
        OutputFitter fitter = new OutputFitter(
                surrogate,
                search.plugins(),
                search.settings().get(ThresholdShift.TRANSFORMS),
                search.random().split("fits"));
        trainer = Optional.of(new Trainer(
                setup.problem(),
                Events.withBounded(setup.problem()),
                fitter,
                calls,
                search.workers(),
                search.random().split("formulas")));
        train(List.of());
        return true;
    }

    Surrogates surrogates() {
        return surrogates.orElseThrow();
    }

    Calls calls() {
        return calls;
    }

    /** Returns the design of each call that this search made. */
    List<Design> designs() {
        return List.copyOf(designs);
    }

    /** Returns how many of the calls came before the first fit. */
    int firstCalls() {
        return first;
    }

    /** Returns the calls that may still be made. */
    long remaining() {
        int most = setup.search()
                .settings()
                .get(ThresholdShift.MAX_CALLS)
                .orElse(80 + 8 * calls.inputs().width());
        return Math.min(evaluator.remaining(), most - (calls.size() - known));
    }

    boolean hasCalled(Points point) {
        return calls.contains(
                setup.problem().mapping().realize(point).modelInputs().row(0));
    }

    /** Calls the model and trains the surrogates again, with most care for the important responses. */
    Results add(Points points, List<Response> important) {
        Results results = call(points);
        train(important);
        return results;
    }

    List<Hint> hints() {
        return List.of(new Hint.KnownCalls(calls.inputs(), calls.outputs()));
    }

    private void train(List<Response> important) {
        surrogates = Optional.of(trainer.orElseThrow().train(calls, important));
    }

    private Results call(Points points) {
        Results results = evaluate(points);
        if (setup.search().settings().get(ThresholdShift.ADAPTIVE)) {
            Points twins = secondTries.after(results, calls, remaining());
            if (twins.size() > 0) {
                evaluate(twins);
            }
        }
        return results;
    }

    private Results evaluate(Points points) {
        Results results = evaluator.evaluate(points);
        designs.addAll(points.designs());
        calls = calls.and(results.inputs(), results.outputs());
        return results;
    }

    /** Tops the first calls up, a few times, where too many of them fail for a plane to be fitted. */
    private void makeFirstCalls() {
        if (evaluator.remaining() < FEWEST_SUCCESSES - calls.successes().size()) {
            return;
        }
        int wanted = wantedFirstCalls();
        int needed = Math.min(wanted, calls.inputs().width() + 4);
        for (int round = 0; round <= MOST_TOP_UPS; round++) {
            int missing = (int) Math.min(
                    evaluator.remaining(),
                    round == 0
                            ? missingFirstCalls(wanted)
                            : needed - calls.successes().size());
            if (missing > 0) {
                call(spread(
                        missing, setup.search().random().split("first calls").split(round)));
            }
        }
    }

    /** Known calls that crowd in one place, as those at a single design do, replace only half of the first calls. */
    private int missingFirstCalls(int wanted) {
        Calls successes = calls.successes();
        if (successes.size() == 0) {
            return wanted;
        }
        Points usual = spread(wanted, setup.search().random().split("usual spread"));
        boolean covered =
                successes.spans(setup.problem().mapping().realize(usual).modelInputs(), LEAST_KNOWN_SPAN);
        return Math.max(
                wanted - successes.size(), covered ? 0 : (int) Math.min(wanted / 2.0, FIRST_SHARE * remaining()));
    }

    private int wantedFirstCalls() {
        Settings settings = setup.search().settings();
        int inputs = calls.inputs().width();
        if (!settings.get(ThresholdShift.ADAPTIVE)) {
            return settings.get(ThresholdShift.INITIAL_POINTS).orElse(ONE_SHOT_CALLS_PER_INPUT * Math.max(2, inputs));
        }
        double affordable = Math.max(inputs + 3, known + FIRST_SHARE * remaining());
        return settings.get(ThresholdShift.INITIAL_POINTS).orElse((int)
                Math.min(affordable, Math.max(FEWEST_FIRST_CALLS, 2 * inputs + 2)));
    }

    private Points spread(int size, RandomStream random) {
        Plugins plugins = setup.search().plugins();
        Sampler sampler = plugins.named(Sampler.class, setup.search().settings().get(ThresholdShift.SAMPLER));
        TrainingBox box =
                new TrainingBox(setup.problem(), setup.search().settings().get(ThresholdShift.ADAPTIVE));
        return box.points(sampler.sample(size, box.dimension(), plugins.settings(sampler), random));
    }
}

package org.ballast.estimators;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Statistic;
import org.ballast.estimators.core.Figure;
import org.ballast.estimators.core.ModelAtDesign;
import org.ballast.estimators.core.Tail;
import org.ballast.estimators.form.Differences;
import org.ballast.estimators.importance.Assignment;
import org.ballast.estimators.importance.PilotRegions;
import org.ballast.estimators.plain.Pilot;
import org.ballast.estimators.plain.PlainSample;

/**
 * Spends the budget of one task. A pilot starts the plain sample that all statistics share. Then, sweep by sweep, a
 * policy may give a statistic a method of its own, and every method whose statistics are not yet precise takes a step.
 * The methods have equal claims on the budget, and what one does not need goes to the others.
 */
final class Campaign {
    private static final long NO_BUDGET = 100_000_000_000_000_000L;
    private static final long CALLS_WITHOUT_BUDGET = 10_000_000;

    /** Aiming past the wanted width makes stopping depend less on a lucky error estimate. */
    private static final double OVERSHOOT = 1.1;

    private static final double MOST_GROWTH = 3;
    private static final double UNTRUSTED_RATIO = 1.4;
    private static final double NEGLIGIBLE = 1e-25;

    private final Estimation task;
    private final Policy policy;
    private final ModelAtDesign model;
    private final PlainSample plain;
    private final Differences differences;
    private final List<Track> tracks;
    private final Map<Statistic, Figure> known;
    private int sweeps;

    /** A statistic that is not yet precise, with the multiple of its sample that it still lacks. */
    private record Need(Track track, double growth) {}

    Campaign(Estimation task, Policy policy) {
        this(task, task.statistics(), Map.of(), policy);
    }

    /** Prepares to estimate some of a task's statistics, when the figures of the others are known. */
    Campaign(Estimation task, List<Statistic> statistics, Map<Statistic, Figure> known, Policy policy) {
        this.task = task;
        this.policy = policy;
        this.known = known;
        ModelAtDesign whole = new ModelAtDesign(task);
        model = whole.limitedTo(whole.remaining() > NO_BUDGET ? CALLS_WITHOUT_BUDGET : whole.remaining());
        PlainSample sample = new PlainSample(statistics, model, task.random().split("plain"));
        plain = sample;
        differences = new Differences(Differences.usualStep(model.costly()));
        tracks = statistics.stream()
                .map(statistic -> new Track(statistic, sample))
                .toList();
    }

    Estimates run() {
        if (tracks.isEmpty()) {
            return gather();
        }
        plain.extend(pilotSize());
        while (model.remaining() > 0) {
            List<Need> needs = needs();
            if (needs.isEmpty()) {
                break;
            }
            offerTakeOvers(needs);
            sweep(needs);
            tracks.forEach(Track::crossCheck);
        }
        return gather().and(new Estimates(Map.of(), Map.of(), List.of(), plainHints(), List.of()));
    }

    /** Returns the failure points that the pilot shows of the events for which no method has found any. */
    private List<Hint> plainHints() {
        return plain.pilot().stream()
                .flatMap(pilot -> tracks.stream()
                        .filter(track -> track.statistic() instanceof Statistic.Probability)
                        .filter(track -> track.figure().hints().isEmpty())
                        .flatMap(track -> PilotRegions.hints(assignment(track, pilot)).stream()))
                .toList();
    }

    private long pilotSize() {
        long budget = model.remaining();
        long ofSmallBudget = Math.min(100, Math.max(8, budget / 8));
        return Math.min(budget, Math.max(ofSmallBudget, Math.min(model.largestStage(), budget / 16)));
    }

    private List<Need> needs() {
        Estimates soFar = gather();
        List<Need> needs = new ArrayList<>();
        for (Track track : tracks) {
            double ratio = widthRatio(track.statistic(), soFar);
            boolean unoffered = policy.insists() && track.isOpenToRefinement() && sweeps == 0;
            if (unoffered || !plain.isTrusted(track.statistic())) {
                ratio = Math.max(ratio, UNTRUSTED_RATIO);
            }
            if (!(ratio <= 1)) {
                needs.add(new Need(track, growth(ratio, soFar.get(track.statistic()))));
            }
        }
        return needs;
    }

    /** No sample can narrow a negligible bound in relative terms, so it is put to the precision as exact. */
    private double widthRatio(Statistic statistic, Estimates soFar) {
        Estimate estimate = soFar.get(statistic);
        boolean negligible =
                statistic instanceof Statistic.Probability && estimate.value() == 0 && estimate.high() < NEGLIGIBLE;
        Estimates asked = negligible ? soFar.and(Estimates.of(Map.of(statistic, Estimate.exact(0)))) : soFar;
        return task.precision().widthRatio(statistic, asked);
    }

    /** A width falls with the root of the calls, but the bound of an event that was never seen falls with the calls. */
    private static double growth(double ratio, Estimate estimate) {
        boolean isBound = estimate.value() == estimate.low() && estimate.value() < estimate.high();
        return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : OVERSHOOT * (isBound ? ratio : ratio * ratio) - 1;
    }

    private void offerTakeOvers(List<Need> needs) {
        Optional<Pilot> pilot = plain.pilot();
        List<Need> open =
                needs.stream().filter(need -> need.track().isOpenToRefinement()).toList();
        if (pilot.isEmpty() || open.isEmpty()) {
            return;
        }
        int sharers = open.size() + refined(needs).size();
        long allowance = model.remaining() / (sharers + (sharers < needs.size() ? 1 : 0));
        double sampledAnyway = needs.stream()
                .filter(need ->
                        !need.track().isOpenToRefinement() && !need.track().isRefined())
                .mapToDouble(need -> Math.min((double) allowance, need.growth() * plain.size()))
                .max()
                .orElse(0);
        for (Need need : open) {
            double plainCalls = Math.min((double) model.remaining(), need.growth() * plain.size());
            Outlook outlook = new Outlook(
                    assignment(need.track(), pilot.get()),
                    plainCalls > sampledAnyway ? plainCalls : 0,
                    sharers,
                    allowance);
            policy.takeOver(outlook).ifPresent(need.track()::handTo);
        }
    }

    private Assignment assignment(Track track, Pilot pilot) {
        Tail tail = Tail.of(track.statistic(), pilot.responses());
        RandomStream random = task.random().split("tail").split(tracks.indexOf(track));
        return new Assignment(tail, pilot, task.hints(), differences, random);
    }

    private void sweep(List<Need> needs) {
        sweeps++;
        long before = model.calls();
        List<Need> refined = refined(needs);
        OptionalDouble plainGrowth = needs.stream()
                .filter(need -> !need.track().isRefined())
                .mapToDouble(Need::growth)
                .max();
        List<Long> spent = new ArrayList<>(
                refined.stream().map(need -> need.track().calls()).toList());
        plainGrowth.ifPresent(growth -> spent.add(plain.size()));
        long fairShare = fairShare(spent);
        for (Need need : refined) {
            long allowance =
                    Math.min(model.remaining(), fairShare - need.track().calls());
            if (allowance > 0) {
                need.track().advance(model.limitedTo(allowance), Math.min(MOST_GROWTH, need.growth()));
            }
        }
        if (plainGrowth.isPresent()) {
            long wanted = (long) Math.ceil(Math.min(MOST_GROWTH, plainGrowth.getAsDouble()) * plain.size());
            plain.extend(Math.min(Math.min(wanted, fairShare - plain.size()), model.remaining()));
        }
        if (model.calls() == before && refined(needs).size() == refined.size()) {
            // What is left is too little for any method's step, and still of use as plain samples.
            plain.extend(model.remaining());
        }
    }

    /** Returns the total up to which each method may spend, so that those below it just use up the budget. */
    private long fairShare(List<Long> spent) {
        List<Long> rising = spent.stream().sorted().toList();
        long pool = model.remaining();
        int count = 0;
        while (count < rising.size() && (count == 0 || rising.get(count) < pool / count)) {
            pool += rising.get(count++);
        }
        return pool / count;
    }

    private static List<Need> refined(List<Need> needs) {
        return needs.stream().filter(need -> need.track().isRefined()).toList();
    }

    private Estimates gather() {
        Map<Statistic, Figure> figures = new LinkedHashMap<>(known);
        tracks.forEach(track -> figures.put(track.statistic(), track.figure()));
        return Figure.gather(figures, plain.correlations());
    }
}

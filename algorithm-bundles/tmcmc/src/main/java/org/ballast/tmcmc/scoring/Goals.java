package org.ballast.tmcmc.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.Objective;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.StandardNormal;

/** A problem's objective and constraints, sorted by what they cost and by the statistics that they read. */
public final class Goals {
    /** Keeps a grid point that lies exactly on a limit from failing it by rounding. */
    private static final double ROUNDING = 1e-12;

    private static final int FEW_DIMENSIONS = 20;
    private static final int PROBES = 8;
    private static final double GOLDEN_SHARE = 0.6180339887498949;

    private final Problem problem;
    private final Objective objective;
    private final Map<Statistic, Double> initialValues;
    private final List<Statistic> moments;
    private final List<Tail> tails = new ArrayList<>();
    private final Map<Statistic, Integer> places = new HashMap<>();
    private final Map<Integer, Integer> tailOfRule = new HashMap<>();
    private final List<Tier> tiers;
    private final Tier objectiveTier;
    private final boolean readsModelValues;
    private final boolean ranksByReliability;

    /** Takes the value of each {@link Statistic.Initial} of the problem. */
    public Goals(Problem problem, Map<Statistic, Double> initialValues) {
        this.problem = problem;
        this.initialValues = Map.copyOf(initialValues);
        objective = problem.objectives().get(0);
        Set<Statistic> inFormulas = new LinkedHashSet<>(objective.goal().statistics());
        for (int index = 0; index < problem.constraints().size(); index++) {
            Constraint constraint = problem.constraints().get(index);
            if (constraint.reliability().isPresent()) {
                tailOfRule.put(index, tails.size());
                tails.add(
                        Tail.ofRule(index, constraint, constraint.reliability().get()));
            } else {
                inFormulas.addAll(constraint.statistics());
            }
        }
        moments = inFormulas.stream()
                .filter(statistic -> statistic instanceof Statistic.Mean || statistic instanceof Statistic.Variance)
                .toList();
        moments.forEach(moment -> places.put(moment, moments.indexOf(moment)));
        for (Statistic statistic : inFormulas) {
            if (statistic instanceof Statistic.Probability || statistic instanceof Statistic.Quantile) {
                places.put(statistic, tails.size());
                tails.add(Tail.of(statistic));
            }
        }
        tiers = problem.constraints().stream()
                .map(constraint -> Tier.of(constraint.statistics()))
                .toList();
        objectiveTier = Tier.of(objective.goal().statistics());
        readsModelValues = inFormulas.stream().anyMatch(statistic -> Tier.of(List.of(statistic)) == Tier.ONE_CALL);
        ranksByReliability = risesWithOneProbability();
    }

    public Problem problem() {
        return problem;
    }

    public DesignSpace space() {
        return problem.design();
    }

    public List<Statistic> moments() {
        return moments;
    }

    public List<Tail> tails() {
        return Collections.unmodifiableList(tails);
    }

    /** Says whether samples at one quantile respond to the design very differently, and a small sample is uneven. */
    public boolean hasManyRandomVariables() {
        return problem.mapping().dimension() > FEW_DIMENSIONS;
    }

    public boolean momentsUseModel() {
        return moments.stream().anyMatch(Statistic::usesModel);
    }

    public boolean samplesUseModel() {
        return momentsUseModel() || tails.stream().anyMatch(Tail::usesModel);
    }

    public boolean isSampled() {
        return !moments.isEmpty() || !tails.isEmpty();
    }

    public boolean usesModel() {
        return readsModelValues || samplesUseModel();
    }

    public boolean objectiveIsSampled() {
        return objectiveTier == Tier.SAMPLED;
    }

    boolean readsModelValues() {
        return readsModelValues;
    }

    Tier tierOf(int constraint) {
        return tiers.get(constraint);
    }

    /** Returns the tiers that add something, in rising order. */
    List<Tier> tiers() {
        return Arrays.stream(Tier.values())
                .filter(tier -> tier != Tier.ONE_CALL || readsModelValues)
                .filter(tier -> tier != Tier.SAMPLED || isSampled())
                .toList();
    }

    /** Evaluates the goals up to a tier, given the responses at the medians and the sampled statistics. */
    Score score(Design design, Tier known, double[] responses, Readings readings, double[] cautions) {
        ToDoubleFunction<Statistic> values = values(responses, readings);
        double[] excesses = new double[tiers.size()];
        for (int index = 0; index < excesses.length; index++) {
            excesses[index] = known.covers(tiers.get(index))
                    ? excess(index, design, values, readings) + cautions[index]
                    : Double.NEGATIVE_INFINITY;
        }
        if (!known.covers(objectiveTier)) {
            return new Score(design, Double.NaN, Double.NEGATIVE_INFINITY, excesses, false);
        }
        double value = objective.goal().value(design, values);
        double signed = objective.maximize() ? -value : value;
        double cost = ranksByReliability ? -objectiveLine(readings).reliability() : signed;
        boolean complete = (known == Tier.SAMPLED || !isSampled()) && (known != Tier.FREE || !readsModelValues);
        return new Score(design, value, Double.isFinite(cost) ? cost : Double.NaN, excesses, complete);
    }

    /** Returns the sampled statistics that some readings give, the probability of each rule's event among them. */
    public Map<Statistic, Double> statistics(Readings readings) {
        Map<Statistic, Double> statistics = new LinkedHashMap<>();
        moments.forEach(moment -> statistics.put(moment, readings.moments()[moments.indexOf(moment)]));
        for (int index = 0; index < tails.size(); index++) {
            Tail tail = tails.get(index);
            TailLine line = readings.tails().get(index);
            statistics.put(
                    tail.statistic(), tail.isEvent() ? StandardNormal.cdf(-line.reliability()) : tail.read(line));
        }
        return statistics;
    }

    ToDoubleFunction<Statistic> values(double[] responses, Readings readings) {
        return statistic -> {
            if (statistic instanceof Statistic.Initial) {
                return initialValues.getOrDefault(statistic, Double.NaN);
            }
            if (statistic instanceof Statistic.Value value) {
                return responses[value.response().index()];
            }
            int place = Objects.requireNonNull(places.get(statistic));
            boolean isMoment = statistic instanceof Statistic.Mean || statistic instanceof Statistic.Variance;
            return isMoment
                    ? readings.moments()[place]
                    : tails.get(place).read(readings.tails().get(place));
        };
    }

    private double excess(int index, Design design, ToDoubleFunction<Statistic> values, Readings readings) {
        Integer tail = tailOfRule.get(index);
        Constraint constraint = problem.constraints().get(index);
        double excess =
                tail != null ? tails.get(tail).read(readings.tails().get(tail)) : constraint.excess(design, values);
        if (tail == null && Double.isFinite(excess)) {
            excess -= ROUNDING * constraint.largestTerm(design, values);
        }
        return excess < Double.POSITIVE_INFINITY ? excess : Double.NaN;
    }

    private TailLine objectiveLine(Readings readings) {
        return readings.tails()
                .get(Objects.requireNonNull(
                        places.get(objective.goal().statistics().get(0))));
    }

    /** A probability spans many powers of ten, while its beta changes evenly: a better cost, where it ranks alike. */
    private boolean risesWithOneProbability() {
        List<Statistic> read = objective.goal().statistics();
        if (read.size() != 1 || !(read.get(0) instanceof Statistic.Probability)) {
            return false;
        }
        double last = Double.NEGATIVE_INFINITY;
        for (double probability : new double[] {1e-12, 1e-8, 1e-5, 1e-3, 0.03, 0.3, 0.9}) {
            double cost = objective.cost(space().start(), statistic -> probability);
            boolean everywhereAlike = IntStream.range(0, PROBES)
                    .allMatch(probe -> objective.cost(probeDesign(probe), statistic -> probability) == cost);
            if (!everywhereAlike || !(cost > last)) {
                return false;
            }
            last = cost;
        }
        return true;
    }

    private Design probeDesign(int probe) {
        double[] shares = new double[space().size()];
        Arrays.setAll(shares, variable -> ((double) probe / PROBES + variable * GOLDEN_SHARE) % 1);
        return space().fromUnit(shares);
    }
}

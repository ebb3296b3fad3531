package org.ballast.tsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Mapping;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.numerics.tail.Site;
import org.ballast.numerics.tail.Tail;
import org.ballast.tsm.shifted.Approximation;
import org.ballast.tsm.shifted.Criterion;
import org.ballast.tsm.shifted.GlobalSearch;
import org.ballast.tsm.shifted.Optimum;
import org.ballast.tsm.shifted.Outcome;
import org.ballast.tsm.shifted.ShiftedProblem;
import org.ballast.tsm.shifted.TailApproximation;

/** The map from shifts to betas (Algorithm 2): solves the deterministic problem, and estimates each rule's beta at its optimum. */
final class ShiftTrials {
    /** A beta above this is not told from it. */
    private static final double LARGEST_BETA = 8;

    private final List<Criterion> rules;
    private final ShiftedProblem tails;
    private final List<Threshold> thresholds;
    private final List<Approximation> probabilities;

    /** Some shifts and what came of them. The beta of a rule that was not analysed is infinite. */
    record Trial(double[] shifts, Outcome outcome, double[] betas) {}

    /** Takes its scales at the anchor of a problem, and starts every solution there. */
    ShiftTrials(ShiftedProblem anchored) {
        tails = anchored;
        rules = anchored.formulation().criteria().stream()
                .filter(criterion -> criterion.kind() == Criterion.Kind.RELIABILITY)
                .toList();
        Mapping mapping = anchored.formulation().problem().mapping();
        thresholds = IntStream.range(0, rules.size())
                .mapToObj(rule -> Threshold.unshifted(mapping, tailOf(anchored, rule), anchored.site()))
                .toList();
        probabilities = IntStream.range(0, rules.size())
                .mapToObj(rule -> TailApproximation.probability(
                        Objects.requireNonNull(anchored.formulation().events().get(termOf(rule))),
                        anchored.site().with(Fidelity.COARSE)))
                .toList();
    }

    List<Integer> allRules() {
        return IntStream.range(0, rules.size()).boxed().toList();
    }

    double target(int rule) {
        return rules.get(rule).rule().orElseThrow().reliability().orElseThrow().beta();
    }

    /** Solves Eq. 13. */
    Optimum solve(double[] shifts) {
        List<Approximation> terms = new ArrayList<>(tails.terms().approximations());
        allRules().forEach(rule -> terms.set(termOf(rule), thresholds.get(rule).withShift(shifts[rule])));
        return GlobalSearch.refine(tails.withTerms(tails.site().with(Fidelity.PRECISE), terms));
    }

    Trial run(double[] shifts, Collection<Integer> analysed) {
        Outcome outcome = solve(shifts).outcome();
        Site site = tails.site().at(outcome.design()).with(Fidelity.THOROUGH);
        double[] betas = new double[rules.size()];
        Arrays.setAll(
                betas,
                rule -> analysed.contains(rule) && outcome.isFeasible() ? beta(rule, site) : Double.POSITIVE_INFINITY);
        return new Trial(shifts, outcome, betas);
    }

    /** Returns the shifts that would make each shifted margin equal its quantile at a design. */
    double[] shiftsAt(Design design) {
        ShiftedProblem there = anchoredAt(design);
        return allRules().stream()
                .mapToDouble(rule -> thresholds.get(rule).shiftFor(tailOf(there, rule), there.site()))
                .toArray();
    }

    /** Returns the problem with its true rules, sampled at a design. */
    ShiftedProblem anchoredAt(Design design) {
        return tails.movedTo(tails.site().at(design).with(Fidelity.THOROUGH));
    }

    /** Returns by how much the worst beta of a trial is below its target, or 0. */
    double shortfall(Trial trial) {
        return allRules().stream()
                .mapToDouble(rule -> target(rule) - trial.betas()[rule])
                .reduce(0, Math::max);
    }

    /** Says whether a rule's shifted threshold holds the trial's design back. */
    boolean binds(Trial trial, int rule) {
        return trial.outcome().excesses()[tails.formulation().criteria().indexOf(rules.get(rule))] > -0.1;
    }

    private double beta(int rule, Site site) {
        Tail tail = probabilities.get(rule).movedTo(site).tail().orElseThrow();
        return Math.min(LARGEST_BETA, tail.beta() + tail.reserve());
    }

    private Tail tailOf(ShiftedProblem problem, int rule) {
        return problem.terms().get(termOf(rule)).tail().orElseThrow();
    }

    private int termOf(int rule) {
        return rules.get(rule).terms().get(0);
    }
}

package org.ballast.tsm.shifted;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.numerics.tail.Site;

/**
 * The deterministic problem that stands for the uncertain one near a design, its anchor: Eq. 13 of the paper, with each margin
 * shifted so that it equals the rule's quantile at the anchor. Immutable.
 *
 * @param optimism by how many of the stand-in's deviations every criterion is taken to be better than predicted
 * @param allowances what is added to each criterion, to keep a design clear of a limit that is not known exactly
 */
public record ShiftedProblem(
        Formulation formulation, Site site, Terms terms, Yardsticks yardsticks, double optimism, double[] allowances) {
    /** A deterministic rule is met to rounding; the final check allows 1e-6 of its size. */
    private static final double DETERMINISTIC_SLACK = 3e-7;

    private static final double ROUNDING = 1e-13;

    public static ShiftedProblem at(Formulation formulation, Site site) {
        Terms terms = new Terms(site.standIn(), formulation.approximate(site));
        return new ShiftedProblem(
                formulation,
                site,
                terms,
                Yardsticks.of(formulation, terms, site.design()),
                0,
                new double[formulation.criteria().size()]);
    }

    public ShiftedProblem movedTo(Site other) {
        return withTerms(
                other,
                terms.approximations().stream()
                        .map(approximation -> approximation.movedTo(other))
                        .toList());
    }

    public ShiftedProblem withTerms(Site other, List<Approximation> approximations) {
        Terms moved = new Terms(other.standIn(), approximations);
        return new ShiftedProblem(
                formulation, other, moved, Yardsticks.of(formulation, moved, other.design()), optimism, allowances);
    }

    public ShiftedProblem withOptimism(double deviations) {
        return new ShiftedProblem(formulation, site, terms, yardsticks, deviations, allowances);
    }

    public ShiftedProblem withAllowances(double[] amounts) {
        return new ShiftedProblem(formulation, site, terms, yardsticks, optimism, amounts.clone());
    }

    public DesignSpace space() {
        return formulation.problem().design();
    }

    public Outcome evaluate(Design design) {
        return evaluate(List.of(design)).get(0);
    }

    public List<Outcome> evaluate(List<Design> designs) {
        return evaluate(
                designs,
                IntStream.range(1, formulation.criteria().size()).boxed().toList());
    }

    /** Evaluates the objective and some of the rules; the excess of the others is given as 0. */
    public List<Outcome> evaluate(List<Design> designs, List<Integer> rules) {
        List<Integer> wanted = new ArrayList<>(formulation.criteria().get(0).terms());
        rules.forEach(rule -> wanted.addAll(formulation.criteria().get(rule).terms()));
        List<Terms.Ranges> ranges = terms.ranges(designs, wanted, optimism);
        return IntStream.range(0, designs.size())
                .mapToObj(index -> outcome(designs.get(index), ranges.get(index), rules))
                .toList();
    }

    /** Returns the standard error, in a criterion's precisions, that few tail points leave in its change up to a design. */
    double scatter(int criterion, Design design) {
        Criterion measured = formulation.criteria().get(criterion);
        double[] errors = new double[terms.size()];
        measured.terms().forEach(term -> errors[term] = terms.scatter(term, site.design(), design));
        return terms.effect(
                        measured,
                        design,
                        terms.values(List.of(design), measured.terms()).get(0),
                        errors)
                / yardsticks.precisions()[criterion];
    }

    private Outcome outcome(Design design, Terms.Ranges ranges, List<Integer> rules) {
        List<Criterion> criteria = formulation.criteria();
        double[] statistics = terms.statistics(ranges.values());
        double cost = value(criteria.get(0), design, statistics, ranges);
        double[] excesses = new double[criteria.size()];
        double violation = Double.isFinite(cost) ? 0 : Double.POSITIVE_INFINITY;
        for (int index : rules) {
            double excess = value(criteria.get(index), design, statistics, ranges) + allowances[index];
            boolean onLimit = Math.abs(excess) < ROUNDING * yardsticks.magnitudes()[index];
            excesses[index] = onLimit ? 0 : excess / yardsticks.precisions()[index];
            violation += Double.isNaN(excess) ? Double.POSITIVE_INFINITY : Math.max(0, excesses[index] - slack(index));
        }
        return new Outcome(design, cost, excesses, violation);
    }

    private double value(Criterion criterion, Design design, double[] statistics, Terms.Ranges ranges) {
        double value = criterion.formula().value(design, statistics);
        double squaredGain = 0;
        for (int term : optimism > 0 ? criterion.terms() : List.<Integer>of()) {
            double lowered = terms.with(criterion, design, ranges.values(), term, -ranges.below()[term]);
            double raised = terms.with(criterion, design, ranges.values(), term, ranges.above()[term]);
            double gain = value - Math.min(lowered, raised);
            squaredGain += gain > 0 ? gain * gain : 0;
        }
        return value - Math.sqrt(squaredGain);
    }

    /** Returns the excess that is let pass, because the criterion is not estimated more closely at this fidelity. */
    private double slack(int index) {
        boolean precise = site.fidelity() == Fidelity.PRECISE;
        if (formulation.criteria().get(index).isDeterministicRule()) {
            return precise
                    ? DETERMINISTIC_SLACK
                            * yardsticks.magnitudes()[index]
                            / yardsticks.precisions()[index]
                    : 0.1;
        }
        return precise ? 0.3 : 1;
    }
}

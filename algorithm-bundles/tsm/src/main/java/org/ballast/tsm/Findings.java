package org.ballast.tsm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Finding;
import org.ballast.numerics.RandomInputs;
import org.ballast.tsm.doubt.Doubts;
import org.ballast.tsm.shifted.Criterion;
import org.ballast.tsm.shifted.Criterion.Kind;
import org.ballast.tsm.shifted.Formulation;
import org.ballast.tsm.shifted.LocalSearch;
import org.ballast.tsm.shifted.Optimum;

/** What an engineer takes from the final design beside the design itself: how each rule would fail, and how sure its beta is. */
final class Findings {
    /** A rule within so much beta of its target is active. */
    private static final double ACTIVE = 0.1;

    private final Optimum optimum;
    private final Doubts doubts;
    private final List<Criterion> criteria;
    private final double[] values;
    private final Map<Integer, List<double[]>> failurePoints = new TreeMap<>();

    Findings(Optimum optimum) {
        this.optimum = optimum;
        doubts = Doubts.at(optimum);
        criteria = optimum.problem().formulation().criteria();
        values = optimum.problem().terms().values(optimum.design());
        for (int term : optimum.problem().formulation().events().keySet()) {
            failurePoints.put(
                    term,
                    optimum.problem().terms().get(term).tail().orElseThrow().failurePoints(optimum.site()));
        }
    }

    List<Hint.FailurePoint> hints() {
        List<Hint.FailurePoint> hints = new ArrayList<>();
        optimum.problem()
                .formulation()
                .events()
                .forEach((term, event) ->
                        pointsOf(term).forEach(point -> hints.add(new Hint.FailurePoint(event, point))));
        return hints;
    }

    List<Finding> tables() {
        RandomInputs inputs =
                new RandomInputs(optimum.problem().formulation().problem().mapping(), optimum.design());
        List<Finding> tables = new ArrayList<>();
        for (int index : active()) {
            Criterion criterion = criteria.get(index);
            criterion.terms().stream()
                    .flatMap(term -> pointsOf(term).stream())
                    .findFirst()
                    .ifPresent(point -> tables.add(new Finding(
                            "failure_points",
                            criterion.name(),
                            "Likeliest failure point of " + criterion.name(),
                            List.of("value", "standard_normal", "share", "partial_factor"),
                            inputs.describe(point))));
        }
        List<Finding.Row> betas = reliabilityRules().mapToObj(this::betaRow).toList();
        if (!betas.isEmpty()) {
            tables.add(new Finding(
                    "search_betas",
                    "",
                    "Each rule's beta as the search estimated it, with the surrogates' standard error",
                    List.of("beta", "error", "target"),
                    betas));
        }
        List<Finding.Row> costs = targetCosts();
        if (!costs.isEmpty()) {
            tables.add(new Finding(
                    "target_costs",
                    "",
                    "What each binding rule costs: the objective's change per unit of beta, or of a tighter limit",
                    List.of("objective_per_tightening"),
                    costs));
        }
        return tables;
    }

    /** Leaves out the rule that the model must run, which is the search's own. */
    private List<Finding.Row> targetCosts() {
        Problem problem = optimum.problem().formulation().problem();
        double sign = problem.objectives().get(0).maximize() ? -1 : 1;
        double[] multipliers = LocalSearch.multipliers(optimum);
        return IntStream.rangeClosed(1, problem.constraints().size())
                .filter(rule -> multipliers[rule] > 0)
                .mapToObj(rule -> new Finding.Row(criteria.get(rule).name(), List.of(sign * multipliers[rule])))
                .toList();
    }

    /** Says how uncertain the criteria that may decide the optimum still are. */
    Optional<String> uncertainty() {
        List<String> parts = IntStream.range(0, criteria.size())
                .filter(index -> doubts.matters(index) && doubts.error(index) > 0)
                .mapToObj(index -> String.format(
                        Locale.ROOT,
                        "%s%s ± %.2g",
                        criteria.get(index).kind() == Kind.RELIABILITY ? "the beta of " : "",
                        criteria.get(index).name(),
                        Estimate.HALF_WIDTH_IN_ERRORS * doubts.error(index)))
                .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The search ended early, so the design is uncertain (95%, by the surrogates' own account): "
                                + String.join(", ", parts)
                                + ". It keeps clear of the limits to allow for that, and a better design may exist.");
    }

    /** Returns the criteria with an event that bind; a discrete design may have none, and then gets the nearest rule. */
    List<Integer> active() {
        double least =
                reliabilityRules().mapToDouble(this::cautiousReserve).min().orElse(0);
        return IntStream.range(0, criteria.size())
                .filter(index -> criteria.get(index).kind() == Kind.RELIABILITY
                        ? cautiousReserve(index) <= Math.max(ACTIVE, least)
                        : doubts.matters(index))
                .boxed()
                .toList();
    }

    private double cautiousReserve(int criterion) {
        return values[criteria.get(criterion).terms().get(0)]
                - optimum.problem().allowances()[criterion];
    }

    /** Far from the target the reserve is only an extrapolation, so the distance of the failure point stands in. */
    private Finding.Row betaRow(int criterion) {
        int term = criteria.get(criterion).terms().get(0);
        double target = criteria.get(criterion)
                .rule()
                .orElseThrow()
                .reliability()
                .orElseThrow()
                .beta();
        boolean near = Math.abs(values[term]) < Formulation.TRUSTED_RESERVE;
        double distance = pointsOf(term).stream()
                .mapToDouble(MathArrays::safeNorm)
                .findFirst()
                .orElse(Double.NaN);
        return new Finding.Row(
                criteria.get(criterion).name(),
                List.of(near ? target + values[term] : distance, near ? doubts.error(criterion) : Double.NaN, target));
    }

    private IntStream reliabilityRules() {
        return IntStream.range(0, criteria.size())
                .filter(index -> criteria.get(index).kind() == Kind.RELIABILITY);
    }

    private List<double[]> pointsOf(int term) {
        return failurePoints.getOrDefault(term, List.of());
    }
}

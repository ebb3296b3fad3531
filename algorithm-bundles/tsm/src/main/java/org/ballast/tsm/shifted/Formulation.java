package org.ballast.tsm.shifted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Event;
import org.ballast.api.problem.Goal;
import org.ballast.api.problem.Objective;
import org.ballast.api.problem.Problem;
import org.ballast.api.problem.Response;
import org.ballast.api.problem.Statistic;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.tail.Site;
import org.ballast.tsm.shifted.Criterion.Kind;

/** A problem taken apart into terms, which are the statistics to approximate, and criteria. The objective is the first. */
public final class Formulation {
    /** Up to this size a reserve is the difference of beta from its target; beyond, it is only an extrapolation. */
    public static final double TRUSTED_RESERVE = 0.5;

    /** How closely the boundary of a failing region is located, in the unit cube of the model's inputs. */
    private static final double BOUNDARY_TOLERANCE = 3e-3;

    private final Problem problem;
    private final Tolerances tolerances;
    private final Optional<Response> runningMargin;
    private final List<Function<Site, Approximation>> terms = new ArrayList<>();
    private final Map<Statistic, Integer> places = new LinkedHashMap<>();
    private final Map<Integer, Event> events = new LinkedHashMap<>();
    private final List<Criterion> criteria = new ArrayList<>();

    /**
     * The errors at which the search is content.
     *
     * @param beta the standard error of a reliability index
     * @param objective the share of the objective below which a gain is not worth a call
     */
    public record Tolerances(double beta, double objective) {}

    /** Takes the stand-in's running margin, if there is one, as a further way for every event on the model to happen. */
    public Formulation(Problem problem, Tolerances tolerances, Optional<Response> runningMargin) {
        this.problem = problem;
        this.tolerances = tolerances;
        this.runningMargin = runningMargin;
        addObjective(problem.objectives().get(0));
        for (Constraint rule : problem.constraints()) {
            rule.reliability().ifPresentOrElse(reliability -> addReliability(rule, reliability), () -> addRule(rule));
        }
        runningMargin.ifPresent(margin -> addRule(runsAtMedians(margin)));
    }

    public Problem problem() {
        return problem;
    }

    public List<Criterion> criteria() {
        return criteria;
    }

    /** Returns, by the place of its term, each event whose probability is bounded or read. */
    public Map<Integer, Event> events() {
        return events;
    }

    /** Returns the problem's statistics, as far as the terms' values tell them. */
    public Map<Statistic, Double> statistics(Terms approximations, Design design) {
        double[] values = approximations.statistics(approximations.values(design));
        Map<Statistic, Double> known = new LinkedHashMap<>();
        for (Criterion criterion : criteria) {
            criterion.rule().flatMap(Constraint::reliability).ifPresent(rule -> {
                double reserve = values[criterion.terms().get(0)];
                if (Math.abs(reserve) < TRUSTED_RESERVE) {
                    known.put(rule.failure(), StandardNormal.cdf(-rule.beta() - reserve));
                }
            });
        }
        problem.statistics().stream()
                .filter(places::containsKey)
                .forEach(statistic -> known.put(statistic, values[placeOf(statistic)]));
        return known;
    }

    Tolerances tolerances() {
        return tolerances;
    }

    List<Approximation> approximate(Site site) {
        return terms.stream().map(term -> term.apply(site)).toList();
    }

    private void addObjective(Objective objective) {
        List<Integer> read = placesOf(objective.goal().statistics());
        criteria.add(new Criterion(
                Kind.OBJECTIVE, read, (design, values) -> objective.cost(design, reader(values)), Optional.empty()));
    }

    private void addReliability(Constraint rule, Constraint.Reliability reliability) {
        int place = terms.size();
        events.put(place, reliability.failure().event());
        terms.add(site -> TailApproximation.reserve(orFailedCall(reliability.failure()), reliability.beta(), site));
        criteria.add(
                new Criterion(Kind.RELIABILITY, List.of(place), (design, values) -> -values[place], Optional.of(rule)));
    }

    private void addRule(Constraint rule) {
        Kind deterministic = rule.statistics().stream().anyMatch(Statistic::usesModel) ? Kind.COMPUTED : Kind.FREE;
        Criterion.Formula excess = new Criterion.Formula() {
            @Override
            public double value(Design design, double[] values) {
                return rule.excess(design, reader(values));
            }

            @Override
            public double size(Design design, double[] values) {
                return rule.largestTerm(design, reader(values));
            }
        };
        criteria.add(new Criterion(
                rule.isDeterministic() ? deterministic : Kind.STATISTICAL,
                placesOf(rule.statistics()),
                excess,
                Optional.of(rule)));
    }

    private List<Integer> placesOf(List<Statistic> statistics) {
        for (Statistic statistic : statistics) {
            if (places.putIfAbsent(statistic, terms.size()) == null) {
                if (statistic instanceof Statistic.Probability probability) {
                    events.put(terms.size(), probability.event());
                }
                terms.add(site -> approximate(statistic, site));
            }
        }
        return statistics.stream().map(this::placeOf).toList();
    }

    private int placeOf(Statistic statistic) {
        return Objects.requireNonNull(places.get(statistic));
    }

    private ToDoubleFunction<Statistic> reader(double[] values) {
        return statistic -> values[placeOf(statistic)];
    }

    private Approximation approximate(Statistic statistic, Site site) {
        if (statistic instanceof Statistic.Initial initial) {
            Site start = site.at(problem.initialDesign());
            return new InitialApproximation(approximate(initial.statistic(), start), start);
        }
        if (statistic instanceof Statistic.Probability probability) {
            return TailApproximation.probability(orFailedCall(probability), site);
        }
        if (statistic instanceof Statistic.Quantile quantile) {
            return TailApproximation.quantile(quantile, site);
        }
        Response response = statistic.responses().get(0);
        return statistic instanceof Statistic.Value
                ? ValueApproximation.of(response, site)
                : MomentApproximation.of(response, statistic instanceof Statistic.Variance, site);
    }

    private Event orFailedCall(Statistic.Probability probability) {
        if (runningMargin.isEmpty() || !probability.usesModel()) {
            return probability.event();
        }
        return new Event.AnyOf(List.of(probability.event(), new Event.Comparison(runningMargin.get(), false)));
    }

    private static Constraint runsAtMedians(Response margin) {
        Goal clearance = new Reading(margin.text(), List.of(new Statistic.Value(margin)));
        return new Constraint(
                margin.text(),
                clearance,
                false,
                new Reading("0", List.of()),
                OptionalDouble.of(BOUNDARY_TOLERANCE),
                Optional.empty());
    }

    /** The sum of some statistics. */
    private record Reading(String text, List<Statistic> statistics) implements Goal {
        @Override
        public double value(Design design, ToDoubleFunction<Statistic> values) {
            return statistics.stream().mapToDouble(values).sum();
        }
    }
}

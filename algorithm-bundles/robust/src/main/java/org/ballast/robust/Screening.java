package org.ballast.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;

/** The goals at many designs by one fit of the whole design space, and the local optima of that fit. */
final class Screening {
    private static final int DESIGNS = 256;
    private static final int STARTS = 8;
    private static final int MANY_VARIABLES = 15;
    private static final int CALLS_PER_BASIN = 8;
    private static final int RULE_SIZE = 64;
    private static final double RESOLVED_SHARE = 0.05;
    private static final double BASIN_DISTANCE = 0.1;

    private final Workshop shop;
    private final Goals goals;
    private final LocalModel model;
    private final NormalRule rule;
    private final double costSpread;
    private final List<Basin> starts;

    Screening(Workshop shop, Goals goals, LocalModel model) {
        this.shop = shop;
        this.goals = goals;
        this.model = model;
        UnitPoints source = UnitPoints.forIntegration(shop.search());
        rule = NormalRule.of(RULE_SIZE, goals.problem().mapping().dimension(), source);
        Columns positions = source.draw(DESIGNS, shop.scale().size());
        List<GoalValues> screened = shop.search()
                .workers()
                .map(
                        DESIGNS,
                        row -> analyse(shop.scale().design(positions.row(row))).values());
        double[] costs = screened.stream()
                .mapToDouble(GoalValues::cost)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        costSpread = costs.length == 0 ? 0 : costs[3 * costs.length / 4] - costs[costs.length / 4];
        double apart = Math.min(0.5, 0.1 + 0.05 * positions.width());
        starts = bestApart(screened, apart).stream()
                .limit(STARTS)
                .map(this::basin)
                .toList();
    }

    LocalModel model() {
        return model;
    }

    /** Returns the interquartile range of the cost over the design space. */
    double costSpread() {
        return costSpread;
    }

    /** Says whether the cost's errors at the best designs are small against its spread, or no basin can hide anyway. */
    boolean isResolved() {
        return leavesNoRoom()
                || starts.stream()
                                .mapToDouble(start -> start.errors().of(0))
                                .average()
                                .orElse(0)
                        <= RESOLVED_SHARE * costSpread;
    }

    /** Moments average over the inputs' scatter, so where that is wide there is room for only a few basins. */
    private boolean leavesNoRoom() {
        double[] reaches = new DesignEffect(goals.problem())
                .reaches(Subregion.whole(shop.scale().size()).centre());
        double room =
                Arrays.stream(reaches).map(reach -> Math.max(1, 0.5 / reach)).reduce(1, (all, one) -> all * one);
        return model.neighbourhood().coverage() >= CALLS_PER_BASIN * room;
    }

    /** Says whether many variables and a rough goal put the fit's optima in corners of which it knows nothing. */
    boolean isBlind() {
        return shop.scale().size() > MANY_VARIABLES
                && (!isResolved() || starts.stream().anyMatch(Basin::hasRoughRule));
    }

    /** Returns the outputs whose errors blur the best designs. */
    List<Integer> suspects() {
        List<Integer> suspects = new ArrayList<>();
        for (Basin start : starts) {
            DoubleStream rules = start.values().rules().stream().mapToDouble(each -> 0.1 * each.size());
            double[] allowed = DoubleStream.concat(DoubleStream.of(0.2 * RESOLVED_SHARE * costSpread), rules)
                    .toArray();
            suspects.addAll(start.errors().suspects(allowed));
        }
        return suspects.stream().distinct().toList();
    }

    /** Returns the distinct local optima that the best designs and the study's start lead to, the best first. */
    List<Basin> basins() {
        Basin given = basin(analyse(goals.problem().design().start()).values());

        List<Basin> all = new ArrayList<>(starts);
        all.add(given);
        List<GoalValues> optima = shop.search().workers().map(all.size(), index -> descend(all.get(index)));
        // The small rule finds basins, but is too coarse to rank near rivals.
        return bestApart(optima, BASIN_DISTANCE).stream()
                .map(optimum -> shop.integrator()
                        .analyse(goals, model.surface(), optimum.design())
                        .values())
                .sorted(GoalValues.BEST_FIRST)
                .map(this::basin)
                .toList();
    }

    private GoalValues descend(Basin start) {
        Analysis analysis = analyse(start.values().design());
        int variables = start.position().length;
        Subregion whole = Subregion.whole(variables);
        Caution caution =
                Caution.of(new Subregion(start.position(), whole.halfWidths()), new double[variables], start.errors());
        double[] margins = new double[goals.problem().constraints().size()];
        return new Subproblem(analysis, analysis.statistics(), margins)
                .solve(whole, caution)
                .values();
    }

    private List<GoalValues> bestApart(List<GoalValues> designs, double apart) {
        List<GoalValues> kept = new ArrayList<>();
        List<double[]> positions = new ArrayList<>();
        for (GoalValues values : designs.stream().sorted(GoalValues.BEST_FIRST).toList()) {
            double[] position = shop.scale().position(values.design());
            if (positions.stream().allMatch(other -> DesignScale.distance(position, other) > apart)) {
                kept.add(values);
                positions.add(position);
            }
        }
        return kept;
    }

    private Basin basin(GoalValues values) {
        Design design = values.design();
        Errors errors = shop.errors(
                model,
                analyse(design),
                statistics -> goals.at(design, statistics).figures());
        return new Basin(shop.scale().position(design), values, errors);
    }

    private Analysis analyse(Design design) {
        return Analysis.of(goals, model.surface(), rule, design);
    }
}

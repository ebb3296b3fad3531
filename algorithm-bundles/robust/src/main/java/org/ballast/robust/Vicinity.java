package org.ballast.robust;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ballast.api.problem.Design;

/** Where the inputs scatter widely, the calls at one optimum also show the optima around it, at no further call. */
final class Vicinity {
    private static final double WIDE_REACH = 0.1;

    private Vicinity() {}

    /** Returns the best optimum within the inputs' scatter, if it is clearly better than the forecast's own. */
    static Optional<double[]> betterOptimum(Workshop shop, Goals goals, Forecast<LocalModel> forecast) {
        double[] centre = forecast.optimum().position();
        double[] reaches = new DesignEffect(goals.problem()).reaches(centre);
        if (!forecast.optimum().feasible() || Arrays.stream(reaches).anyMatch(reach -> reach < WIDE_REACH)) {
            return Optional.empty();
        }
        Subregion box = new Subregion(centre, reaches);
        Surface surface = forecast.model().surface();
        double least = forecast.merit(shop.integrator()
                        .analyse(goals, surface, forecast.optimum().values().design())
                        .values())
                - shop.search().settings().get(RobustOptions.PRECISION) * forecast.costScale();
        Optional<double[]> best = Optional.empty();
        for (int side = 0; side < 2 * centre.length; side++) {
            double[] shares =
                    DoubleStream.generate(() -> 0.5).limit(centre.length).toArray();
            shares[side / 2] = side % 2 == 0 ? 0.25 : 0.75;
            double[] position = optimumFrom(box.at(shares), box, shop, goals, surface);
            double merit = forecast.merit(shop.integrator()
                    .analyse(goals, surface, shop.scale().design(position))
                    .values());
            best = merit < least ? Optional.of(position) : best;
            least = Math.min(least, merit);
        }
        return best;
    }

    private static double[] optimumFrom(double[] position, Subregion box, Workshop shop, Goals goals, Surface surface) {
        Design start = shop.scale().design(position);
        StatisticValues exact = shop.integrator().analyse(goals, surface, start).statistics();
        double[] margins = new double[goals.problem().constraints().size()];
        return shop.integrator()
                .subproblem(goals, surface, start, exact, margins)
                .solve(box)
                .position();
    }
}

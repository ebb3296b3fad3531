package org.ballast.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.optimization.SmoothProblem;
import org.ballast.numerics.optimization.Sqp;
import org.ballast.numerics.optimization.SqpOptions;

/** Finds where an earlier search ended from its calls alone: they lie closest together there. */
final class EarlierEnd {
    private static final int CANDIDATES = 100;

    /** The mean squared distance, for each input, within which calls are a cluster. Those of a survey are 2 apart. */
    private static final double CLOSE = 0.1;

    private EarlierEnd() {}

    /** Returns the position at which the inputs are centred on the densest cluster of known calls, if there is one. */
    static Optional<double[]> find(Workshop shop) {
        Subregion whole = Subregion.whole(shop.scale().size());
        Neighbourhood all = shop.sampling().neighbourhood(whole);
        List<double[]> places =
                all.places(IntStream.range(0, all.calls().inputs().size()).toArray());
        int[] axes = all.movingInputs();
        List<double[]> calls =
                places.stream().map(place -> Vectors.select(place, axes)).toList();
        return densest(calls, shop.coverCalls()).map(target -> {
            DesignEffect effect = new DesignEffect(shop.search().problem());
            SmoothProblem distance = positions -> all
                    .metric()
                    .place(Columns.ofRows(
                            all.calls().inputs().width(),
                            positions.stream().map(effect::medianInputs).toList()))
                    .stream()
                    .map(place ->
                            SmoothProblem.Values.of(InputMetric.squaredDistance(Vectors.select(place, axes), target)))
                    .toList();
            SqpOptions options = SqpOptions.defaults().withTolerance(1e-4).withMostEvaluations(50 * (axes.length + 1));
            return Sqp.minimize(distance, whole.lower(), whole.upper(), whole.centre(), options)
                    .point();
        });
    }

    private static Optional<double[]> densest(List<double[]> calls, int members) {
        Optional<double[]> densest = Optional.empty();
        double least = CLOSE * calls.get(0).length;
        for (int row = 0; row < calls.size() && calls.size() >= members; row += 1 + calls.size() / CANDIDATES) {
            int[] nearest = InputMetric.nearest(calls.get(row), calls, members);
            double width = InputMetric.squaredDistance(calls.get(row), calls.get(nearest[members - 1]));
            if (width < least) {
                least = width;
                double[] middle = new double[calls.get(row).length];
                Arrays.stream(nearest).forEach(member -> Vectors.add(middle, 1.0 / members, calls.get(member)));
                densest = Optional.of(middle);
            }
        }
        return densest;
    }
}

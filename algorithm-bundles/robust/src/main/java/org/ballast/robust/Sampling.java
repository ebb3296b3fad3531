package org.ballast.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Results;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Search;
import org.ballast.numerics.StandardNormal;

/** Spends model calls on a subregion, where the known ones leave gaps. */
final class Sampling {
    private static final int PROBES = 512;
    private static final int CANDIDATES_PER_POINT = 5;

    /** With one or two random variables the calls can afford to see the tails, where a peak may make most of a variance. */
    private static final double WIDENING_OF_FEW = 1.8;

    private final Problem problem;
    private final DesignScale scale;
    private final Archive archive;
    private final UnitPoints source;
    private final Columns probeShares;

    Sampling(Search search, Archive archive) {
        problem = search.problem();
        scale = new DesignScale(problem.design());
        this.archive = archive;
        source = new UnitPoints(
                search.plugins(),
                search.settings().get(RobustOptions.SAMPLER),
                search.random().split("sample"));
        probeShares = UnitPoints.forIntegration(search).draw(PROBES, width());
    }

    private int width() {
        return scale.size() + problem.mapping().dimension();
    }

    Neighbourhood neighbourhood(Subregion region) {
        return new Neighbourhood(problem.model(), typicalInputs(region), archive.successes());
    }

    Columns typicalInputs(Subregion region) {
        return inputsOf(points(region, probeShares));
    }

    /** Runs a fair sample at one design. */
    Results at(Design design, int count) {
        Columns shares =
                source.draw(archive.affordable(count), problem.mapping().dimension());
        return archive.evaluate(Points.at(design, StandardNormal.fromUnit(shares)));
    }

    /**
     * Runs so many more points, or as many as the budget allows. Each is the best of a few: the farthest from all others,
     * and the nearest to where the last fits missed.
     *
     * @return false if most of them failed
     */
    boolean add(Subregion region, int wanted, Roughness roughness) {
        int count = archive.affordable(wanted);
        if (count <= 0) {
            return true;
        }
        Neighbourhood around = neighbourhood(region);
        List<double[]> taken = new ArrayList<>(around.places(around.trainingRows(0, Integer.MAX_VALUE)));
        // A first sample is spread well as it is drawn.
        int choices = taken.isEmpty() ? 1 : CANDIDATES_PER_POINT;
        Points pool = points(region, source.draw(count * choices, width()));
        List<double[]> places = around.metric().place(inputsOf(pool));
        List<double[]> judged = around.places(roughness.rows());
        double[] weights = places.stream()
                .mapToDouble(place -> roughness.weight(place, judged))
                .toArray();
        int[] chosen = new int[count];
        for (int point = 0; point < count; point++) {
            chosen[point] = IntStream.range(point * choices, (point + 1) * choices)
                    .boxed()
                    .max(Comparator.comparingDouble(row -> weights[row] * gap(places.get(row), taken)))
                    .orElseThrow();
            taken.add(places.get(chosen[point]));
        }
        List<Design> designs =
                Arrays.stream(chosen).mapToObj(pool.designs()::get).toList();
        return 3
                        * archive.evaluate(new Points(designs, pool.normals().select(chosen)))
                                .failures()
                <= 2 * count;
    }

    /** Distances are discounted far from the middle, or the rim, which has little probability, would always win. */
    private static double gap(double[] place, List<double[]> taken) {
        double nearest = taken.stream()
                .mapToDouble(other -> InputMetric.squaredDistance(place, other))
                .min()
                .orElse(0);
        double meanSquare = InputMetric.squaredDistance(place, new double[place.length]) / place.length;
        return nearest / (1 + meanSquare);
    }

    private Points points(Subregion region, Columns shares) {
        boolean whole = region.isWhole();
        List<Design> designs = new ArrayList<>();
        for (int row = 0; row < shares.size(); row++) {
            double[] position = region.at(shares.row(row));
            // A survey by logarithms alone would all but skip the upper half of a wide range.
            designs.add(whole && row % 3 == 2 ? problem.design().fromUnit(position) : scale.design(position));
        }
        double[][] normals = new double[problem.mapping().dimension()][];
        double widening = normals.length <= 2 ? WIDENING_OF_FEW : NormalRule.widening(normals.length);
        for (int axis = 0; axis < normals.length; axis++) {
            normals[axis] = Arrays.stream(shares.column(scale.size() + axis))
                    .map(share -> widening * StandardNormal.quantile(share))
                    .toArray();
        }
        return new Points(designs, Columns.of(shares.size(), normals));
    }

    private Columns inputsOf(Points points) {
        return problem.mapping().realize(points).modelInputs();
    }
}

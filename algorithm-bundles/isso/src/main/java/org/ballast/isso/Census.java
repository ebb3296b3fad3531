package org.ballast.isso;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.RandomStream;
import org.ballast.numerics.averaging.AdmissibleDesigns;
import org.ballast.numerics.averaging.AugmentedDensity;
import org.ballast.numerics.averaging.AverageProblem;
import org.ballast.numerics.averaging.CommonSample;
import org.ballast.numerics.averaging.Minimum;
import org.ballast.numerics.averaging.UnitCube;

/**
 * Finds where rare failures are fewest, from designs that each meet a sample of their own (Khalid and Bansal 2024, section
 * 3). A small common sample holds no rare event, so the design that is best on it may lie in quite another basin.
 */
final class Census {
    private static final int DESIGNS_PER_VARIABLE = 400;
    private static final int MOST_DESIGNS = 2000;
    private static final int CENTRES = 200;
    private static final int NEIGHBOURHOODS = 10;
    private static final int MOST_PROBES_PER_DESIGN = 50;

    private final AverageProblem problem;
    private final AdmissibleDesigns designs;
    private final AugmentedDensity density;
    private final RandomStream random;
    private final List<double[]> units = new ArrayList<>();
    private final List<AugmentedDensity.Point> points = new ArrayList<>();

    /** The designs nearest to a centre, and their average cost. */
    private record Neighbourhood(double[] centre, List<double[]> members, double cost) {}

    Census(AverageProblem problem, AdmissibleDesigns designs) {
        this.problem = problem;
        this.designs = designs;
        this.density = new AugmentedDensity(problem, problem.on(CommonSample.medians(problem.dimension())));
        this.random = problem.search().random().split("census");
    }

    /** Returns the middle of the best neighbourhood, unless the objective or the budget allows no census. */
    List<Minimum> starts() {
        int count =
                Math.min(MOST_DESIGNS, DESIGNS_PER_VARIABLE * problem.space().size());
        if (problem.shape().augmentationMisfit().isPresent() || density.affordable() < 10L * count) {
            return List.of();
        }
        List<double[]> boxWide = designs.draw(count);
        evaluate(boxWide);
        List<double[]> kept = withinBestQuarter(ranked(boxWide), count);
        evaluate(kept);
        List<double[]> members = ranked(kept.isEmpty() ? boxWide : kept).get(0).members();
        // The centroid itself may break a constraint.
        double[] middle = members.get(new KdTree(members).nearest(UnitCube.centroid(members)));
        return List.of(Minimum.at(problem.unevaluated(middle)));
    }

    private void evaluate(List<double[]> fresh) {
        points.addAll(density.sample(fresh, random.split(units.size())));
        units.addAll(fresh);
        density.updateShift();
    }

    private List<Neighbourhood> ranked(List<double[]> centres) {
        KdTree tree = new KdTree(units);
        return centres.stream()
                .limit(CENTRES)
                .map(centre -> neighbourhood(centre, tree.nearest(centre, units.size() / NEIGHBOURHOODS)))
                .sorted(Comparator.comparingDouble(Neighbourhood::cost))
                .toList();
    }

    private Neighbourhood neighbourhood(double[] centre, int[] near) {
        double cost = IntStream.of(near)
                .mapToDouble(index -> density.weight(points.get(index)))
                .average()
                .orElseThrow();
        return new Neighbourhood(centre, IntStream.of(near).mapToObj(units::get).toList(), cost);
    }

    private List<double[]> withinBestQuarter(List<Neighbourhood> ranked, int count) {
        KdTree centres = new KdTree(ranked.stream().map(Neighbourhood::centre).toList());
        return Stream.generate(() -> designs.draw(count))
                .limit(MOST_PROBES_PER_DESIGN)
                .flatMap(List::stream)
                .filter(probe -> centres.nearest(probe) < ranked.size() / 4)
                .limit(count)
                .toList();
    }
}

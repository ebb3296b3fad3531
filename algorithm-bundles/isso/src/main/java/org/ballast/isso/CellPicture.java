package org.ballast.isso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.search.Picture;
import org.ballast.api.search.Solution;
import org.ballast.numerics.averaging.Pictures;

/** The picture of a search: its points, in the plane the Voronoi cells that it kept, and the optima. */
final class CellPicture {
    static final int MOST_SITES = 1200;

    private static final int MOST_CELLS = 600;

    /** Points of the unit cube, and the indices of those whose cells are kept. */
    record Snapshot(List<double[]> sites, int[] kept) {}

    private CellPicture() {}

    static Picture of(DesignSpace space, Snapshot snapshot, Solution solution) {
        List<double[]> sites = snapshot.sites();
        List<Picture.Layer> layers = new ArrayList<>();
        layers.add(Pictures.layer("designs", Picture.Mark.POINTS, space, Pictures.thinned(sites, MOST_SITES)));
        List<Integer> kept =
                Pictures.thinned(Arrays.stream(snapshot.kept()).boxed().toList(), MOST_CELLS);
        if (space.size() == 2 && space.isContinuous() && !kept.isEmpty()) {
            PlanarCells cells = new PlanarCells(sites);
            kept.forEach(
                    site -> layers.add(Pictures.layer("kept cells", Picture.Mark.OUTLINE, space, cells.outline(site))));
        } else {
            layers.add(Pictures.layer(
                    "kept designs",
                    Picture.Mark.POINTS,
                    space,
                    kept.stream().map(sites::get).toList()));
        }
        List<double[]> optima = Stream.concat(Stream.of(solution.best()), solution.alternatives().stream())
                .map(optimum -> space.toUnit(optimum.design()))
                .toList();
        layers.add(Pictures.layer("result", Picture.Mark.POINTS, space, optima));
        return Pictures.of("Voronoi cells that the search kept", space, layers);
    }
}

package org.ballast.robust;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.search.Picture;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;

/** The record of a search: it reports each step, and draws the path afterwards. */
final class Trail {
    private static final int MOST_POINTS = 500;

    private final Search search;
    private final Archive archive;
    private final List<List<Design>> paths = new ArrayList<>();
    private final List<List<Design>> boxes = new ArrayList<>();

    Trail(Search search, Archive archive) {
        this.search = search;
        this.archive = archive;
    }

    /** Returns a new path, to which the caller adds its designs. */
    List<Design> newPath() {
        List<Design> path = new ArrayList<>();
        paths.add(path);
        return path;
    }

    void addSubregion(Subregion box) {
        DesignScale scale = new DesignScale(search.problem().design());
        boxes.add(List.of(scale.design(box.lower()), scale.design(box.upper())));
    }

    /** Adds the calls made and the picture of the search to a solution. */
    Solution complete(Solution solution, Hint... learned) {
        List<Hint> hints = new ArrayList<>(solution.hints());
        hints.add(archive.all());
        hints.addAll(List.of(learned));
        List<Design> sampled = archive.designs().stream().distinct().toList();
        List<Picture.Layer> layers = new ArrayList<>();
        layers.add(layer(
                "designs sampled",
                Picture.Mark.POINTS,
                sampled.subList(Math.max(0, sampled.size() - MOST_POINTS), sampled.size())));
        boxes.forEach(corners -> layers.add(layer("subregions", Picture.Mark.OUTLINE, corners)));
        paths.forEach(path -> layers.add(layer("path", Picture.Mark.LINE, path)));
        layers.add(layer("result", Picture.Mark.POINTS, List.of(solution.best().design())));
        List<String> axes = search.problem().design().variables().stream()
                .map(DesignVariable::name)
                .toList();
        return solution.withHints(hints).withPictures(List.of(new Picture("The search in design space", axes, layers)));
    }

    private Picture.Layer layer(String name, Picture.Mark mark, List<Design> designs) {
        List<double[]> rows = designs.stream().map(Design::toArray).toList();
        return new Picture.Layer(
                name, mark, Columns.ofRows(search.problem().design().size(), rows));
    }
}

package org.ballast.kernel.evaluation;

import java.util.List;
import org.ballast.api.evaluation.Block;
import org.ballast.api.problem.Points;

/** The way by which blocks of points reach a model. It enters the calls in the job's ledger. */
interface Route {
    /** What is kept of a block, and how many of its points failed. */
    record Summarized<T>(T summary, int failures) {}

    /** Returns about how many points should go out together. */
    int wavePoints();

    <T> List<Summarized<T>> evaluate(List<Block<T>> wave);

    /** Makes a block's points. */
    static Points pointsOf(Block<?> block) {
        Points points = block.points().get();
        if (points.size() != block.size()) {
            throw new IllegalArgumentException(
                    "a block of size " + block.size() + " made " + points.size() + " points");
        }
        return points;
    }
}

package org.ballast.sdd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.LeastSquares;

/** Enlarges a shape model by the moves that lower its squared error most for their cost. */
final class Growth {
    /** A large model takes several moves at a time, one for so many of its parameters. */
    private static final int PARAMETERS_PER_MOVE = 10;

    private static final double LEAST_SHARE_OF_BEST = 0.2;

    private static final double TILT = 1e-5;

    private final Limits limits;
    private final ModelOnSample seeds;

    private record Rated(Move move, double worth) {}

    Growth(Sample sample, Limits limits) {
        this.limits = limits;
        List<Shape> shapes = new ArrayList<>();
        for (int input = 0; input < sample.inputs().width(); input++) {
            for (int order = 1; order <= Math.min(TermMoves.HIGHEST_SEED, limits.degreeOf(input)); order++) {
                shapes.add(Shape.seed(input, order));
            }
        }
        seeds = new ModelOnSample(ShapeModel.constant().withShapes(shapes), sample);
    }

    /** Returns the larger model with its new parts at zero; empty if nothing helps. It uses up the linearization's span. */
    Optional<ShapeModel> grow(Linearization current) {
        LeastSquares span = current.span();
        List<Move> moves = new ArrayList<>(ShapeMoves.of(current, limits));
        moves.addAll(new TermMoves(current.fitted(), seeds, limits).propose(span.residuals()));
        // Different moves often span the same; the tilt lets the earlier win, where rounding would else decide.
        List<Rated> ranked = IntStream.range(0, moves.size())
                .mapToObj(index -> new Rated(moves.get(index), worth(moves.get(index), span) * (1 - TILT * index)))
                .filter(rated -> rated.worth() > 0)
                .sorted(Comparator.comparingDouble(rated -> -rated.worth()))
                .toList();
        ShapeModel model = current.fitted().model().withShapes(seeds.model().shapes());
        int wanted = 1 + current.parameters() / PARAMETERS_PER_MOVE;
        int taken = 0;
        for (Rated rated : ranked) {
            if (taken == wanted
                    || rated.worth() < LEAST_SHARE_OF_BEST * ranked.get(0).worth()) {
                break;
            }
            if (worth(rated.move(), span) > 0.7 * rated.worth()
                    && span.add(rated.move().column())) {
                model = rated.move().change().apply(model);
                taken++;
            }
        }
        return taken == 0 ? Optional.empty() : Optional.of(model.withoutUnusedShapes());
    }

    private static double worth(Move move, LeastSquares span) {
        double length = Vectors.dot(move.column(), move.column());
        double unexplained = length;
        for (int column = 0; column < span.size(); column++) {
            double overlap = Vectors.dot(span.direction(column), move.column());
            unexplained -= overlap * overlap;
        }
        double overlap = Vectors.dot(span.residuals(), move.column());
        return unexplained > 1e-9 * length ? overlap * overlap / (unexplained * move.cost()) : 0;
    }
}

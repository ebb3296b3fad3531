package org.ballast.kernel.evaluation;

import java.util.List;
import org.ballast.api.problem.Points;

/**
 * Cuts points into slices for the threads. The cut follows the measured cost of a point, which cannot change a result
 * because a point's outputs do not depend on its batch. Thread-safe.
 */
final class Dispatcher {
    private static final int MOST_ROWS = 2048;
    private static final int FEWEST_ROWS_FOR_MEMORY = 16;
    private static final int MOST_VALUES = 1 << 21;
    /** Handing a slice to another thread costs some tens of microseconds. */
    private static final double NANOS_WORTH_SHARING = 200_000;

    /** Slower points may differ in their time, so they go out one by one; quicker ones gain more from long slices. */
    private static final double NANOS_OF_A_SLOW_POINT = 5_000_000;

    private final PointEvaluation evaluation;
    private final WorkerPool pool;
    private final int mostRows;
    private volatile double nanosPerPoint = NANOS_WORTH_SHARING;

    Dispatcher(PointEvaluation evaluation, WorkerPool pool) {
        this.evaluation = evaluation;
        this.pool = pool;
        this.mostRows =
                Math.max(FEWEST_ROWS_FOR_MEMORY, Math.min(MOST_ROWS, MOST_VALUES / evaluation.valuesPerPoint()));
    }

    WorkerPool pool() {
        return pool;
    }

    /** Says whether so many points take long enough for several threads to gain anything. */
    boolean worthSharing(long points) {
        return pool.threads() > 1 && points * nanosPerPoint >= NANOS_WORTH_SHARING;
    }

    /** Evaluates the points; {@code alone} says that the other threads have no blocks of their own. */
    EvaluatedPoints evaluate(Points points, boolean alone) {
        int most = alone && pool.threads() > 1 ? sharedRows(points.size()) : mostRows;
        if (points.size() <= most) {
            return timed(points);
        }
        // Slices are even, because a model that works in columns gains little from a short last one.
        int slices = (points.size() + most - 1) / most;
        int rows = (points.size() + slices - 1) / slices;
        List<EvaluatedPoints> evaluated = pool.map(
                (points.size() + rows - 1) / rows,
                slice -> timed(points.slice(slice * rows, Math.min(points.size(), (slice + 1) * rows))));
        return EvaluatedPoints.join(points, evaluated);
    }

    private int sharedRows(int points) {
        if (nanosPerPoint >= NANOS_OF_A_SLOW_POINT) {
            return 1;
        }
        double evenly = Math.ceil((double) points / pool.threads());
        return (int) Math.max(1, Math.min(mostRows, Math.max(evenly, NANOS_WORTH_SHARING / nanosPerPoint)));
    }

    private EvaluatedPoints timed(Points points) {
        pool.stopIfInterrupted();
        long start = System.nanoTime();
        EvaluatedPoints evaluated = evaluation.evaluate(points);
        nanosPerPoint = Math.max(1, (double) (System.nanoTime() - start) / Math.max(1, points.size()));
        return evaluated;
    }
}

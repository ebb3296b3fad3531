package org.ballast.numerics.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.Vectors;

/**
 * A fit's error at new points, and what to tell the user about it.
 *
 * <p>Closed-form leave-one-out residuals flatter a fit whose terms or hyperparameters were chosen on the same points, or
 * whose points have near twins. So 10 or 20 parts of the points are held out in turn, twins together, and the whole method
 * runs again without them. For many points only some parts are, and the ratio of their errors to their closed-form ones is
 * carried over to the rest. With fewer points a fit is worse, so the estimate leans to the safe side.
 *
 * @param error the mean squared error over the variance of the outputs
 * @param optimism how many times that exceeds the closed-form error; at least 1
 */
public record Validation(double error, double optimism, List<String> warnings) {
    private static final int FEWEST_FOLDS = 10;
    private static final int MOST_FOLDS = 20;
    private static final int MOST_POINTS_FOR_FINE_FOLDS = 100;
    /** A run costs about the square of the number of points, and together they may cost this much. */
    private static final double WORK = 200_000;

    private static final double TWIN_SHARE_OF_SPACING = 0.05;
    private static final double FEW_TWINS = 0.9;
    private static final double ROUNDING = 1e-30;

    /** A whole method of fitting, with all its choices. */
    public interface Method {
        /** Fits the points, and returns its standardized predictions at the held-out inputs. */
        double[] predict(TrainingPoints training, Columns heldOut);
    }

    /** Validates a method, given the standardized leave-one-out residuals of its fit to all points. */
    public static Validation of(PreparedData data, double[] residuals, Method method, RandomStream random) {
        double closedForm = Vectors.meanSquare(residuals);
        double error = 0;
        if (data.outputDeviation() > 0) {
            error = Math.max(closedForm, heldOutError(data.points(), residuals, method, random));
        }
        double noise = data.points().totalScatter() / data.source().outputs().length;
        double optimism = Math.max(1, error / (closedForm + ROUNDING));
        return new Validation(error + noise, optimism, FitWarnings.of(data, error + noise));
    }

    private static double heldOutError(TrainingPoints points, double[] residuals, Method method, RandomStream random) {
        RowGroups twins = twins(points);
        int folds = Math.min(points.size() > MOST_POINTS_FOR_FINE_FOLDS ? FEWEST_FOLDS : MOST_FOLDS, twins.count());
        double runs = Math.min(folds, Math.max(WORK / points.size() / points.size(), 1));
        int[] place = Ordering.shuffled(twins.count(), random);
        int[] foldOfPoint = Arrays.stream(twins.groupOfRow())
                .map(group -> place[group] % folds)
                .toArray();
        double squares = 0;
        double closedFormSquares = 0;
        int count = 0;
        for (int fold = 0; fold < runs; fold++) {
            int[] held = members(foldOfPoint, fold, true);
            TrainingPoints test = points.select(held);
            double[] misses = method.predict(points.select(members(foldOfPoint, fold, false)), test.inputs());
            Vectors.add(misses, -1, test.outputs());
            squares += Vectors.dot(misses, misses);
            closedFormSquares += held.length * Vectors.meanSquare(Vectors.select(residuals, held));
            count += held.length;
        }
        if (twins.count() < FEW_TWINS * points.size()) {
            return squares / count;
        }
        return squares / count * (Vectors.meanSquare(residuals) + ROUNDING) / (closedFormSquares / count + ROUNDING);
    }

    /** Gathers points that are far closer than evenly spread ones would be, unless too few groups would be left. */
    private static RowGroups twins(TrainingPoints points) {
        double spacing = Math.pow(points.size(), -1.0 / points.width());
        RowGroups twins = RowGroups.within(TWIN_SHARE_OF_SPACING * spacing, points.scaledInputs());
        return twins.count() > 2 ? twins : RowGroups.within(-1, points.scaledInputs());
    }

    private static int[] members(int[] foldOfPoint, int fold, boolean inside) {
        return IntStream.range(0, foldOfPoint.length)
                .filter(point -> (foldOfPoint[point] == fold) == inside)
                .toArray();
    }
}

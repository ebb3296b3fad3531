package org.example.plugin;

import java.util.Arrays;
import org.ballast.api.Columns;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.TrainingData;

/** A fit of {@link InverseDistance}. Distances are in shares of each input's range, so that units do not matter. */
record WeightedMean(TrainingData data, double[] ranges, double power) implements Fit {
    /** Keeps a distance finite, however far outside the data a point lies. */
    private static final double FARTHEST = 1e100;

    @Override
    public double[] predict(Columns inputs) {
        double[] predictions = new double[inputs.size()];
        Arrays.setAll(predictions, row -> mean(distances(inputs.row(row))));
        return predictions;
    }

    @Override
    public double[] leaveOneOutResiduals() {
        double[] residuals = new double[data.outputs().length];
        for (int row = 0; row < residuals.length; row++) {
            double[] toOthers = Arrays.stream(distances(data.inputs().row(row)))
                    .map(distance -> distance == 0 ? Double.POSITIVE_INFINITY : distance)
                    .toArray();
            residuals[row] = data.outputs()[row] - mean(toOthers);
        }
        return residuals;
    }

    @Override
    public double leaveOneOutError() {
        double average = Arrays.stream(data.outputs()).average().orElseThrow();
        double spread = Arrays.stream(data.outputs())
                .map(output -> Math.pow(output - average, 2))
                .sum();
        double misses = Arrays.stream(leaveOneOutResiduals())
                .map(residual -> residual * residual)
                .sum();
        return spread > 0 ? misses / spread : 0;
    }

    @Override
    public String description() {
        return "inverse distances to the power " + power;
    }

    private double[] distances(double[] point) {
        double[] squares = new double[data.outputs().length];
        for (int input = 0; input < ranges.length; input++) {
            double[] column = data.inputs().column(input);
            for (int row = 0; ranges[input] > 0 && row < squares.length; row++) {
                double share = Math.min(FARTHEST, Math.abs(point[input] - column[row]) / ranges[input]);
                squares[row] += share * share;
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    private double mean(double[] distances) {
        double nearest = Arrays.stream(distances).min().orElseThrow();
        double sum = 0;
        double weights = 0;
        for (int row = 0; row < distances.length; row++) {
            double weight = distances[row] == nearest ? 1 : Math.pow(nearest / distances[row], power);
            sum += weight * data.outputs()[row];
            weights += weight;
        }
        return sum / weights;
    }
}

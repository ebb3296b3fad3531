package org.ballast.estimators.tangent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.numerics.SampleStatistics;
import org.ballast.numerics.Vectors;

/**
 * Some of the directions of an orthonormal basis of normal space: the cosines of the discrete cosine transform along
 * each random vector. The response to a sampled process or field depends on a narrow band of them, so that a gradient
 * in this basis takes a fraction of the calls. Immutable.
 */
final class CosineBasis {
    /** The gradients seen so far show the band only roughly, so their energy is averaged over so many neighbours. */
    private static final int SMOOTHING = 5;

    private static final double LEAST_OF_MEAN_ENERGY = 0.3;

    private final int dimension;
    private final List<Wave> waves;

    /** The cosine with so many half periods along the vector that begins at a coordinate. */
    private record Wave(int firstCoordinate, double[] cosines, int halfPeriods) {
        void addTo(double[] point, double amount) {
            int length = cosines.length / 4;
            double amplitude = amount * Math.sqrt((halfPeriods == 0 ? 1.0 : 2.0) / length);
            int phase = halfPeriods;
            for (int element = 0; element < length; element++) {
                point[firstCoordinate + element] += amplitude * cosines[phase];
                phase += 2 * halfPeriods;
                phase -= phase >= cosines.length ? cosines.length : 0;
            }
        }
    }

    private CosineBasis(int dimension, List<Wave> waves) {
        this.dimension = dimension;
        this.waves = waves;
    }

    /** Returns the whole basis for random variables of these sizes. */
    static CosineBasis whole(List<Integer> sizes) {
        List<Wave> waves = new ArrayList<>();
        for (int size : sizes) {
            double[] cosines = new double[4 * size];
            Arrays.setAll(cosines, phase -> Math.cos(Math.PI * phase / (2 * size)));
            int firstCoordinate = waves.size();
            for (int halfPeriods = 0; halfPeriods < size; halfPeriods++) {
                waves.add(new Wave(firstCoordinate, cosines, halfPeriods));
            }
        }
        return new CosineBasis(waves.size(), waves);
    }

    int size() {
        return waves.size();
    }

    /** Returns the directions that are not faint, given an energy for each. */
    CosineBasis band(double[] energies) {
        double[] smoothed = new double[energies.length];
        Arrays.setAll(
                smoothed,
                index -> Arrays.stream(
                                energies,
                                Math.max(0, index - SMOOTHING),
                                Math.min(energies.length, index + SMOOTHING + 1))
                        .average()
                        .orElseThrow());
        double least = LEAST_OF_MEAN_ENERGY * SampleStatistics.mean(energies);
        List<Wave> kept = IntStream.range(0, size())
                .filter(index -> smoothed[index] >= least)
                .mapToObj(waves::get)
                .toList();
        return new CosineBasis(dimension, kept);
    }

    /** Returns a point moved along one direction. */
    double[] moved(double[] point, int direction, double distance) {
        double[] moved = point.clone();
        waves.get(direction).addTo(moved, distance);
        return moved;
    }

    /** Returns the vector that has these coefficients. */
    double[] combine(double[] coefficients) {
        double[] sum = new double[dimension];
        for (int direction = 0; direction < coefficients.length; direction++) {
            waves.get(direction).addTo(sum, coefficients[direction]);
        }
        return sum;
    }

    /** Returns the part of a vector that these directions do not span. */
    double[] remainder(double[] vector) {
        double[] origin = new double[dimension];
        double[] coefficients = new double[size()];
        Arrays.setAll(coefficients, direction -> Vectors.dot(moved(origin, direction, 1), vector));
        return Vectors.plus(vector, -1, combine(coefficients));
    }
}

package org.example.sora;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Vector arithmetic. No method changes its arguments. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(axis -> first[axis] * second[axis])
                .sum();
    }

    /** Returns {@code first + factor * second}. */
    static double[] plus(double[] first, double factor, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(axis -> first[axis] + factor * second[axis])
                .toArray();
    }

    static double[] times(double[] vector, double factor) {
        return Arrays.stream(vector).map(value -> factor * value).toArray();
    }

    static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Stretches a vector, and turns it round if the length is negative. */
    static double[] withLength(double[] vector, double length) {
        return times(vector, length / length(vector));
    }

    static double largestMagnitude(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }
}

package org.ballast.numerics.reliability;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.Vectors;

/**
 * A density that departs from the standard normal one along a few axes only, so that a draw costs little more than its
 * normal numbers however intricate the density is there.
 *
 * @param axes orthogonal and of unit length
 * @param within the density of the coordinates along the axes
 */
public record SubspaceDensity(List<double[]> axes, ImportanceMixture within) implements SamplingDensity {
    public SubspaceDensity {
        axes = List.copyOf(axes);
    }

    @Override
    public Columns draw(int size, RandomStream random) {
        Columns wanted = within.draw(size, random);
        Columns noise = random.normals(size, axes.get(0).length);
        Columns present = coordinates(noise);
        double[][] moves = new double[axes.size()][];
        Arrays.setAll(moves, axis -> Vectors.plus(wanted.column(axis), -1, present.column(axis)));
        double[][] columns = new double[noise.width()][];
        double[] components = new double[axes.size()];
        for (int coordinate = 0; coordinate < columns.length; coordinate++) {
            for (int axis = 0; axis < components.length; axis++) {
                components[axis] = axes.get(axis)[coordinate];
            }
            columns[coordinate] = noise.column(coordinate).clone();
            Vectors.combine(columns[coordinate], 1, components, moves);
        }
        return Columns.of(size, columns);
    }

    @Override
    public double[] weights(Columns points) {
        return within.weights(coordinates(points));
    }

    /** Returns the coordinates of a point along the axes. */
    public double[] coordinates(double[] point) {
        return axes.stream().mapToDouble(axis -> Vectors.dot(axis, point)).toArray();
    }

    private Columns coordinates(Columns points) {
        double[][] columns = new double[points.width()][];
        Arrays.setAll(columns, points::column);
        double[][] coordinates = new double[axes.size()][points.size()];
        for (int axis = 0; axis < coordinates.length; axis++) {
            Vectors.combine(coordinates[axis], 1, axes.get(axis), columns);
        }
        return Columns.of(points.size(), coordinates);
    }
}

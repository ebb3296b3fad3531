package org.ballast.numerics.tail;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.StandardNormal;

/** One fixed low-discrepancy sample of normal space, so that estimates change smoothly from design to design. */
public final class NormalPoints {
    private final IntFunction<Columns> unitSample;
    private Columns drawn;

    /** Takes a sampler for which a smaller sample is the beginning of a larger one. */
    public NormalPoints(IntFunction<Columns> unitSample) {
        this.unitSample = unitSample;
        drawn = unitSample.apply(0);
    }

    /** Takes independent points in place of even ones. */
    public static NormalPoints independent(int dimension, RandomStream random) {
        return new NormalPoints(size -> {
            double[][] shares = new double[dimension][];
            Arrays.setAll(
                    shares,
                    axis -> DoubleStream.generate(random.split(axis)::nextDouble)
                            .limit(size)
                            .toArray());
            return Columns.of(size, shares);
        });
    }

    public int dimension() {
        return drawn.width();
    }

    public Columns first(int size) {
        if (size > drawn.size()) {
            drawn = StandardNormal.fromUnit(unitSample.apply(size));
        }
        return drawn.slice(0, size);
    }
}

package org.ballast.seismic.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

class FourierTransformTest {
    @Property(tries = 40, seed = "1")
    void agreesWithCommonsMathAndComesBack(@ForAll long seed, @ForAll @IntRange(min = 2, max = 11) int bits) {
        Random random = new Random(seed);
        int length = 1 << bits;
        double[] real = random.doubles(length, -1, 1).toArray();
        double[] imaginary = random.doubles(length, -1, 1).toArray();
        double[][] expected = {real.clone(), imaginary.clone()};
        FastFourierTransformer.transformInPlace(expected, DftNormalization.STANDARD, TransformType.FORWARD);
        FourierTransform transform = new FourierTransform(length);
        double[][] realLines = inOneLane(real);
        double[][] imaginaryLines = inOneLane(imaginary);

        transform.forward(realLines, imaginaryLines);
        assertThat(firstLane(realLines, 1)).containsExactly(expected[0], within(1e-9));
        assertThat(firstLane(imaginaryLines, 1)).containsExactly(expected[1], within(1e-9));

        realLines = inOneLane(real);
        imaginaryLines = new double[length][1];
        transform.forward(realLines, imaginaryLines);
        assertThat(firstLane(transform.realSignals(realLines, imaginaryLines), length))
                .containsExactly(real, within(1e-9));
    }

    private static double[][] inOneLane(double[] signal) {
        return Arrays.stream(signal).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }

    private static double[] firstLane(double[][] columns, int divisor) {
        return Arrays.stream(columns).mapToDouble(column -> column[0] / divisor).toArray();
    }
}

package org.ballast.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ballast.api.distribution.Distribution;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.OrthonormalPolynomials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Here and not beside the class, since the real laws come from a bundle that builds on the numerics. */
class OrthonormalPolynomialsTest {
    private static double value(OrthonormalPolynomials polynomials, int degree, double argument) {
        return polynomials.values(new double[] {argument}, degree)[degree][0];
    }

    @Property(tries = 10, seed = "1")
    void areTheClassicalFamiliesForTheClassicalLaws(@ForAll @DoubleRange(min = -1, max = 1) double at) {
        double square = at * at;
        OrthonormalPolynomials hermite = OrthonormalPolynomials.of(Laws.of("normal", "mean", 10, "std", 2));
        assertThat(value(hermite, 4, 10 + 2 * at))
                .isCloseTo((square * square - 6 * square + 3) / Math.sqrt(24), within(1e-10));
        OrthonormalPolynomials laguerre = OrthonormalPolynomials.of(Laws.of("gamma", "shape", 1, "scale", 1));
        assertThat(value(laguerre, 3, at)).isCloseTo((at * square - 9 * square + 18 * at - 6) / 6, within(1e-10));
        OrthonormalPolynomials legendre = OrthonormalPolynomials.uniform(0, 1);
        assertThat(value(legendre, 3, at)).isCloseTo(Math.sqrt(7) * at * (5 * square - 3) / 2, within(1e-12));
        OrthonormalPolynomials computed = OrthonormalPolynomials.of(Laws.of("uniform", "min", -1, "max", 1));
        assertThat(value(computed, 20, at)).isCloseTo(value(legendre, 20, at), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "gumbel", "lognormal"})
    void areOrthonormalUnderTheDensity(String family) {
        Distribution law = Laws.of(family, "mean", 10, "std", 2);
        double width = 0.02;
        double[] nodes = IntStream.range(0, 10_000)
                .mapToDouble(node -> (node + 0.5) * width)
                .toArray();
        double[][] values = OrthonormalPolynomials.of(law).values(nodes, 5);
        for (int degree = 0; degree <= 5; degree++) {
            double[] weighted = values[degree].clone();
            Arrays.setAll(weighted, node -> weighted[node] * width * Math.exp(law.logDensity(nodes[node])));
            for (int other = 0; other <= degree; other++) {
                assertThat(Vectors.dot(weighted, values[other])).isCloseTo(other == degree ? 1 : 0, within(1e-6));
            }
        }
    }

    @Test
    void stopAtTheDegreeThatAHeavyTailAllows() {
        OrthonormalPolynomials polynomials = OrthonormalPolynomials.of(Laws.of("lognormal", "mean", 1, "std", 3));
        assertThat(polynomials.highestDegree()).isBetween(2, 6);
        assertThat(value(polynomials, 1, 4)).isCloseTo(1, within(1e-9));
    }
}

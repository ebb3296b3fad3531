package org.ballast.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ballast.api.InputException;
import org.ballast.api.distribution.Distribution;
import org.ballast.numerics.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacteristicValueTest {
    /** With the normal's 1.644854 at 95%, and Gumbel's reduced variate 3.901939 at 98%. */
    @Test
    void theMeanIsThatOfTheClosedForm() {
        double logDeviation = Math.sqrt(Math.log(1 + 0.07 * 0.07));

        assertThat(meanOf("normal, characteristic: 30, fractile: 0.05, cov: 0.15"))
                .isCloseTo(30 / (1 - 1.644854 * 0.15), within(1e-4));
        assertThat(meanOf("normal, characteristic: -30, fractile: 0.05, cov: 0.15"))
                .isCloseTo(-30 / (1 + 1.644854 * 0.15), within(1e-4));
        assertThat(meanOf("LogNormal, Characteristic: 355, fractile: 0.05, cov: 0.07"))
                .isCloseTo(355 * Math.exp(1.644854 * logDeviation + logDeviation * logDeviation / 2), within(1e-3));
        assertThat(meanOf("gumbel, characteristic: 1, fractile: 0.98, cov: 0.3"))
                .isCloseTo(1 / (1 + 0.3 * Math.sqrt(6) / Math.PI * (3.901939 - 0.577216)), within(1e-6));
    }

    private static double meanOf(String fields) {
        return Studies.law("distribution: " + fields).mean();
    }

    @Property(seed = "1", tries = 100)
    void everyLawHasItsValueAtItsFractileAndItsCov(
            @ForAll @IntRange(max = 5) int family,
            @ForAll @DoubleRange(min = 0.01, max = 1e9) double value,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double fractile,
            @ForAll @DoubleRange(min = 0.01, max = 0.4) double variation) {
        String name = List.of("normal", "lognormal", "gumbel", "weibull", "gamma", "uniform")
                .get(family);
        Distribution law = Studies.law("distribution: %s, characteristic: %s, fractile: %s, cov: %s"
                .formatted(name, value, fractile, variation));

        assertThat(StandardNormal.cdf(law.toNormal(value))).isCloseTo(fractile, within(1e-9));
        assertThat(law.standardDeviation() / law.mean()).isCloseTo(variation, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            normal, characteristic: 30, fractile: 5, cov: 0.1          @ 0.05 for a strength's
            normal, characteristic: 30, fractile: 0.05, cov: 0.7       @ no normal law with a cov of 0.7
            lognormal, characteristic: -30, fractile: 0.05, cov: 0.1   @ no lognormal law
            normal, characteristic: 0, fractile: 0.05, cov: 0.1        @ no normal law
            normal, characteristic: 30, cov: 0.1                       @ lacks a parameter
            normal, characteristic: 30, fractile: 0.05, std: 1         @ {characteristic, fractile, cov}
            """)
    void whatDescribesNoLawIsRefused(String fields, String message) {
        assertThatThrownBy(() -> meanOf(fields))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:1", message);
    }
}

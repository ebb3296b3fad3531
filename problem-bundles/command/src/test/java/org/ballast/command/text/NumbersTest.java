package org.ballast.command.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.ballast.api.execution.FailedRunException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "1.0D+03, 1000",
        "1.234d-05, 1.234e-5",
        "0.1000+100, 1e99",
        "-0.1000-100, -1e-101",
        "1.5Q2, 150",
        "+.5, 0.5",
        "5., 5",
        "1E+003, 1000",
        "\u22122, -2",
        "' 7 ', 7"
    })
    void aSolversNumberIsRead(String text, double value) throws FailedRunException {
        assertThat(SolverNumber.read(text, "g")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5D     | not a number
            1.5f     | not a number
            0x1p3    | not a number
            12-345   | not a number
            1.5-2    | not a number
            5 mm     | not a number
            ''       | not a number
            1,5      | comma
            1.234,5  | comma
            *****    | too wide
            NaN      | not finite
            -inf     | not finite
            1.#INF   | not finite
            1e999    | not finite
            """)
    void whatOnlyBeginsLikeANumberFailsTheCall(String text, String cause) {
        assertThatThrownBy(() -> SolverNumber.read(text, "g"))
                .isInstanceOf(FailedRunException.class)
                .hasMessageContaining(cause);
    }

    /** The expected texts are those of C's printf. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %.6e    | 1234.5678  | 1.234568e+03
            %.2E    | 9.999e-100 | 1.00E-99
            %.0e    | 0          | 0e+00
            %10.3f  | -2.0005    | '    -2.001'
            %.2f    | 1.005      | 1.00
            %.0f    | 2.5        | 2
            %#.0f   | 2          | 2.
            %+08.2f | 3.14159    | +0003.14
            %-6g    | 0.25       | '0.25  '
            %g      | 1000000    | 1e+06
            %g      | 999999.5   | 1e+06
            %g      | 100000     | 100000
            %.10g   | 0.00001234 | 1.234e-05
            %#.3g   | 1          | 1.00
            %4d     | -12        | ' -12'
            """)
    void aFormatIsCs(String format, double value, String text) {
        assertThat(NumberFormat.parse(format, "").format("x", value)).isEqualTo(text);
    }

    @Test
    void aFractionIsNotWrittenAsAWholeNumber() {
        assertThatThrownBy(() -> NumberFormat.parse("%d", "").format("n", 2.5)).hasMessageContaining("not whole");
    }

    @Property(seed = "1", tries = 2000)
    void everyDoubleComesBackWithItsBits(@ForAll long seed) throws FailedRunException {
        double value = Double.longBitsToDouble(new SplittableRandom(seed).nextLong());
        for (NumberFormat format :
                List.of(NumberFormat.exact(), NumberFormat.exactScientific(), NumberFormat.parse("%.16D", ""))) {
            if (Double.isFinite(value)) {
                Assertions.assertEquals(value, SolverNumber.read(format.format("x", value), "x"));
            }
        }
    }

    @Property(seed = "2", tries = 3000)
    void aTextIsReadAsBigDecimalReadsItOrRefused(
            @ForAll @Chars({'0', '1', '5', '.', ',', '+', '-', 'e', 'D', '*'}) @StringLength(max = 7) String text) {
        try {
            double value = SolverNumber.read(text, "g");
            String plain = text.replace('D', 'e').replaceFirst("(?<=[\\d.])(?=[+-])", "e");
            assertThat(value).isCloseTo(new BigDecimal(plain).doubleValue(), within(0.0));
        } catch (FailedRunException refusal) {
            assertThat(refusal).hasMessageStartingWith("g is '" + text + "'");
        }
    }
}

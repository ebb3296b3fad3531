package org.ballast.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ballast.api.InputException;
import org.ballast.api.distribution.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredLawTest {
    private static final double[] STRENGTHS = {
        371, 402, 388, 415, 359, 394, 381, 428, 376, 399, 407, 366, 391, 385, 442, 379, 397, 410, 373, 389
    };

    @TempDir
    Path folder;

    private Study read(String fields, String table) throws IOException {
        Files.writeString(folder.resolve("m.csv"), table.replace('|', '\n'));
        return Studies.reader()
                .read("random:\n  x: {data: m.csv, " + fields + "}\nestimate: {m: mean(x)}", "s.yaml", folder);
    }

    private Study fit(String family, double[] values) throws IOException {
        return read(
                "distribution: " + family,
                Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining("|", "fy|", "")));
    }

    private static Distribution lawOf(Study study) {
        return study.problem()
                .mapping()
                .randomVariables()
                .get(0)
                .distributionAt(study.problem().initialDesign());
    }

    private static List<Double> row(Study study, int finding, int row) {
        return study.findings().get(finding).rows().get(row).values();
    }

    /** The expected values are those of scipy.stats' fit, with the location of positive laws held at 0. */
    @ParameterizedTest
    @CsvSource({
        "normal, 392.6, 20.2889, 0.19636",
        "lognormal, 392.5958, 20.0439, 0.14814",
        "gumbel, 392.8249, 21.7009, 0.07659",
        "weibull, 391.1263, 26.3441, 0.62035",
        "gamma, 392.6, 20.109, 0.16302",
        "exponential, 392.6, 392.6, 8.2892",
        "'beta, min: 300, max: 500', 392.7773, 20.1994, 0.19565"
    })
    void theFitIsTheLikeliestLaw(String family, double mean, double deviation, double andersonDarling)
            throws IOException {
        Study study = fit(family, STRENGTHS);

        assertThat(lawOf(study).mean()).isCloseTo(mean, withinPercentage(1e-3));
        assertThat(lawOf(study).standardDeviation()).isCloseTo(deviation, withinPercentage(1e-2));
        assertThat(row(study, 1, 0).get(1)).isCloseTo(andersonDarling, withinPercentage(0.1));
        assertThat(study.files()).containsExactly("m.csv");
        assertThat(study.pictures().get(0).layers().get(0).rows().size()).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"-30, 0.001", "0, 0.3", "14, 1", "25, 3"})
    void aLognormalFitHasItsClosedFormAtAnyScaleAndScatter(double logMean, double logDeviation) throws IOException {
        double[] logs = DoubleStream.generate(new SplittableRandom(3)::nextGaussian)
                .limit(40)
                .map(normal -> logMean + logDeviation * normal)
                .toArray();
        double centre = Arrays.stream(logs).average().orElseThrow();
        double spread = Math.sqrt(Arrays.stream(logs)
                .map(log -> Math.pow(log - centre, 2))
                .average()
                .orElseThrow());

        Distribution law =
                lawOf(fit("lognormal", Arrays.stream(logs).map(Math::exp).toArray()));

        assertThat(law.toNormal(Math.exp(centre - 3 * spread))).isCloseTo(-3, within(1e-4));
    }

    /** Student's t with 19 degrees of freedom gives 392.6 ± 9.74; 199 resamples know each half to about a tenth. */
    @Test
    void fewMeasurementsGetAnIntervalAndAWarning() throws IOException {
        Study study = fit("normal", STRENGTHS);

        assertThat(row(study, 0, 0).get(2)).isCloseTo(392.6 - 9.74, within(2.5));
        assertThat(row(study, 0, 0).get(3)).isCloseTo(392.6 + 9.74, within(2.5));
        assertThat(study.warnings()).singleElement().asString().contains("s.yaml:2", "only 20 measurements");
    }

    /** At a level of 5%, more than 8 alarms in 60 have a chance of 0.3%. */
    @Test
    void theRightLawIsSeldomCalledPoorAndAWrongOneIs() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int alarms = 0;
        for (int trial = 0; trial < 60; trial++) {
            alarms += fit(
                            "normal",
                            DoubleStream.generate(random::nextGaussian)
                                    .limit(30)
                                    .toArray())
                    .warnings()
                    .size();
        }
        double[] skewed = DoubleStream.generate(random::nextGaussian)
                .limit(300)
                .map(normal -> Math.exp(0.4 * normal))
                .toArray();

        assertThat(alarms).isBetween(1, 8);
        assertThat(fit("normal", skewed).warnings()).singleElement().asString().contains("poorly");
    }

    @Test
    void gapsOtherUnitsAndADeepCutAreTold() throws IOException {
        Study study = read(
                "distribution: normal, column: fy, unit: Pa, truncate: [3, inf]",
                "no;fy [MPa]|1;3,5|2;|3;4|4;2,5|5;5|6;4,5");

        assertThat(String.join("\n", study.warnings()))
                .contains("m.csv:3", "1 of the 6 rows", "are in MPa", "fitted before truncate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            distribution: lognormal               @ a|1|2|0|4|5             @ m.csv:4: a lognormal law cannot give
            distribution: weibull                 @ a|-1|-2|-3|-4|-5        @ m.csv:2: a weibull law cannot give
            distribution: beta, min: 0, max: 4.5  @ a|1|2|3|4|5             @ m.csv:6: a beta law cannot give
            distribution: beta                    @ a|1|2|3|4|5             @ has no 'min'
            distribution: uniform                 @ a|1|2|3|4|5             @ s.yaml:2: a uniform law cannot be fitted
            distribution: triangular              @ a|1|2|3|4|5             @ s.yaml:2: a triangular law cannot be fitted
            distribution: normal                  @ a|1|2|3|4               @ has 4 measurements
            distribution: normal                  @ a|1|1|1|1|1             @ are equal
            distribution: normal                  @ a|1|2|3|4|<5            @ m.csv:6: 'a' must be a finite number
            distribution: normal                  @ a,b|1,2                 @ Add column: NAME
            distribution: normal, column: c       @ a,b|1,2                 @ unknown column 'c'
            distribution: normal, mean: 3         @ a|1|2|3|4|5             @ come from the data
            """)
    void whatCannotBeFittedGetsAPlaceAndACause(String fields, String table, String message) {
        assertThatThrownBy(() -> read(fields, table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}

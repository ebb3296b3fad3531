package org.ballast.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ballast.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

class MistakeTest {
    private static final String STUDY = """
            constants: {k: 2}
            design:
              b: {min: 5, max: 15}
            random:
              P: {distribution: normal, mean: 500, std: 100}
              Y: {distribution: lognormal, mean: 5, cov: 1}
              z: {distribution: normal, mean: 0, std: 1, size: 3}
            correlation: [[P, Y, 0.5]]
            model:
              formulas:
                g: k - P/(b*Y)
                h: g + z[1]
            minimize: b
            subject_to:
              c: beta(h < 0) >= 2
            seed: 1
            """;

    private static String withLine(int number, String line) {
        List<String> lines = new ArrayList<>(STUDY.lines().toList());
        lines.set(number - 1, lines.get(number - 1).replaceFirst("\\S.*", "") + line);
        return String.join("\n", lines);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "mistakes.txt", delimiter = '|', quoteCharacter = '`')
    void aMistakeGetsItsLineItsCauseAndACure(int number, String line, String message) {
        assertThatThrownBy(() -> Studies.read(withLine(number, line.replace("\\t", "\t"))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml:" + number + ": ")
                .hasMessageContainingAll(message, "\n  ");
    }

    @Test
    void correlationsThatContradictEachOtherAreRefused() {
        String text =
                "random: {a: &z {distribution: normal, mean: 0, std: 1}, b: *z, c: *z}\ncorrelation: [[a, b, 0.9], [b, c, 0.9]]";

        assertThatThrownBy(() -> Studies.read(text)).hasMessageContainingAll("s.yaml:2", "not positive definite");
    }

    @Test
    void aStudyMustMakeSenseAsAWhole() {
        assertThatThrownBy(() -> Studies.read("# nothing")).hasMessageContaining("empty");
        assertThatThrownBy(() -> Studies.read("a,b\n1,2")).hasMessageContaining("not a study");
        assertThatThrownBy(() -> Studies.read("name: x")).hasMessageContaining("asks for nothing");
        assertThatThrownBy(() -> Studies.read("minimize: 1")).hasMessageContaining("no design variables");
        assertThatThrownBy(() -> Studies.read("estimate: {p: prob(1 < 2)}"))
                .hasMessageContaining("needs random variables");
        assertThatThrownBy(() -> Studies.read(STUDY + "---\nseed: 2")).hasMessageContaining("second YAML document");
    }

    private static String repeated(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    static Stream<List<String>> beyondLimits() {
        return Stream.of(
                List.of("larger than 2 MB", "#".repeat(3_000_000)),
                List.of("more than 100000 characters", withLine(11, "g: P" + "+P".repeat(60_000))),
                List.of("nests more than 100", withLine(11, "g: " + "(".repeat(40_000))),
                List.of("nests more than 100", withLine(11, "g: " + "-".repeat(40_000) + "P")),
                List.of("nests more than 20", "design: " + "[".repeat(500_000)),
                List.of(
                        "aliases expanded",
                        "a0: &a0 [1, 1]\n"
                                + repeated(60, level -> "a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(level + 1, level))),
                List.of(
                        "1000 design variables",
                        "design:\n" + repeated(1001, index -> "  x" + index + ": {min: 0, max: 1}\n")),
                List.of("from 1 to 100000", withLine(7, "z: {distribution: normal, mean: 0, std: 1, size: 1e9}")),
                List.of("2 to 100000 values", withLine(3, "b: {min: 5, max: 15, step: 1e-300}")),
                List.of(
                        "values in all",
                        "design:\n" + repeated(1000, index -> "  x" + index + ": {min: 1, max: 1e5, step: 1}\n")),
                List.of(
                        "10000 random variables",
                        "random:\n" + repeated(10_001, index -> "  x" + index + ": {size: 1}\n")),
                List.of("100000 elements", "random:\n" + repeated(1000, index -> "  x" + index + ": {size: 1e5}\n")),
                List.of(
                        "100 laws are fitted",
                        "random:\n" + repeated(101, index -> "  x" + index + ": {data: m.csv}\n")),
                List.of("more than 2000 entries", "estimate:\n" + repeated(2001, index -> "  x" + index + ": 1\n")),
                List.of("cannot be a name", "constants: {" + "a".repeat(101) + ": 1}"),
                List.of(
                        "500000 operations",
                        withLine(
                                11,
                                "g: P\n"
                                        + repeated(
                                                12,
                                                index -> "    f" + index + ": (P+" + index + ")" + "+P".repeat(45_000)
                                                        + "\n"))),
                List.of("1000 comparisons", withLine(15, "c: prob(" + "g < 0 or ".repeat(10_000) + "h < 0) <= 0.1")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("beyondLimits")
    void inputBeyondALimitIsRefusedInASmallHeap(List<String> messageAndText) {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256 << 20);
        assertThatThrownBy(() -> Studies.read(messageAndText.get(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(messageAndText.get(0));
    }

    @Property(seed = "1", tries = 1500)
    void aDamagedStudyIsStillAStudyOrAMistakeWithAPlace(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String marks = "{}[](),:-*&!#'\"|>%@?\t\n 0e.=<";
        StringBuilder text = new StringBuilder(STUDY);
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int at = random.nextInt(text.length());
            int mark = random.nextInt(marks.length());
            text.replace(at, at + random.nextInt(4), marks.substring(mark, mark + random.nextInt(2)));
        }
        try {
            assertThat(Studies.read(text.toString()).text()).isEqualTo(text.toString());
        } catch (InputException mistake) {
            assertThat(mistake).hasMessageStartingWith("s.yaml");
        }
    }
}

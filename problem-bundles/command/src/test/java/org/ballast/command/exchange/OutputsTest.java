package org.ballast.command.exchange;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ballast.api.Entry;
import org.ballast.api.execution.FailedRunException;
import org.ballast.api.model.Outputs;
import org.ballast.command.text.SolverText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Outputs as programs really write them: each gives the right values or a failed call that names the cause. */
class OutputsTest {
    private static final List<String> NAMES = List.of("f", "é");
    private static final Inputs NONE = Inputs.of(List.of());

    @TempDir
    Path folder;

    enum Kind {
        JSON("outputs.json", "{\"note\": \"20 °C\",\n\"f\": %s,\n\"é\": 2}\n"),
        CSV("outputs.csv", "f,é,note\n%s,2,20 °C\n"),
        DAKOTA("results.out", "%s f\n2 é\n"),
        REGEX("job.dat", "at 20 °C\nf = %s\né = 2\n");

        private final String file;
        private final String form;

        Kind(String file, String form) {
            this.file = file;
            this.form = form;
        }

        String with(String number) {
            return form.replace("%s", number);
        }

        Exchange exchange() {
            return switch (this) {
                case JSON -> new JsonExchange(NONE, NAMES);
                case CSV -> new CsvExchange(NONE, NAMES);
                case DAKOTA -> new DakotaExchange(NONE, NAMES, new DakotaExchange.Names("in", file, false, false));
                case REGEX ->
                    new PatternExchange(
                            new JsonExchange(NONE, NAMES),
                            List.of(pattern("^f = (\\S+)$", "only"), pattern("^é = (\\S+)$", "only")));
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void fortranNumbersAreReadOrFailTheCall(Kind kind) throws Exception {
        assertThat(read(kind, kind.with("1.0D+03"))).containsExactly(1000, 2);
        assertThat(read(kind, kind.with("1.234d-05"))).containsExactly(1.234e-5, 2);
        assertThat(read(kind, kind.with("0.1000+100"))).containsExactly(1e99, 2);
        for (String bad : List.of("1.5D", "1,5", "*****", "NaN", "-Infinity", "null", "", "1.5 E+03")) {
            assertThatThrownBy(() -> read(kind, kind.with(bad)), bad).isInstanceOf(FailedRunException.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyEncodingAndLineEndGivesTheSameValues(Kind kind) throws Exception {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                byte[] bytes = kind.with("1.5").replace("\n", lineEnd).getBytes(Charset.forName(charset));

                assertThat(read(kind, bytes)).as(charset).containsExactly(1.5, 2);
            }
        }
        assertThat(read(kind, "\uFEFF" + kind.with("1.5") + "\n\n\u001A")).containsExactly(1.5, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JSON   | {"é": "2", "more": {"f": [9, true]}, "s": "a\\"b: 1", "f": .15E1,}
            CSV    | # é, f~2, 1.5
            CSV    | "é";"f";~~2;1.5;~
            CSV    | '   f     é~  1.5   2.'
            CSV    | ,f,é~0,1.5,2
            DAKOTA | 1.5 2
            DAKOTA | '  1.5 obj_fn~ 2 con[1]~[ 1 2 ]~[ 3 4 ]'
            """)
    void aUsualVariantIsRead(Kind kind, String text) throws Exception {
        assertThat(read(kind, text.replace('~', '\n'))).containsExactly(1.5, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JSON   | ''                              | is empty
            JSON   | {"f": 1}                        | has no 'é'
            JSON   | {"f": 1, "é": 2.5               | cut short
            JSON   | {"f": 1, "é": 2, "f": 3}        | twice
            JSON   | {"f": 1, "é": 2} {"f": 3}       | more than one object
            JSON   | {"f": [1], "é": 2}              | not a number
            JSON   | [1, 2]                          | not an object
            CSV    | f,é                             | too few
            CSV    | f,é~1,2~3,4                     | too many
            CSV    | f,e~1,2                         | no column 'é'
            CSV    | f,é,f~1,2,3                     | more than one column 'f'
            CSV    | f;é~1,5;2                       | has a comma
            DAKOTA | '  FAILED: mesh~1 2'            | FAILED: mesh
            DAKOTA | 1 f                             | has 1 values
            DAKOTA | 1 2 3                           | goes on with '3'
            DAKOTA | 1 ***** 2                       | too wide
            DAKOTA | 2 é~1 f                         | in the place of f
            REGEX  | f = 1                           | nothing in job.dat
            REGEX  | f = 1~f = 3~é = 2               | match: last
            """)
    void aFlawIsNamed(Kind kind, String text, String cause) {
        assertThatThrownBy(() -> read(kind, text.replace('~', '\n')))
                .isInstanceOf(FailedRunException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f=1.0D+03               | f=([-+\\d.eE]+)      | only  | NaN
            f=0.1000+100            | f=([\\d.]+)          | only  | NaN
            f=1,5                   | f=([\\d.]+)          | only  | NaN
            f=1,5                   | (\\d+)$              | only  | NaN
            f=1.5                   | f=(\\d+)             | only  | NaN
            f= -1.5                 | ([\\d.]+)            | only  | NaN
            f=12.5                  | .*(\\d\\.\\d)        | only  | NaN
            f=1.5e-03               | (-?\\d+)$            | only  | NaN
            f=1.5mm                 | f=([\\d.]+)          | only  | 1.5
            f is 1.5.               | (\\d\\.\\d)          | only  | 1.5
            f.......15              | (\\d+)               | only  | 15
            7,15,2.5                | ^7,([^,]+)           | only  | 15
            1.00000E+00-2.00000E+00 | ^.{11}(.{12})        | only  | -2
            1.00000E+00-2.00000E+00 | ^(.{11})             | only  | 1
            f=1~f=1.0               | f=(\\S+)             | only  | 1
            f=1~f=2~f=3             | f=(\\S+)             | first | 1
            f=***~f=2~f=3           | f=(\\S+)             | last  | 3
            set TIP~~ 12 0.5 0.25   | TIP\\s+12\\s+(\\S+)  | only  | 0.5
            aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa | (?:.*a){20}b(\\d) | only | NaN
            """)
    void aRegexTakesAWholeNumberOrNone(String text, String regex, String match, double value) throws IOException {
        Files.writeString(folder.resolve("job.dat"), text.replace('~', '\n'));

        assertThat(new double[] {found(pattern(regex, match))}).containsExactly(value);
    }

    @Test
    void aMatchIsFoundWhereverTheWindowsOfALargeFileEnd() throws IOException {
        for (int offset : new int[] {(3 << 20) - 4, (4 << 20) - 6, 9_000_000}) {
            Files.writeString(folder.resolve("job.dat"), "\n".repeat(offset) + "f = 12.625\n" + "\n".repeat(2 << 20));

            assertThat(found(pattern("f = (\\S+)", "only"))).isEqualTo(12.625);
        }
    }

    @Test
    void aFileThatIsReadWholeHasALimit() {
        assertThatThrownBy(() -> read(Kind.JSON, new byte[SolverText.MOST_BYTES + 1]))
                .hasMessage("outputs.json is larger than 16 MB");
    }

    /** Seeded damage to a good file: bytes are changed, put in, taken out or cut off. */
    @ParameterizedTest
    @EnumSource
    void anyFileGivesFiniteValuesOrAShortMessage(Kind kind) throws IOException {
        Random random = new Random(kind.file.length());
        String alphabet = "\0\u00FF\u00FE\u00C3\"\\{}[],;:#\t \n\r-+.eD19$*";
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            StringBuilder text = new StringBuilder(kind.with("-1.5e3"));
            for (int change = random.nextInt(4); change >= 0; change--) {
                int at = random.nextInt(text.length() + 1);
                String put = random.nextBoolean() ? "" : "" + alphabet.charAt(random.nextInt(alphabet.length()));
                text.replace(at, at + (random.nextInt(20) == 0 ? text.length() : random.nextInt(2)), put);
            }
            try {
                assertThat(DoubleStream.of(read(kind, text.toString().getBytes(StandardCharsets.ISO_8859_1))))
                        .hasSize(2)
                        .allMatch(Double::isFinite);
            } catch (FailedRunException refusal) {
                assertThat(refusal.getMessage())
                        .contains(kind.file)
                        .hasSizeLessThan(300)
                        .doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, 1000);
    }

    private static PatternOutput pattern(String regex, String match) {
        List<Entry> fields = List.of(Entry.ofText("regex", "", regex), Entry.ofText("match", "", match));
        return PatternOutput.read(Entry.ofMapping("f", "", fields), "job.dat");
    }

    private double found(PatternOutput output) {
        try {
            return output.find(folder);
        } catch (FailedRunException refusal) {
            return NaN;
        }
    }

    private double[] read(Kind kind, String text) throws IOException, FailedRunException {
        return read(kind, text.getBytes(StandardCharsets.UTF_8));
    }

    private double[] read(Kind kind, byte[] bytes) throws IOException, FailedRunException {
        Files.write(folder.resolve(kind.file), bytes);
        Outputs outputs = kind.exchange().read(folder, 1, 1);
        if (!outputs.failures().isEmpty()) {
            throw new FailedRunException(outputs.failures().get(0).cause());
        }
        return outputs.values().row(0);
    }
}

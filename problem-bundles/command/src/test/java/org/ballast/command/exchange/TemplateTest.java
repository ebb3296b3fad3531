package org.ballast.command.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.ballast.api.InputException;
import org.ballast.api.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private static final List<Variable> VARIABLES =
            List.of(Variable.scalar("depth"), Variable.scalar("tube.area"), new Variable("z", 2));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            D {depth}, { depth }              | D 0.25, 0.25
            {tube.area:%.3e}{z[2]:%5.1f}      | 3.000e+00 -2.0
            \\{depth\\} {depth}               | {depth} 0.25
            {"depth": {depth}, "b": {"c": 1}} | {"depth": 0.25, "b": {"c": 1}}
            wall {~ type patch; }~{depth} {}  | wall {~ type patch; }~0.25 {}
            ${HOME} {$depth < 1} {depth}      | ${HOME} {$depth < 1} 0.25
            % depth = {depth} mm              | % depth = 0.25 mm
            """)
    void placeholdersAreReplacedAndTheSolversOwnBracesStay(String template, String filled) throws IOException {
        assertThat(fill(template.replace('~', '\n'), "UTF-8"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(filled.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {Depth}                | Did you mean 'depth'
            {z}                    | z[1]
            {z[3]}                 | unknown placeholder
            {2*depth}              | do not compute
            {width = 0.3}          | do not compute
            {depth,%8.3f}          | do not compute
            {% x = 1 %}            | do not compute
            {%                     | dprepro
            % for i in range(3):   | dprepro
            % depth = depth * 1000 | dprepro
            ${depth}               | Leave out the $
            {depth:.3f}            | no format
            """)
    void whatIsMeantForARicherLanguageIsRefusedAtItsLine(String line, String message) {
        assertThatThrownBy(() -> fill("{depth}\r\n" + line + "\n", "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("job.template:2", message);
    }

    @Test
    void aTemplateWithoutPlaceholdersIsRefused() {
        assertThatThrownBy(() -> fill("DEPTH <depth>", "UTF-8")).hasMessageContaining("no placeholder");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, UTF-8", "x-UTF-16LE-BOM, UTF-8", "UTF-16LE, UTF-8", "windows-1252, windows-1252"})
    void theSolverGetsAPlainFileHoweverTheTemplateWasSaved(String saved, String written) throws IOException {
        assertThat(fill("** 20 °C\r\n{depth}\r\n", saved))
                .isEqualTo("** 20 °C\n0.25\n".getBytes(Charset.forName(written)));
    }

    @Test
    void anyTemplateIsFilledOrRefusedAtAPlace() throws IOException {
        Random random = new Random(1);
        List<String> pieces = List.of("{", "}", "{depth}", "depth", "z[1]", "\\", "%", ":", "$", "\n", " ", "=", ".3f");
        for (int trial = 0; trial < 1000; trial++) {
            String template =
                    random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            try {
                assertThat(fill(template, "UTF-8"))
                        .asString(StandardCharsets.UTF_8)
                        .containsPattern("\\d\\.\\d");
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("job.template");
            }
        }
    }

    private byte[] fill(String template, String charset) throws IOException {
        Path file = Files.write(folder.resolve("job.template"), template.getBytes(Charset.forName(charset)));
        Template.read(file, "job.template", VARIABLES)
                .write(folder.resolve("job.inp"), Inputs.of(VARIABLES), new double[] {0.25, 3, 1, -2});
        return Files.readAllBytes(folder.resolve("job.inp"));
    }
}

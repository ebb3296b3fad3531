package org.ballast.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ballast.api.Entry;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignVariable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
    private static final String LEAST = "design: {x: {min: 0, max: 1}}\nminimize: x\n";

    @Test
    void settingsHaveDefaults() {
        Study study = Studies.read(LEAST);

        assertThat(study.algorithm().text()).isEqualTo("auto");
        assertThat(study.seed()).isEqualTo(1);
        assertThat(study.budget()).isEmpty();
        assertThat(study.verifyBudget()).isEmpty();
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void settingsAreReadWithTheirLines() {
        Study study = Studies.read(
                LEAST + "Algorithm: {USE: tsm, kriging.kernel: gaussian}\nbudget: 1e4\nverify: {budget: 0}\nseed: 7");

        assertThat(study.algorithm().text()).isEqualTo("tsm");
        assertThat(study.options().stream().map(option -> option.place() + " " + option.key()))
                .containsExactly("s.yaml:3 kriging.kernel");
        assertThat(study.budget()).hasValue(10_000);
        assertThat(study.verifyBudget()).hasValue(0);
        assertThat(study.seed()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E", "e", "N", "y", "no", "on", "null", "true", "gamma", "beta", "mean", "min", "if", "pi", "inf",
                "lambda", "σ_y", "x₁", "荷重", "𝜎"
            })
    void namesAreTheUsersOwn(String name) {
        Study study = Studies.read(
                "design:\n  @: {min: 0, max: 8}\nrandom:\n  Z: {distribution: Normal, Mean: @, std: 1}\nminimize: 2*@ + Mean(Z)"
                        .replace("@", name));

        assertThat(study.problem().objectives().get(0).goal().value(Design.of(3), statistic -> 1))
                .isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```yaml\ndesign: {x: {min: 0, max: 4}}\nminimize: x\n```\n",
                "{\n\t\"design\": {\"x\":{\"min\":0,\"max\":4}},\n\t\"minimize\": \"x\"\n}",
                "\uFEFFdesign:\r\n  x: {min: 0, max: 4}\r\nminimize: x\r\n",
                "---\ndesign:\n\u00A0\u00A0x:\u00A0{min: 0, max: 4}\nminimize: >\n  x\n  + 0\n---\n",
                "design:\n  y: &range {min: 0, max: 9}\n  x: {<<: *range, max: 4}\nminimize: x\nsubject_to:\n#  c: x > 1\n",
                "design:\n  x:\t{min: 0,\tmax: 4}\t# wide\nminimize:\tx\t\n\t\n"
            })
    void anyWayOfWritingYamlGivesTheSameStudy(String text) {
        assertThat(Studies.read(text).problem().design().variables())
                .contains(new DesignVariable.Continuous("x", "", 0, 4, 2));
    }

    @Test
    void aReplacedConstantReachesWhatFollowsFromIt() {
        String text = LEAST + """
                constants: {base: 1, target: 2*base}
                random: {z: {distribution: normal, mean: x, std: 1}}
                subject_to: {safe: beta(z < -3) >= target}
                """;
        Entry base = Entry.ofText("base", "--constant", "1.5");
        Study study = Studies.reader().withConstants(List.of(base)).read(text, "s.yaml", Path.of("."));
        StudyReader misspelt = Studies.reader().withConstants(List.of(base.withKey("bsae")));

        assertThat(study.problem()
                        .constraints()
                        .get(0)
                        .reliability()
                        .orElseThrow()
                        .beta())
                .isEqualTo(3);
        assertThatThrownBy(() -> misspelt.read(text, "s.yaml", Path.of(".")))
                .hasMessageContainingAll("--constant: unknown constant", "'base'");
    }

    @Test
    void aFileIsDecodedHoweverItWasSaved(@TempDir Path folder) throws IOException {
        for (String charset : List.of("UTF-16", "windows-1252")) {
            Path file = Files.writeString(folder.resolve("s.yaml"), LEAST + "name: Träger", Charset.forName(charset));
            assertThat(Studies.reader().read(file).problem().name()).isEqualTo("Träger");
        }
    }
}

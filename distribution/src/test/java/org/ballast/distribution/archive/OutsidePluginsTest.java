package org.ballast.distribution.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Generates a plugin of each kind, builds them and the SORA example with the archive alone, and uses each. */
@EnabledIfSystemProperty(named = Unpacked.PROPERTY, matches = ".+", disabledReason = "a quick build makes no archive")
class OutsidePluginsTest {
    private static final List<String> KINDS = List.of("algorithm", "surrogate", "sampler", "model", "problem");

    private static Unpacked ballast;
    private static Path work;

    @BeforeAll
    static void generateAndBuild(@TempDir Path temporary) throws Exception {
        ballast = Unpacked.into(temporary);
        work = Files.createDirectory(temporary.resolve("my work"));
        List<Program> generators = new ArrayList<>();
        for (String kind : KINDS) {
            generators.add(ballast.start(work, "new plugin new-" + kind + " --kind " + kind));
        }
        for (Program generator : generators) {
            generator.succeed();
        }
        Program.start(
                        work,
                        Map.of(),
                        List.of(
                                "sh",
                                "-c",
                                "cp -R \"$0\" sora && chmod -R u+w sora",
                                ballast.home() + "/examples/sora-plugin"))
                .succeed();

        try (BorrowedCache cache = BorrowedCache.in(temporary.resolve("cache"))) {
            buildAll(cache.folder());
        }

        Files.createDirectory(work.resolve("plugins"));
        for (String project : projects()) {
            Files.copy(
                    work.resolve(project + "/target/" + project + ".jar"), work.resolve("plugins/" + project + ".jar"));
        }
    }

    private static List<String> projects() {
        return Stream.concat(KINDS.stream().map(kind -> "new-" + kind), Stream.of("sora"))
                .toList();
    }

    /** One Maven builds all six, to save time. */
    private static void buildAll(Path cache) throws Exception {
        String modules =
                projects().stream().map(name -> "<module>" + name + "</module>").collect(Collectors.joining());
        Files.writeString(work.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId><artifactId>all</artifactId>
                <version>1</version><packaging>pom</packaging><modules>%s</modules></project>
                """.formatted(modules));
        List<String> command = List.of(
                System.getProperty("ballast.maven") + "/bin/mvn",
                "--batch-mode",
                "-Dmaven.repo.local=" + cache,
                "-Dballast.home=" + ballast.home().toUri(),
                "-DargLine=-XX:TieredStopAtLevel=1",
                "package");

        String log = Program.start(work, Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"), command)
                .succeed()
                .out();

        assertThat(log).contains("Downloaded from ballast");
        assertThat(log.lines().filter(line -> line.matches(".* Tests run: [1-9].* Skipped: 0")))
                .hasSameSizeAs(projects());
    }

    private static Program start(String commandLine) throws IOException {
        return ballast.start(work, commandLine + " --bundle plugins");
    }

    /** The load's and the strength's laws give a beta of 3 at 25.28 mm, by quadrature. */
    @Test
    void theGeneratedPluginsLoadAndWork() throws Exception {
        Program search = start("run new-problem --algorithm new-algorithm --set trials=100 --json");
        Program model = start("run new-model/study.yaml --algorithm tsm --set sampler=new-sampler --json");
        Program fit = start("fit new-surrogate/runs.csv --surrogate new-surrogate");

        assertThat(search.await().json().at("/design/d").asDouble()).isCloseTo(25.28, withinPercentage(2));
        assertThat(model.succeed().json().at("/settings/options/tsm/sampler").asString())
                .isEqualTo("new-sampler");
        assertThat(fit.succeed().out()).contains("inverse distances");
    }

    @Test
    void soraIsDescribedAndItsOptionsAreChecked() throws Exception {
        Program describe = start("describe sora");
        Program mistaken = start("run bracket --algorithm sora --set cycles=0");

        assertThat(describe.succeed().out()).contains("Du and Chen", "cycles", "1 to 1000", "org.example.sora");
        Program.Ended refused = mistaken.await();
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("cycles cannot be 0");
    }

    /** With normal laws and a linear margin, beta is (10 d - 30)/√(d² + 25), which is 2 at d = 4.3218. */
    @Test
    void soraHoldsItsBudgetAndIsJournaledResumedOnThreadsAndChecked() throws Exception {
        Files.writeString(work.resolve("bar.awk"), """
                BEGIN { FS = ","; print "margin" > "outputs.csv" }
                NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; next }
                { printf "%.17g\\n", $at["d"]*$at["r"] - $at["s"] > "outputs.csv"; print >> calls }
                """);
        Files.writeString(work.resolve("bar.yaml"), """
                design: {d: {min: 1, max: 10}}
                random:
                  r: {distribution: normal, mean: 10, std: 1}
                  s: {distribution: normal, mean: 30, std: 5}
                model:
                  command: [awk, -v, 'calls={study_dir}/calls.txt', -f, bar.awk, inputs.csv]
                  files: [bar.awk]
                  interface: csv
                  outputs: [margin]
                minimize: d
                subject_to: {holds: beta(margin < 0) >= 2}
                algorithm: sora
                """);

        JsonNode cut = start("run bar.yaml --budget 20 --verify-budget 0 --jobs 1 --out bar --json")
                .await()
                .json();
        JsonNode whole = start("resume bar --budget 1000 --verify-budget 3000 --jobs 3 --json")
                .await()
                .json();

        assertThat(cut.at("/evaluations/search").asLong()).isBetween(1L, 20L);
        assertThat(whole.get("status").asString()).isEqualTo("converged");
        assertThat(whole.at("/design/d").asDouble()).isCloseTo(4.3218, within(0.005));
        assertThat(whole.at("/constraints/holds/verdict").asString()).isIn("met", "marginal");
        assertThat(Files.readAllLines(work.resolve("calls.txt")))
                .hasSizeGreaterThan(20)
                .doesNotHaveDuplicates();
    }

    /** First-order methods reach 2024.83 in table 6 of the threshold shift method's paper. */
    @Test
    void soraStandsInAComparison() throws Exception {
        JsonNode table = start("compare i-beam-axle --algorithms sora,tsm --seeds 2 --json")
                .succeed()
                .json();

        assertThat(table.at("/algorithms/sora/mean").asDouble()).isCloseTo(2024.83, withinPercentage(0.1));
        assertThat(table.at("/algorithms/sora/feasible_share").asDouble()).isEqualTo(1);
        assertThat(table.at("/algorithms/tsm/runs").asInt()).isEqualTo(2);
    }

    @Test
    void theGuideQuotesTheExampleAsItIs() throws IOException {
        StringBuilder sources = new StringBuilder();
        for (String file : ballast.files()) {
            if (file.matches("examples/sora-plugin/.*\\.java")) {
                sources.append(ballast.read(file));
            }
        }

        assertThat(ballast.snippets("docs/plugins.md", "java"))
                .isNotEmpty()
                .flatMap(snippet -> List.of(snippet.split("(?m)^ *// \\.\\.\\.$", -1)))
                .allSatisfy(part -> assertThat(sources).containsIgnoringWhitespaces((String) part));
    }
}

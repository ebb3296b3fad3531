package org.ballast.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.api.InputException;
import org.ballast.api.distribution.DistributionFamily;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The schema and the reader must agree on every study's form. What formulas mean, only the reader can judge. */
class SchemaTest {
    private static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();
    private static final JsonMapper JSON = new JsonMapper();
    private static final JsonNode DOCUMENT =
            JSON.readTree(PROJECT.resolve("schemas/study.schema.json").toFile());
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(DOCUMENT);
    private static final List<String> PARAMETERS = List.of(
            "mean: 5",
            "std: 1",
            "cov: 0.2",
            "characteristic: 4",
            "fractile: 0.05",
            "log_mean: 1",
            "log_std: 0.2",
            "location: 1",
            "scale: 3",
            "shape: 2",
            "rate: 1",
            "alpha: 2",
            "beta: 3",
            "min: 1",
            "mode: 4",
            "max: 9",
            "data: m.csv",
            "column: a");

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeTable() throws IOException {
        Files.writeString(folder.resolve("m.csv"), "a\n2\n3\n4.5\n5\n7\n");
    }

    private static List<String> schemaErrors(String yaml) {
        Object tree =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
        return SCHEMA.validate(JSON.<JsonNode>valueToTree(tree)).stream()
                .map(String::valueOf)
                .toList();
    }

    private static String readerError(String yaml) {
        try {
            Studies.reader().read(yaml, "s.yaml", folder);
            return "";
        } catch (InputException mistake) {
            return mistake.getMessage();
        }
    }

    /** Tries every choice of the fields in the place of the @, and returns how many are accepted. */
    private static int acceptedByBoth(String template, List<String> fields) {
        int accepted = 0;
        for (int bits = 0; bits < 1 << fields.size(); bits++) {
            BitSet chosen = BitSet.valueOf(new long[] {bits});
            String yaml =
                    template.replace("@", chosen.stream().mapToObj(fields::get).collect(Collectors.joining(", ")));
            String refusal = readerError(yaml);
            assertThat(schemaErrors(yaml).isEmpty()).as("%s%n%s", yaml, refusal).isEqualTo(refusal.isEmpty());
            accepted += refusal.isEmpty() ? 1 : 0;
        }
        return accepted;
    }

    /** Returns the keys that the reader offers in place of an unknown one. */
    private static List<String> keysOffered(String yaml) {
        return List.of(readerError(yaml)
                .replaceFirst("(?s).*The choices are: ([^.]*)\\..*", "$1")
                .split(", ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /properties                            | qqq: 1
            /properties/verify/properties          | {verify: {qqq: 1}, estimate: {e: 1}}
            /definitions/designVariable/properties | design: {x: {qqq: 1}}
            /definitions/randomVariable/properties | random: {x: {qqq: 1}}
            /definitions/rule/anyOf/1/properties   | subject_to: {c: {qqq: 1}}
            """)
    void bothKnowTheSameKeys(String pointer, String yaml) {
        assertThat(DOCUMENT.at(pointer).propertyNames()).containsExactlyInAnyOrderElementsOf(keysOffered(yaml));
    }

    @Test
    void bothTakeTheSameSetsOfParameters() {
        for (DistributionFamily family : new Studies().all(DistributionFamily.class)) {
            String template =
                    "random: {x: {distribution: " + family.descriptor().name() + ", @}}\nestimate: {m: mean(x)}";
            List<String> keys = keysOffered(template.replace("@", "qqq: 1"));
            List<String> own = PARAMETERS.stream()
                    .filter(field -> keys.contains(field.split(":", -1)[0]))
                    .toList();

            assertThat(acceptedByBoth(template, own))
                    .isGreaterThanOrEqualTo(family.parameterSets().size());
        }
    }

    @Test
    void bothTakeTheSameFormsOfDesignVariable() {
        List<String> fields =
                List.of("min: 1", "max: 5", "step: 1", "values: [2, 3]", "catalog: m.csv", "start: 2", "unit: m");

        assertThat(acceptedByBoth("design: {x: {@}}\nminimize: 1", fields)).isEqualTo(16);
    }

    @Test
    void bothTakeTheSameSections() {
        List<String> sections = List.of(
                "design: {x: {min: 0, max: 1}}",
                "minimize: 1",
                "maximize: 1",
                "subject_to: {c: 1 < 2}",
                "estimate: {e: 1}",
                "seed: 2");

        assertThat(acceptedByBoth("{@}", sections)).isEqualTo(28);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "forms.txt", delimiter = '|', quoteCharacter = '`')
    void bothJudgeAValueAlike(boolean valid, String section) {
        Map<String, String> sections = new LinkedHashMap<>();
        for (String line : List.of(
                "design: {x: {min: 1, max: 2}}",
                "random: {p: &law {distribution: normal, mean: 0, std: 1}, q: *law}",
                "minimize: x",
                section)) {
            sections.put(line.split(":", -1)[0], line);
        }
        String yaml = String.join("\n", sections.values());

        assertThat(readerError(yaml).isEmpty()).as(readerError(yaml)).isEqualTo(valid);
        assertThat(schemaErrors(yaml).isEmpty()).as("%s", schemaErrors(yaml)).isEqualTo(valid);
    }

    @Test
    void everyShippedStudyAndExampleIsValid() throws IOException {
        List<Path> studies = new ArrayList<>();
        for (String part : List.of("examples", "problem-bundles", "distribution/benchmarks")) {
            try (Stream<Path> files = Files.walk(PROJECT.resolve(part))) {
                files.filter(file -> PROJECT.relativize(file).toString().matches("(?!.*\\b(target|test)\\b).*\\.yaml"))
                        .forEach(studies::add);
            }
        }

        assertThat(studies).hasSizeGreaterThan(20);
        for (Path study : studies) {
            assertThat(schemaErrors(Files.readString(study))).as("%s", study).isEmpty();
        }
    }
}

package org.ballast.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private static final Path PROJECT = Path.of("../..");

    @ParameterizedTest
    @ValueSource(strings = {"tube-strut", "short-column", "shaft-fit", "measured-steel"})
    void anExampleIsReadWithNoWarning(String name) {
        assertThat(Studies.reader()
                        .read(PROJECT.resolve("examples/" + name + ".yaml"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void theReferenceQuotesTheExampleOfMeasurements() throws IOException {
        String page = Files.readString(PROJECT.resolve("docs/study-file.md"));
        String quoted = page.substring(page.indexOf("measured-steel.yaml")).split("```(yaml)?", -1)[1];

        assertThat(PROJECT.resolve("examples/measured-steel.yaml")).content().contains(quoted);
    }

    @Test
    void theReferenceOpensWithAWholeStudy() throws IOException {
        String page = Files.readString(PROJECT.resolve("docs/study-file.md"));
        Study study = Studies.read(page.split("```(yaml)?", -1)[1]);

        assertThat(study.warnings()).isEmpty();
        assertThat(study.problem().constraints()).hasSize(2);
    }
}

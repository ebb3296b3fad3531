package org.ballast.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.classpath.ClassPathCatalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginProjectTest {
    private final Catalogue catalogue = ClassPathCatalogue.discover();

    private PluginProject plan(Path folder, String kind) {
        return PluginProject.plan(folder, Entry.ofText("kind", "--kind", kind), catalogue);
    }

    @ParameterizedTest
    @CsvSource({"a/My Method, my-method", "a/b/.., a", "Beta_2.0/, beta-2-0", "12, my-plugin", "auto, my-auto"})
    void takesAFreeNameFromTheFolder(String folder, String name) {
        assertThat(plan(Path.of(folder), "Algorithm").name()).isEqualTo(name);
    }

    @Property(seed = "1", tries = 300)
    void anyFolderGivesANameThatIsSafeInJavaXmlAndYaml(
            @ForAll @Chars({'a', 'Z', '1', ' ', '-', '.', '"', '<', '&', '$', '\\', ':'}) String folder) {
        assertThat(plan(Path.of("work", folder), "model").name()).matches("[a-z0-9]+(-[a-z0-9]+)*");
    }

    @Test
    void anUnknownKindGetsTheChoices() {
        assertThatThrownBy(() -> plan(Path.of("mine"), "surogate"))
                .hasMessageContainingAll("--kind", "Did you mean 'surrogate'", "problem");
    }

    @Test
    void overwritesNothing(@TempDir Path folder) throws IOException {
        Path kept = Files.writeString(folder.resolve("pom.xml"), "mine");

        for (Path taken : List.of(folder, kept)) {
            assertThatThrownBy(() -> plan(taken, "model").write(folder))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("exists already");
        }
        assertThat(kept).hasContent("mine");
    }
}

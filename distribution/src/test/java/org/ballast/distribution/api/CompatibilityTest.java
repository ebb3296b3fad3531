package org.ballast.distribution.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdicts are those of chapter 13 of the Java Language Specification, or of a program that no longer compiles. */
class CompatibilityTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { public void f() {} }         | class A { public void f() {} private void g() {} }    | 1.0.0 |
            class A { public void f() {} }         | class A { void f() {} }                               | 1.1.0 | gone
            class A { public List<Long> f; }       | class A { public List<Double> f; }                    | 1.1.0 | gone
            class A { }                            | final class A { }                                     | 1.1.0 | new demand
            record A(int a) { }                    | record A(int a, int b) { }                            | 1.1.0 | gone
            interface A { }                        | interface A { void f(); }                             | 1.1.0 | new demand
            interface A { }                        | interface A extends Runnable { }                      | 1.1.0 | new demand
            interface A { }                        | interface A { default void f() {} }                   | 1.1.0 |
            interface A { }                        | interface A { default void f() {} }                   | 1.0.1 | without raising
            interface A { void f(); }              | interface A { default void f() {} }                   | 1.0.0 |
            @ProviderType interface A { }          | @ProviderType interface A { void f(); }               | 1.1.0 |
            interface A { }                        | @ProviderType interface A { }                         | 1.1.0 | new demand
            enum A { B }                           | enum A { B, C }                                       | 1.1.0 | new demand
            class A { }                            | class A { }                                           | 2.0.0 | no longer offered
            """)
    void tellsABreakFromAnAddition(String before, String after, String version, String complaint) throws Exception {
        List<String> complaints = Compatibility.complaints(facts(before, "1.0.0"), facts(after, version));

        if (complaint == null) {
            assertThat(complaints).isEmpty();
        } else {
            assertThat(complaints).anyMatch(text -> text.contains(complaint));
        }
    }

    private List<Fact> facts(String declaration, String version) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        String imports = "import java.util.List; import org.osgi.annotation.versioning.ProviderType;";
        Path source = Files.writeString(classes.resolve("A.java"), "package p; " + imports + " public " + declaration);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
                .isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            List<Fact> facts = new ArrayList<>(Signatures.of(loader.loadClass("p.A")));
            facts.add(new Fact("p", Fact.VERSION + version));
            return facts.stream().map(fact -> Fact.parse(fact.toString())).toList();
        }
    }
}

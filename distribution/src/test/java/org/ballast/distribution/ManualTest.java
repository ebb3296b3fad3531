package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.study.Study;
import org.ballast.study.StudyReader;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual's pages say of each other and of the program. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern RUN =
            Pattern.compile("(?m)^ballast (run [a-z0-9-]+(?: --(?:algorithm|set) \\S+)*) *(?:#.*)?$");
    private static final Pattern STUDY = Pattern.compile("(?s)```yaml\n(.*?)```");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Installation.PROJECT.resolve("docs"))) {
            Stream<Path> atTheRoot = Stream.of("README.md", "CONTRIBUTING.md").map(Installation.PROJECT::resolve);
            return Stream.concat(atTheRoot, files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            Matcher link = LINK.matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void everyWholeStudyOfFormulasIsValid() throws IOException {
        Workbench bench = Workbench.create();
        List<String> studies = new ArrayList<>();
        for (Path page : pages()) {
            STUDY.matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1))
                    .filter(text ->
                            text.contains("design:") && text.contains("minimize:") && text.contains("formulas:"))
                    .forEach(studies::add);
        }

        assertThat(studies).isNotEmpty().allSatisfy(text -> {
            Study study =
                    new StudyReader(bench.plugins()).read(text, "manual", Installation.PROJECT.resolve("examples"));
            assertThat(study.problem().objectives()).isNotEmpty();
        });
    }

    /** A few calls are enough to show that a command's names and options are right. */
    @Test
    void everyRunOfAShippedProblemStarts(@TempDir Path folder) throws Exception {
        List<String> commands = new ArrayList<>();
        for (Path page : pages()) {
            RUN.matcher(Files.readString(page))
                    .results()
                    .forEach(run -> commands.add(run.group(1) + " --budget 30 --verify-budget 0"));
        }
        Installation ballast = new Installation(folder);
        ballast.write("manual.gosh", String.join("\n", commands) + "\necho done\n");

        Installation.Ended ended = ballast.run("shell manual.gosh --without report");

        assertThat(commands).isNotEmpty();
        assertThat(ended.out()).as(ended.err()).isEqualTo("done\n");
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }
}

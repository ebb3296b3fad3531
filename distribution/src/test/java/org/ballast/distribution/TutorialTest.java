package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Follows the tutorial: writes each file that it shows, and runs each command. */
class TutorialTest {
    /** By quadrature over the strength, with the width a third of the height. */
    private static final double HEIGHT = 87.97;

    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)(?: title=\"([^\"]+)\")?\n(.*?)```");

    @Test
    void everyStepWorksAndTheSolverGivesTheFormulasDesign(@TempDir Path folder) throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of("/usr/bin/python3")) || System.getenv("BALLAST_SKIP_NOTHING") != null,
                "python3 is missing");
        Installation ballast = new Installation(folder);
        Matcher block = BLOCK.matcher(Files.readString(Installation.PROJECT.resolve("docs/tutorial.md")));
        while (block.find()) {
            if (block.group(2) != null) {
                ballast.write(block.group(2), block.group(3));
                continue;
            }
            for (String command : block.group(3).lines().toList()) {
                Installation.Ended ended = ballast.run(command.substring("ballast ".length()));
                assertThat(ended.status())
                        .as("%s: %s%s", command, ended.out(), ended.err())
                        .isZero();
            }
        }

        assertThat(result(ballast, "guess").at("/constraints/yielding/verdict").asString())
                .isEqualTo("violated");
        for (String run : List.of("formulas", "first")) {
            assertThat(result(ballast, run).at("/design/height").asDouble()).isCloseTo(HEIGHT, within(0.5));
        }
        assertThat(result(ballast, "safer").at("/evaluations/reused").asInt()).isPositive();
    }

    private static JsonNode result(Installation ballast, String run) throws IOException {
        return JsonMapper.shared().readTree(ballast.read(run + "/result.json"));
    }
}

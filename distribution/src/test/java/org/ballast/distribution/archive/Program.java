package org.ballast.distribution.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running program, whose output goes to files of its own so that several can share a folder. */
record Program(Process process, Path out, Path err) {
    record Ended(int status, String out, String err) {
        JsonNode json() {
            assertThat(out).as(err).startsWith("{");
            return JsonMapper.shared().readTree(out);
        }
    }

    static Program start(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Java announces the last two on standard error.
        builder.environment().keySet().removeAll(List.of("BALLAST_PLUGINS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        return new Program(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    static Ended run(Path folder, String... command) throws Exception {
        return start(folder, Map.of(), List.of(command)).await();
    }

    Ended await() throws Exception {
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("the program ended")
                    .isTrue();
            return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }

    Ended succeed() throws Exception {
        Ended ended = await();
        assertThat(ended.status()).as("%s%n%s", ended.out(), ended.err()).isZero();
        return ended;
    }
}

package org.ballast.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The build calls this, so that the archive's completion always has the commands and flags that exist. */
@Command(name = "completion", hidden = true, description = "Write the completion script for bash.")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "The file to write; it must not exist.")
    Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Files.writeString(
                file, AutoComplete.bash(spec.root().name(), spec.root().commandLine()), StandardOpenOption.CREATE_NEW);
        return 0;
    }
}

package org.ballast.distribution.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The archive, unpacked outside the checkout into a read-only folder whose name has a space. */
record Unpacked(Path home) {
    /** Names the archives without their endings. A quick build makes none. */
    static final String PROPERTY = "ballast.archive";

    static Unpacked into(Path temporary) throws Exception {
        Path parent = Files.createDirectory(temporary.resolve("program files"));
        String archive = System.getProperty(PROPERTY);
        Program.start(temporary, Map.of(), List.of("tar", "-xzf", archive + ".tar.gz", "-C", parent.toString()))
                .succeed();
        Path home = parent.resolve(Path.of(archive).getFileName());
        try (Stream<Path> files = Files.walk(home)) {
            files.forEach(file -> file.toFile().setReadOnly());
        }
        return new Unpacked(home);
    }

    /** Starts a command line whose arguments hold no spaces. It is brief, so it does best with the quick compiler. */
    Program start(Path folder, String commandLine) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/ballast").toString()));
        command.addAll(List.of(commandLine.split(" ", -1)));
        return Program.start(folder, Map.of("BALLAST_JAVA_OPTS", "-XX:TieredStopAtLevel=1"), command);
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> home.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    String read(String file) throws IOException {
        return Files.readString(home.resolve(file));
    }

    /** Returns the blocks of one language in a page of the docs. */
    List<String> snippets(String page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(read(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}

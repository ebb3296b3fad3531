package org.ballast.boot;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the jars are. */
record Installation(Path home, String pluginPath) {
    /** Returns the kernel, the console and the libraries; Gogo only if it is wanted, since it slows the start. */
    List<Path> coreJars(boolean withShell) {
        return jarsAt(home.resolve("bundles/core")).stream()
                .filter(jar ->
                        withShell || !jar.getFileName().toString().matches("(shell-|org\\.apache\\.felix\\.gogo\\.).*"))
                .toList();
    }

    List<Path> shippedJars() {
        return jarsAt(home.resolve("bundles/shipped"));
    }

    /** Returns the user's plugins: the added ones, those on the plugin path, and those in the plugins folder. */
    List<Path> userJars(List<String> added) {
        List<Path> places = new ArrayList<>();
        for (String name : added) {
            if (!Files.exists(Path.of(name))) {
                throw LaunchException.wrongCall(
                        "--bundle " + name,
                        "there is no such file or folder",
                        "Name a bundle's jar, or a folder of them.");
            }
            places.add(Path.of(name));
        }
        Stream.of(pluginPath.split(File.pathSeparator, -1))
                .filter(name -> !name.isBlank())
                .map(Path::of)
                .forEach(places::add);
        places.add(home.resolve("plugins"));

        return places.stream()
                .flatMap(place -> jarsAt(place).stream())
                .map(jar -> jar.toAbsolutePath().normalize())
                .distinct()
                .toList();
    }

    private static List<Path> jarsAt(Path place) {
        if (!Files.isDirectory(place)) {
            return Files.exists(place) ? List.of(place) : List.of();
        }
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw LaunchException.wrongCall(place.toString(), "the folder cannot be read", "Check its permissions.");
        }
    }
}

package org.ballast.boot;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.slf4j.LoggerFactory;

/** The program. The start script sets the property {@code ballast.home} to the installation's folder. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        BundleFlags flags = BundleFlags.parse(List.of(arguments));
        configureOutput(flags.debug());
        System.exit(launch(arguments, flags));
    }

    private static int launch(String[] arguments, BundleFlags flags) {
        try {
            Installation installation = new Installation(
                    Path.of(System.getProperty("ballast.home", "."))
                            .toAbsolutePath()
                            .normalize(),
                    System.getenv().getOrDefault("BALLAST_PLUGINS", ""));
            Platform platform = Platform.start(temporaryCache(), flags.debug());
            platform.startBundles(installation, flags);
            return platform.execute(arguments);
        } catch (LaunchException failure) {
            return report(failure);
        } catch (BundleException | InvalidSyntaxException | IOException failure) {
            LoggerFactory.getLogger(Main.class).debug("Start-up failed", failure);
            return report(LaunchException.brokenInstallation("Ballast cannot start: " + failure));
        } catch (RuntimeException | Error failure) {
            // Felix's threads would keep the process alive if this thread merely died.
            LoggerFactory.getLogger(Main.class).debug("Ballast failed", failure);
            System.err.println("error: " + failure + "\n  --debug shows where.");
            return 1;
        }
    }

    private static int report(LaunchException failure) {
        System.err.println("error: " + failure.getMessage());
        return failure.exitStatus();
    }

    /** Output is UTF-8 with decimal points, whatever the machine's locale, because programs read it. */
    private static void configureOutput(boolean debug) {
        Locale.setDefault(Locale.ROOT);
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        Properties properties = System.getProperties();
        properties.putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", debug ? "debug" : "warn");
        properties.putIfAbsent("org.slf4j.simpleLogger.cacheOutputStream", "true");
        properties.putIfAbsent("org.slf4j.simpleLogger.showThreadName", "false");
        properties.putIfAbsent("org.slf4j.simpleLogger.showLogName", Boolean.toString(debug));
    }

    private static Path temporaryCache() throws IOException {
        Path cache = Files.createTempDirectory("ballast-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(cache), "ballast-cache"));
        return cache;
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException failure) {
            LoggerFactory.getLogger(Main.class).debug("The bundle cache {} was not removed", folder, failure);
        }
    }
}

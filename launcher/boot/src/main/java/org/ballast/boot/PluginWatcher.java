package org.ballast.boot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.LoggerFactory;

/**
 * Keeps a running shell in step with the user's jars: added, replaced and removed. File Install would not do, since it
 * takes no part in the flags that choose bundles, cannot be asked to look now, and words its failures as stack traces.
 */
final class PluginWatcher {
    private static final long SECONDS_BETWEEN_LOOKS = 1;
    private static final long SECONDS_TO_REFRESH = 30;

    private record Stamp(FileTime modified, long size) {}

    private final Supplier<List<Path>> jars;
    private final Predicate<Bundle> wanted;
    private final PluginLoader loader;
    private final FrameworkWiring wiring;
    private final Map<Path, Bundle> bundles;
    private Map<Path, Stamp> applied;
    private Map<Path, Stamp> lastSeen;

    PluginWatcher(
            Supplier<List<Path>> jars,
            Predicate<Bundle> wanted,
            PluginLoader loader,
            FrameworkWiring wiring,
            Map<Path, Bundle> installed) {
        this.jars = jars;
        this.wanted = wanted;
        this.loader = loader;
        this.wiring = wiring;
        this.bundles = new HashMap<>(installed);
        this.applied = stamps().orElse(Map.of());
        this.lastSeen = applied;
    }

    void watch() {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread thread = new Thread(work, "ballast-plugins");
            thread.setDaemon(true);
            return thread;
        });
        var unused = timer.scheduleWithFixedDelay(
                this::applyIfSettled, SECONDS_BETWEEN_LOOKS, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
    }

    /** A jar that is still being copied looks different each time. */
    private synchronized void applyIfSettled() {
        Map<Path, Stamp> now = stamps().orElse(applied);
        if (now.equals(lastSeen)) {
            apply(now);
        }
        lastSeen = now;
    }

    /** Brings the bundles in step with the jars at once. */
    synchronized void applyNow() {
        stamps().ifPresent(this::apply);
    }

    private void apply(Map<Path, Stamp> now) {
        if (now.equals(applied)) {
            return;
        }
        List<Bundle> outdated = applied.keySet().stream()
                .filter(jar -> !Objects.equals(applied.get(jar), now.get(jar)))
                .flatMap(jar -> Stream.ofNullable(bundles.remove(jar)))
                .toList();
        remove(outdated);
        for (Map.Entry<Path, Stamp> jar : now.entrySet()) {
            if (!jar.getValue().equals(applied.get(jar.getKey()))) {
                loader.install(jar.getKey(), true).ifPresent(bundle -> bundles.put(jar.getKey(), bundle));
            }
        }
        applied = now;
        // One that lacked an import gets another try, since the new jar may be its library.
        bundles.values().stream()
                .filter(bundle -> bundle.getState() == Bundle.INSTALLED && wanted.test(bundle))
                .forEach(loader::start);
    }

    private void remove(List<Bundle> outdated) {
        try {
            for (Bundle bundle : outdated) {
                if (bundle.getState() != Bundle.UNINSTALLED) {
                    bundle.uninstall();
                }
            }
            CountDownLatch refreshed = new CountDownLatch(1);
            wiring.refreshBundles(null, event -> refreshed.countDown());
            refreshed.await(SECONDS_TO_REFRESH, TimeUnit.SECONDS);
        } catch (BundleException failure) {
            LoggerFactory.getLogger("ballast").warn("A bundle could not be removed: {}", failure.getMessage());
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns nothing if a folder changes while it is read. */
    private Optional<Map<Path, Stamp>> stamps() {
        Map<Path, Stamp> stamps = new LinkedHashMap<>();
        try {
            for (Path jar : jars.get()) {
                BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
                stamps.put(jar, new Stamp(file.lastModifiedTime(), file.size()));
            }
        } catch (IOException | LaunchException changing) {
            LoggerFactory.getLogger("ballast").debug("The plugins could not be listed", changing);
            return Optional.empty();
        }
        return Optional.of(stamps);
    }
}

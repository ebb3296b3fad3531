package org.ballast.boot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;

/** One running Felix, with a bundle cache of its own so that several can run at once from a read-only installation. */
final class Platform {
    /** The property, read by the kernel, that lists the bundles which the flags left out. */
    private static final String LEFT_OUT = "ballast.left.out";

    private static final String ENTRY = "ballast.entry";

    /** Its activator would open a console of its own; the shell bundle uses just its classes. */
    private static final String GOGO_CONSOLE = "org.apache.felix.gogo.jline";

    /** SLF4J and JLine find their providers through the service loader, so they live on the class path. */
    private static final String FROM_CLASS_PATH =
            "org.slf4j;org.slf4j.spi;org.slf4j.event;org.slf4j.helpers;version=2.0.20,"
                    + "org.jline.builtins;org.jline.reader;org.jline.reader.impl;org.jline.terminal;org.jline.utils;"
                    + "version=3.30.6";

    private final Felix felix;
    private final BundleContext context;
    private final PluginLoader loader;

    private Platform(Felix felix) {
        this.felix = felix;
        this.context = felix.getBundleContext();
        this.loader = new PluginLoader(context);
    }

    /** The kernel explains a component that fails, so the component runtime's own log is for debugging alone. */
    static Platform start(Path cache, boolean debug) throws BundleException {
        Felix felix = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                cache.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                FROM_CLASS_PATH,
                "felix.cache.locking",
                "false",
                "felix.service.urlhandlers",
                "false",
                "felix.log.level",
                "0",
                "ds.log.enabled",
                Boolean.toString(debug)));
        felix.start();
        return new Platform(felix);
    }

    void startBundles(Installation installation, BundleFlags flags) throws BundleException {
        List<Bundle> core = new ArrayList<>();
        for (Path jar : installation.coreJars(flags.shell())) {
            core.add(loader.installInPlace(jar));
        }
        // Of two equal bundles the first is taken, so the user's come before the shipped ones.
        Map<Path, Bundle> ofUser = new LinkedHashMap<>();
        installation
                .userJars(flags.added())
                .forEach(jar -> loader.install(jar, flags.shell()).ifPresent(bundle -> ofUser.put(jar, bundle)));
        List<Bundle> plugins = new ArrayList<>(ofUser.values());
        installation.shippedJars().forEach(jar -> loader.install(jar, false).ifPresent(plugins::add));

        List<Bundle> chosen = new BundleChoice(core, plugins).choose(flags);
        leaveOut(plugins.stream().filter(plugin -> !chosen.contains(plugin)).toList());
        for (Bundle bundle : core) {
            if (!bundle.getSymbolicName().equals(GOGO_CONSOLE)) {
                bundle.start();
            }
        }
        chosen.forEach(loader::start);
        if (flags.shell()) {
            watch(installation, flags, ofUser);
        }
    }

    /** Each is listed as its short name, followed by the names of its plugins if its manifest gives them. */
    private static void leaveOut(List<Bundle> bundles) throws BundleException {
        StringJoiner listed = new StringJoiner(",");
        for (Bundle bundle : bundles) {
            String plugins = Objects.requireNonNullElse(bundle.getHeaders().get("Ballast-Plugins"), "");
            listed.add((BundleChoice.shortName(bundle) + " " + plugins.replace(',', ' ')).strip());
            bundle.uninstall();
        }
        System.setProperty(LEFT_OUT, listed.toString());
    }

    /** The shell asks for a look before each command, so that a script need not wait for a jar that it has copied. */
    private void watch(Installation installation, BundleFlags flags, Map<Path, Bundle> installed) {
        PluginWatcher watcher = new PluginWatcher(
                () -> installation.userJars(flags.added().stream()
                        .filter(name -> Files.exists(Path.of(name)))
                        .toList()),
                bundle -> flags.without().stream().noneMatch(name -> BundleChoice.isCalled(bundle, name)),
                loader,
                felix.adapt(FrameworkWiring.class),
                installed);
        context.registerService(
                Runnable.class, watcher::applyNow, FrameworkUtil.asDictionary(Map.of(ENTRY, "look-for-plugins")));
        watcher.watch();
    }

    /** Runs the command line that the console bundle offers, and returns its exit status. */
    int execute(String[] arguments) throws InvalidSyntaxException {
        ServiceReference<?>[] found =
                context.getServiceReferences(ToIntFunction.class.getName(), "(" + ENTRY + "=command-line)");
        if (found == null) {
            throw LaunchException.brokenInstallation("the console bundle did not start");
        }
        @SuppressWarnings("unchecked") // The property in the filter promises this type.
        ToIntFunction<String[]> commandLine = (ToIntFunction<String[]>) context.getService(found[0]);
        return commandLine.applyAsInt(arguments);
    }
}

package org.ballast.kernel.osgi;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.api.plugin.Plugin;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.LoggerFactory;

/** Asks the service registry each time, since bundles come and go. A plugin that is broken gets one warning. */
@Component(service = Catalogue.class)
public final class RegistryCatalogue implements Catalogue {
    /** The framework property in which the launcher lists the bundles that it did not start, with their plugins. */
    private static final String LEFT_OUT = "ballast.left.out";

    private final BundleContext context;
    private final ServiceComponentRuntime runtime;
    private final Map<ServiceReference<?>, Optional<Installed>> obtained = new ConcurrentHashMap<>();
    private final List<Consumer<Installed>> listeners = new CopyOnWriteArrayList<>();

    @Activate
    public RegistryCatalogue(BundleContext context, @Reference ServiceComponentRuntime runtime) {
        this.context = context;
        this.runtime = runtime;
        context.addServiceListener(this::serviceChanged);
    }

    @Override
    public List<Installed> providers(PluginKind kind) {
        return highestRankingFirst(kind.service()).stream()
                .flatMap(reference -> obtainOnce(kind, reference).stream())
                .toList();
    }

    /** Not under the map's lock, since activating a plugin may register or remove services. */
    private Optional<Installed> obtainOnce(PluginKind kind, ServiceReference<? extends Plugin> reference) {
        Optional<Installed> known = obtained.containsKey(reference)
                ? obtained.getOrDefault(reference, Optional.empty())
                : obtain(kind, reference);
        obtained.put(reference, known);
        return known.map(installed -> new Installed(kind, installed.plugin(), installed.bundle()));
    }

    private Optional<Installed> obtain(PluginKind kind, ServiceReference<? extends Plugin> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return Optional.empty();
        }
        String component = Objects.toString(reference.getProperty(ComponentConstants.COMPONENT_NAME), "service");
        String fault;
        try {
            Plugin plugin = context.getService(reference);
            if (plugin != null) {
                Objects.requireNonNull(plugin.descriptor().name(), "the plugin has no name");
                return Optional.of(new Installed(kind, plugin, bundle.getSymbolicName()));
            }
            fault = ComponentFaults.explain(runtime, bundle, component);
        } catch (RuntimeException | LinkageError failure) {
            fault = "it threw " + failure;
        }
        String jar = bundle.getLocation().substring(bundle.getLocation().lastIndexOf('/') + 1);
        LoggerFactory.getLogger("ballast")
                .warn(
                        "The {} {} of {} ({}) is left out: {}.",
                        kind.label(),
                        component,
                        jar,
                        bundle.getSymbolicName(),
                        fault);
        return Optional.empty();
    }

    private <P> List<ServiceReference<P>> highestRankingFirst(Class<P> service) {
        try {
            return context.getServiceReferences(service, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException("no filter was given", impossible);
        }
    }

    private void serviceChanged(ServiceEvent event) {
        if (event.getType() == ServiceEvent.UNREGISTERING) {
            Optional.ofNullable(obtained.remove(event.getServiceReference()))
                    .flatMap(Function.identity())
                    .ifPresent(gone -> listeners.forEach(listener -> listener.accept(gone)));
        }
    }

    @Override
    public Subscription onRemoval(Consumer<Installed> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public Optional<Path> jarOf(Class<?> type) {
        return Optional.ofNullable(FrameworkUtil.getBundle(type))
                .map(bundle -> bundle.getLocation().replaceFirst("^reference:", ""))
                .filter(location -> location.matches("file:/\\S*"))
                .map(location -> Path.of(URI.create(location)))
                .filter(Files::isRegularFile);
    }

    @Override
    public Map<String, String> bundleVersions() {
        Map<String, String> versions = new TreeMap<>();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() == Bundle.ACTIVE && bundle.getSymbolicName() != null) {
                versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
            }
        }
        return versions;
    }

    @Override
    public List<LeftOut> leftOut() {
        String listed = Objects.requireNonNullElse(context.getProperty(LEFT_OUT), "");
        return Stream.of(listed.split(",", -1))
                .filter(bundle -> !bundle.isEmpty())
                .map(bundle -> List.of(bundle.split(" +", -1)))
                .map(words -> new LeftOut(words.get(0), words.subList(1, words.size())))
                .toList();
    }
}

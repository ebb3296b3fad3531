package org.ballast.kernel;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ballast.api.InputException;
import org.ballast.api.plugin.Plugin;

/** What is installed at this moment. Thread-safe. */
public interface Catalogue {
    /** A plugin, and the bundle that it comes from. */
    record Installed(PluginKind kind, Plugin plugin, String bundle) {
        public String name() {
            return plugin.descriptor().name();
        }
    }

    /** A bundle that the user's flags left out, and the names of its plugins if its manifest gives them. */
    record LeftOut(String bundle, List<String> plugins) {}

    /** A listener's registration. */
    interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    /** Returns every provider of a kind, the highest ranking first. Names may repeat. */
    List<Installed> providers(PluginKind kind);

    /** Returns the version of each bundle, by symbolic name. */
    Map<String, String> bundleVersions();

    /** Returns the bundles that the user's flags left out. */
    List<LeftOut> leftOut();

    /** Tells the listener, on any thread, of each plugin that goes. */
    default Subscription onRemoval(Consumer<Installed> listener) {
        return () -> {};
    }

    /** Returns the jar of the bundle that a class comes from, if it is a file. */
    default Optional<Path> jarOf(Class<?> type) {
        return Optional.empty();
    }

    /** Hears that a job has chosen a plugin, and has not merely looked at it. */
    default void noteUse(Plugin plugin) {}

    /** Returns the plugins of a kind in the order of their names; of equal names, the one of highest ranking. */
    default List<Installed> installed(PluginKind kind) {
        Map<String, Installed> byName = new TreeMap<>();
        providers(kind).forEach(provider -> byName.putIfAbsent(provider.name(), provider));
        return List.copyOf(byName.values());
    }

    /** Adds to a mistake about a name the bundle that has it, if that was left out. */
    default InputException explain(InputException unknown, String name) {
        return leftOut().stream()
                .filter(bundle -> bundle.plugins().stream().anyMatch(name::equalsIgnoreCase))
                .findFirst()
                .map(bundle -> unknown.withAdvice(
                        "'" + name + "' is in the bundle " + bundle.bundle() + ", which --only or --without left out."))
                .orElseGet(() -> explain(unknown));
    }

    /** Adds to a mistake about a name that the name may belong to a bundle that was left out. */
    default InputException explain(InputException unknownName) {
        if (leftOut().isEmpty()) {
            return unknownName;
        }
        return unknownName.withAdvice("It may be in a bundle that --only or --without left out: "
                + leftOut().stream().map(LeftOut::bundle).collect(Collectors.joining(", ")) + ".");
    }
}

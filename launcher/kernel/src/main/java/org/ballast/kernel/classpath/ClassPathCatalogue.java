package org.ballast.kernel.classpath;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.api.model.Model;
import org.ballast.api.model.ModelProvider;
import org.ballast.api.model.ModelSetup;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Plugin;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;

/** The plugins that the bundles on the class path declare, behind those that a program adds. Immutable. */
public final class ClassPathCatalogue implements Catalogue {
    private final List<Plugin> plugins;

    private ClassPathCatalogue(List<Plugin> plugins) {
        this.plugins = List.copyOf(plugins);
    }

    public static ClassPathCatalogue discover() {
        return new ClassPathCatalogue(DeclaredPlugins.of(ClassPathCatalogue.class.getClassLoader()));
    }

    /** Adds plugins, which replace those of the same kind and name. */
    public ClassPathCatalogue with(List<Plugin> outranking) {
        return new ClassPathCatalogue(
                Stream.concat(outranking.stream(), plugins.stream()).toList());
    }

    /** Adds a model, which a study names as {@code model: NAME}. */
    public ClassPathCatalogue withModel(String name, Model model) {
        return with(List.of(new GivenModel(Descriptor.of(name, "A model that the program gave."), model)));
    }

    public ClassPathCatalogue without(List<String> names) {
        return new ClassPathCatalogue(plugins.stream()
                .filter(plugin -> !names.contains(plugin.descriptor().name()))
                .toList());
    }

    @Override
    public List<Installed> providers(PluginKind kind) {
        return plugins.stream()
                .filter(kind.service()::isInstance)
                .map(plugin -> new Installed(kind, plugin, plugin.getClass().getPackageName()))
                .toList();
    }

    @Override
    public Map<String, String> bundleVersions() {
        return Map.of();
    }

    @Override
    public List<LeftOut> leftOut() {
        return List.of();
    }

    private record GivenModel(Descriptor descriptor, Model model) implements ModelProvider {
        @Override
        public Model create(ModelSetup setup) {
            return model;
        }
    }
}

package org.ballast.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ballast.api.model.Model;
import org.ballast.api.plugin.Plugin;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.Job;
import org.ballast.kernel.PluginKind;

/** The catalogue of one job, which knows whose code the job runs, so that it can end cleanly when that is stopped. */
final class WatchedCatalogue implements Catalogue {
    private final Catalogue all;

    /** Each bundle has a class loader of its own. */
    private final Set<ClassLoader> loadersInUse = ConcurrentHashMap.newKeySet();

    WatchedCatalogue(Catalogue all) {
        this.all = all;
    }

    /** Interrupts the job if a bundle that it uses is stopped before the subscription is closed. */
    Subscription guard(Job job, Model model) {
        loadersInUse.add(model.getClass().getClassLoader());
        return all.onRemoval(gone -> {
            if (loadersInUse.contains(gone.plugin().getClass().getClassLoader())) {
                job.interrupt("the bundle " + gone.bundle() + " was stopped");
            }
        });
    }

    @Override
    public void noteUse(Plugin plugin) {
        loadersInUse.add(plugin.getClass().getClassLoader());
    }

    @Override
    public List<Installed> providers(PluginKind kind) {
        return all.providers(kind);
    }

    @Override
    public Map<String, String> bundleVersions() {
        return all.bundleVersions();
    }

    @Override
    public Optional<Path> jarOf(Class<?> type) {
        return all.jarOf(type);
    }

    @Override
    public List<LeftOut> leftOut() {
        return all.leftOut();
    }
}

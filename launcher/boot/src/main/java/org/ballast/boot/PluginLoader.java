package org.ballast.boot;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Installs and starts jars. A plugin that cannot be gets one warning, and everything else goes on. */
final class PluginLoader {
    private final Logger log = LoggerFactory.getLogger("ballast");
    private final BundleContext context;

    PluginLoader(BundleContext context) {
        this.context = context;
    }

    /** Installs a jar where it lies, which is quicker than copying it, but it must then not change. */
    Bundle installInPlace(Path jar) throws BundleException {
        return context.installBundle("reference:" + location(jar));
    }

    /** Installs a plugin; one that may be replaced while it is in use is copied. */
    Optional<Bundle> install(Path jar, boolean mayChange) {
        try {
            Bundle bundle = mayChange ? context.installBundle(location(jar)) : installInPlace(jar);
            if (bundle.getSymbolicName() != null) {
                return Optional.of(bundle);
            }
            bundle.uninstall();
            leaveOut(jar.toString(), "it is no OSGi bundle, since its manifest has no Bundle-SymbolicName");
        } catch (BundleException failure) {
            if (failure.getType() == BundleException.DUPLICATE_BUNDLE_ERROR) {
                log.debug("{} is left out: an equal bundle is installed", jar);
            } else {
                leaveOut(
                        jar.toString(),
                        "it cannot be read as a bundle ("
                                + PluginFaults.rootCause(failure).getMessage() + ")");
            }
        }
        return Optional.empty();
    }

    void start(Bundle bundle) {
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return;
        }
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException failure) {
            log.debug("{} did not start", bundle, failure);
            Path jar = Path.of(URI.create(bundle.getLocation().replaceFirst("^reference:", "")));
            leaveOut(
                    jar + " (" + bundle.getSymbolicName() + ")",
                    PluginFaults.explain(bundle, failure, List.of(context.getBundles())));
        }
    }

    private void leaveOut(String jar, String cause) {
        log.warn("{} is left out: {}.", jar, cause);
    }

    private static String location(Path jar) {
        return jar.toUri().toASCIIString();
    }
}

package org.ballast.boot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;

/** Applies {@code --only} and {@code --without}. What a bundle needs is what its manifest requires. */
final class BundleChoice {
    private final List<Bundle> core;
    private final List<Bundle> plugins;

    BundleChoice(List<Bundle> core, List<Bundle> plugins) {
        this.core = core;
        this.plugins = plugins;
    }

    /** Returns the plugins to start. */
    List<Bundle> choose(BundleFlags flags) {
        List<Bundle> allowed = new ArrayList<>(plugins);
        allowed.removeAll(named("--without", flags.without(), plugins));
        if (flags.only().isEmpty()) {
            return allowed;
        }
        List<Bundle> kept = new ArrayList<>(core);
        named("--only", flags.only(), plugins).stream()
                .filter(allowed::contains)
                .forEach(kept::add);
        // The list grows as it is walked, so the needs of what was added are met too.
        for (int index = 0; index < kept.size(); index++) {
            for (Requirement need : kept.get(index).adapt(BundleRevision.class).getRequirements(null)) {
                if (kept.stream().noneMatch(bundle -> provides(bundle, need))) {
                    allowed.stream().filter(bundle -> provides(bundle, need)).forEach(kept::add);
                }
            }
        }
        return allowed.stream().filter(kept::contains).toList();
    }

    /** Returns the last part of a bundle's symbolic name. */
    static String shortName(Bundle bundle) {
        String name = bundle.getSymbolicName();
        return name.substring(name.lastIndexOf('.') + 1);
    }

    static boolean isCalled(Bundle bundle, String name) {
        return bundle.getSymbolicName().equals(name) || shortName(bundle).equals(name);
    }

    private static List<Bundle> named(String flag, List<String> names, List<Bundle> candidates) {
        List<Bundle> found = new ArrayList<>();
        for (String name : names) {
            List<Bundle> matches =
                    candidates.stream().filter(bundle -> isCalled(bundle, name)).toList();
            if (matches.isEmpty()) {
                String known = candidates.stream()
                        .map(BundleChoice::shortName)
                        .sorted()
                        .collect(Collectors.joining(", "));
                throw LaunchException.wrongCall(
                        flag + " " + name, "no plugin bundle has that name", "The choices are: " + known + ".");
            }
            if (matches.stream().map(Bundle::getSymbolicName).distinct().count() > 1) {
                String full = matches.stream().map(Bundle::getSymbolicName).collect(Collectors.joining(", "));
                throw LaunchException.wrongCall(
                        flag + " " + name, "several bundles have that name", "Give one of: " + full + ".");
            }
            matches.stream().filter(bundle -> !found.contains(bundle)).forEach(found::add);
        }
        return found;
    }

    static boolean provides(Bundle bundle, Requirement need) {
        String filter = need.getDirectives().get(Namespace.REQUIREMENT_FILTER_DIRECTIVE);
        return bundle.adapt(BundleRevision.class).getCapabilities(need.getNamespace()).stream()
                .anyMatch(capability -> {
                    try {
                        return filter == null
                                || FrameworkUtil.createFilter(filter).matches(capability.getAttributes());
                    } catch (InvalidSyntaxException unmatchable) {
                        return false;
                    }
                });
    }
}

package org.ballast.boot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Capability;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;

/** Says in plain words why a bundle did not start. */
final class PluginFaults {
    private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern VERSION = Pattern.compile("\\(version>?=([^)]+)\\)");

    private PluginFaults() {}

    static String explain(Bundle bundle, BundleException failure, List<Bundle> installed) {
        if (failure.getType() == BundleException.ACTIVATOR_ERROR) {
            return "its activator threw " + rootCause(failure);
        }
        return bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                .filter(PluginFaults::isMandatory)
                .filter(need -> installed.stream().noneMatch(other -> BundleChoice.provides(other, need)))
                .findFirst()
                .map(need -> unmet(need, installed))
                .orElseGet(() -> rootCause(failure).toString());
    }

    static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    private static boolean isMandatory(Requirement need) {
        Map<String, String> directives = need.getDirectives();
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, "mandatory")
                        .equals("mandatory")
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, "resolve")
                        .equals("resolve");
    }

    private static String unmet(Requirement need, List<Bundle> installed) {
        String filter = need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
        String version = group(VERSION, filter).orElse("");
        if (need.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
            return "it was built for Java " + version + ", and this is Java "
                    + Runtime.version().feature();
        }
        Optional<String> name = group(PACKAGE, filter);
        if (name.isEmpty()) {
            return "no bundle provides " + filter + ", which it requires";
        }
        boolean ofApi = name.get().startsWith("org.ballast.api");
        Optional<String> present = exportedVersion(name.get(), installed);
        if (ofApi) {
            return "it was built for another version of the API, most likely a newer one: it needs " + name.get() + " "
                    + version + ", and this Ballast has " + present.orElse("no such package")
                    + ". Update Ballast, or build the plugin against this one";
        }
        return "it imports the package " + (name.get() + " " + version).strip() + ", which no bundle exports"
                + present.map(other -> " in that version, only " + other).orElse("")
                + ". Add the library's bundle, or embed the library";
    }

    private static Optional<String> exportedVersion(String name, List<Bundle> installed) {
        return installed.stream()
                .flatMap(bundle ->
                        bundle.adapt(BundleRevision.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream())
                .map(Capability::getAttributes)
                .filter(attributes -> name.equals(attributes.get(PackageNamespace.PACKAGE_NAMESPACE)))
                .map(attributes -> String.valueOf(attributes.get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)))
                .findFirst();
    }

    private static Optional<String> group(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
    }
}

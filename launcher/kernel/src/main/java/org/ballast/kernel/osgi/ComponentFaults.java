package org.ballast.kernel.osgi;

import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Finds out why a component gave no service. */
final class ComponentFaults {
    private static final String CAUSED_BY = "Caused by: ";

    private ComponentFaults() {}

    static String explain(ServiceComponentRuntime runtime, Bundle bundle, String componentName) {
        ComponentDescriptionDTO component = runtime.getComponentDescriptionDTO(bundle, componentName);
        if (component == null) {
            return "it gave no service";
        }
        return runtime.getComponentConfigurationDTOs(component).stream()
                .flatMap(configuration -> Stream.ofNullable(configuration.failure))
                .findFirst()
                .map(trace -> "on activation it threw " + rootCause(trace))
                .orElseGet(() -> loadingFault(bundle, component.implementationClass));
    }

    /** The runtime keeps a failure as the text of its stack trace. */
    private static String rootCause(String trace) {
        return trace.lines()
                .filter(line -> line.startsWith(CAUSED_BY))
                .reduce((outer, inner) -> inner)
                .map(line -> line.substring(CAUSED_BY.length()))
                .orElseGet(() -> trace.lines().findFirst().orElse(trace));
    }

    private static String loadingFault(Bundle bundle, String className) {
        try {
            return bundle.loadClass(className).getConstructors().length == 0
                    ? "it has no public constructor"
                    : "it could not be activated; --debug shows why";
        } catch (ClassNotFoundException | LinkageError failure) {
            return "its class cannot be loaded (" + failure + "); check the bundle's imports";
        }
    }
}

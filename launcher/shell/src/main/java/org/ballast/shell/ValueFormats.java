package org.ballast.shell;

import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Shows the values of Ballast's commands as the command line prints them. */
@Component(service = Converter.class)
public final class ValueFormats implements Converter {
    @Override
    public @Nullable Object convert(Class<?> wanted, Object value) {
        return null;
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter ofParts) {
        if (level == INSPECT && value instanceof Listing listing) {
            return listing.table().stripTrailing();
        }
        if (level == INSPECT && value instanceof Fields fields) {
            return fields.summary().map(String::stripTrailing).orElse(null);
        }
        return null;
    }
}

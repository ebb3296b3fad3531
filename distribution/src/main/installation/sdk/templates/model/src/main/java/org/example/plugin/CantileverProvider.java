package org.example.plugin;

import org.ballast.api.model.Model;
import org.ballast.api.model.ModelProvider;
import org.ballast.api.model.ModelSetup;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.osgi.service.component.annotations.Component;

/** Offers the {@link Cantilever} to studies, as {@code model: {use: my-plugin, length: 2000}}. */
@Component(service = ModelProvider.class)
public final class CantileverProvider implements ModelProvider {
    private static final Option<Double> LENGTH = Option.number("length", "The beam's length in mm.", 1000, 1, 1e6);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("my-plugin", "A cantilever: from width, height and load to stress and sag.")
                .withOptions(LENGTH);
    }

    @Override
    public Model create(ModelSetup setup) {
        return new Cantilever(setup.settings().get(LENGTH));
    }
}

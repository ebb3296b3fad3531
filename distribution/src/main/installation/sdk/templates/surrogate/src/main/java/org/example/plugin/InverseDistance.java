package org.example.plugin;

import java.util.Arrays;
import java.util.Set;
import org.ballast.api.InputException;
import org.ballast.api.RandomStream;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Option;
import org.ballast.api.plugin.Settings;
import org.ballast.api.surrogate.Fit;
import org.ballast.api.surrogate.Surrogate;
import org.ballast.api.surrogate.TrainingData;
import org.osgi.service.component.annotations.Component;

/** Shepard's interpolation: a mean of the known outputs, each weighted by a power of its inverse distance. */
@Component(service = Surrogate.class)
public final class InverseDistance implements Surrogate {
    private static final Option<Double> POWER =
            Option.number("power", "How fast a weight falls with distance.", 5, 1, 20);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("my-plugin", "Inverse distance weighting.").withOptions(POWER);
    }

    /** A fit that also gives gradients, variances or moments names those interfaces here. */
    @Override
    public Set<Class<? extends Fit>> abilities() {
        return Set.of();
    }

    @Override
    public Fit fit(TrainingData data, Settings settings, RandomStream random) {
        double[] ranges = new double[data.inputs().width()];
        Arrays.setAll(ranges, input -> range(data.inputs().column(input)));
        if (Arrays.stream(ranges).noneMatch(range -> range > 0)) {
            throw new InputException("", "no input varies over the rows", "Give at least two different rows.");
        }
        return new WeightedMean(data, ranges, settings.get(POWER));
    }

    private static double range(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }
}

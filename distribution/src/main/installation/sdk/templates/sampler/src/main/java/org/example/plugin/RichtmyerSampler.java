package org.example.plugin;

import java.math.BigInteger;
import java.util.Arrays;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Settings;
import org.ballast.api.sampling.Sampler;
import org.osgi.service.component.annotations.Component;

/** Richtmyer's sequence: each coordinate steps round the unit interval by the root of a prime, from a random start. */
@Component(service = Sampler.class)
public final class RichtmyerSampler implements Sampler {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("my-plugin", "A randomly shifted Richtmyer sequence.");
    }

    @Override
    public Columns sample(int size, int dimension, Settings settings, RandomStream random) {
        double[][] columns = new double[dimension][size];
        BigInteger prime = BigInteger.ONE;
        for (double[] column : columns) {
            prime = prime.nextProbablePrime();
            double stride = Math.sqrt(prime.doubleValue());
            double start = random.nextDouble();
            // A zero would be infinite in normal space.
            Arrays.setAll(column, row -> Math.max(Double.MIN_NORMAL, (start + row * stride) % 1));
        }
        return Columns.of(size, columns);
    }
}

package org.ballast.study.random;

import java.util.List;
import java.util.stream.Stream;
import org.ballast.api.InputException;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.distribution.DistributionFamily;
import org.ballast.api.distribution.Parameter;
import org.ballast.api.plugin.Descriptor;
import org.ballast.numerics.StandardNormal;
import org.ballast.study.formula.Numbers;

/**
 * Lets a family that takes {@code mean} and {@code cov} also be given as design codes do: by the value at a fractile, and
 * the cov. Laws of equal cov differ only in scale, so the mean follows from the law whose mean is 1.
 */
record CharacteristicFamily(DistributionFamily family) implements DistributionFamily {
    static final List<String> BY_MEAN = List.of("mean", "cov");
    static final List<String> BY_CHARACTERISTIC = List.of("characteristic", "fractile", "cov");
    private static final double SCALING_TOLERANCE = 1e-8;

    static DistributionFamily around(DistributionFamily family) {
        return family.parameterSets().contains(BY_MEAN) ? new CharacteristicFamily(family) : family;
    }

    @Override
    public Descriptor descriptor() {
        return family.descriptor();
    }

    @Override
    public List<List<String>> parameterSets() {
        return Stream.concat(family.parameterSets().stream(), Stream.of(BY_CHARACTERISTIC))
                .toList();
    }

    @Override
    public Distribution create(List<Parameter> parameters) {
        if (!parameters.get(0).name().equals(BY_CHARACTERISTIC.get(0))) {
            return family.create(parameters);
        }
        double characteristic = parameters.get(0).value();
        double normal = normalOf(parameters.get(1).value());
        Parameter variation = parameters.get(2);

        Distribution unitLaw = withMean(1, variation);
        double sign = characteristic < 0 && unitLaw.lowerBound() != 0 ? -1 : 1;
        double scale = characteristic / (sign > 0 ? unitLaw : withMean(sign, variation)).fromNormal(normal);
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw impossible(characteristic, variation);
        }
        Distribution law = withMean(sign * scale, variation);
        // A third party's family need not hold the multiples of its laws.
        if (!(Math.abs(law.fromNormal(normal) / characteristic - 1) < SCALING_TOLERANCE)) {
            throw impossible(characteristic, variation);
        }
        return law;
    }

    private Distribution withMean(double mean, Parameter variation) {
        return family.create(List.of(new Parameter("mean", mean), variation));
    }

    private static double normalOf(double fractile) {
        if (!(fractile > 0 && fractile < 1)) {
            throw new InputException(
                    "",
                    "fractile must lie strictly between 0 and 1, not at " + Numbers.plain(fractile),
                    "It is the probability of a lower value: 0.05 for a strength's 5% fractile, 0.98 for a load's 98%.");
        }
        return StandardNormal.quantile(fractile);
    }

    private InputException impossible(double characteristic, Parameter variation) {
        return new InputException(
                "",
                "no " + descriptor().name() + " law with a cov of " + Numbers.plain(variation.value()) + " has "
                        + Numbers.plain(characteristic) + " at this fractile and a mean of the same sign",
                "Check the value and the cov, or give mean and std.");
    }
}

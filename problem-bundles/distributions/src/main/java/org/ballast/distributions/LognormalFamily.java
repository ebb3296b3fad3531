package org.ballast.distributions;

import java.util.List;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.distribution.DistributionFamily;
import org.ballast.api.distribution.Parameter;
import org.ballast.api.plugin.Descriptor;
import org.ballast.numerics.StandardNormal;
import org.osgi.service.component.annotations.Component;

/** The laws of variables whose natural logarithm is normal. */
@Component(service = DistributionFamily.class)
public final class LognormalFamily implements DistributionFamily {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("lognormal", "The lognormal law: mean with std or cov, or log_mean and log_std.");
    }

    @Override
    public List<List<String>> parameterSets() {
        return List.of(GivenParameters.MEAN_AND_STD, GivenParameters.MEAN_AND_COV, List.of("log_mean", "log_std"));
    }

    @Override
    public Distribution create(List<Parameter> parameters) {
        GivenParameters given = new GivenParameters(parameters);
        if (given.has("log_mean")) {
            Lognormal law = new Lognormal(given.finite("log_mean"), given.positive("log_std"));
            given.representable(law.standardDeviation());
            return law;
        }
        double variation = given.variation();
        double logVariance = given.representable(Math.log1p(variation * variation));
        return new Lognormal(Math.log(given.positive("mean")) - logVariance / 2, Math.sqrt(logVariance));
    }

    private record Lognormal(double logMean, double logDeviation) implements PositiveLaw {
        @Override
        public double fromNormal(double normal) {
            return Math.min(Double.MAX_VALUE, Math.exp(logMean + logDeviation * normal));
        }

        @Override
        public double toNormal(double value) {
            return (Math.log(Math.max(0, value)) - logMean) / logDeviation;
        }

        @Override
        public double logDensity(double value) {
            if (value <= 0) {
                return Double.NEGATIVE_INFINITY;
            }
            return StandardNormal.logDensity(toNormal(value)) - Math.log(logDeviation) - Math.log(value);
        }

        @Override
        public double mean() {
            return Math.exp(logMean + logDeviation * logDeviation / 2);
        }

        @Override
        public double standardDeviation() {
            return mean() * Math.sqrt(Math.expm1(logDeviation * logDeviation));
        }

        @Override
        public List<Parameter> parameters() {
            return GivenParameters.momentsAnd(
                    this, new Parameter("log_mean", logMean), new Parameter("log_std", logDeviation));
        }
    }
}

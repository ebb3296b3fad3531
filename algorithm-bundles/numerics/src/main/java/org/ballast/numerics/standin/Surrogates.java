package org.ballast.numerics.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.Columns;
import org.ballast.api.problem.Mapping;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Realization;
import org.ballast.api.problem.Response;

/** The surrogates of a model's outputs, with the study's own formulas applied to what they predict. Immutable. */
public final class Surrogates implements StandIn {
    private final Mapping mapping;
    private final OutputUse use;
    private final Map<Integer, OutputFit> fits;
    private final double[] typicalOutputs;
    private final Optional<FailingRegion> failingRegion;

    /** How far the failing region is taken to reach beyond its estimated boundary. */
    private final double berth;

    Surrogates(
            Mapping mapping,
            OutputUse use,
            Map<Integer, OutputFit> fits,
            double[] typicalOutputs,
            Optional<FailingRegion> failingRegion,
            double berth) {
        this.berth = berth;
        this.mapping = mapping;
        this.use = use;
        this.fits = fits;
        this.typicalOutputs = typicalOutputs;
        this.failingRegion = failingRegion;
    }

    @Override
    public Prediction predict(Points points, List<Response> wanted) {
        return new Predicted(mapping.realize(points), wanted);
    }

    @Override
    public Optional<Response> runningMargin() {
        return failingRegion.isEmpty()
                ? Optional.empty()
                : Optional.of(new Response(mapping.responses().size(), "the model runs", true));
    }

    @Override
    public boolean interpolates() {
        return true;
    }

    /** Returns the surrogates as they would be if calls at these points confirmed them: the same, but more certain. */
    public Surrogates believing(Points points) {
        Columns inputs = mapping.realize(points).modelInputs();
        Map<Integer, OutputFit> believed = new TreeMap<>();
        fits.forEach((output, fit) -> believed.put(
                output, fit.withCalls(inputs, fit.recipe().output().outputsOf(fit.predictScaled(inputs)))));
        return new Surrogates(mapping, use, believed, typicalOutputs, failingRegion, berth);
    }

    /** Returns the surrogates for a final design, which keeps clear of the failing region by what is not resolved of it. */
    public Surrogates cautious() {
        return new Surrogates(mapping, use, fits, typicalOutputs, failingRegion, 2 * FailingRegion.RESOLUTION);
    }

    private OutputFit fitOf(int output) {
        return Objects.requireNonNull(fits.get(output));
    }

    private final class Predicted implements Prediction {
        private final Realization realization;
        private final Columns inputs;
        private final BitSet read;
        private final double[][] scaled = new double[typicalOutputs.length][];
        private final double[][] outputs = new double[typicalOutputs.length][];
        private final Optional<double[]> clearances;

        Predicted(Realization realization, List<Response> wanted) {
            this.realization = realization;
            inputs = realization.modelInputs();
            read = use.readBy(wanted);
            for (int output = 0; output < outputs.length; output++) {
                if (read.get(output)) {
                    scaled[output] = fitOf(output).predictScaled(inputs);
                    outputs[output] = fitOf(output).recipe().output().outputsOf(scaled[output]);
                } else {
                    outputs[output] = new double[inputs.size()];
                    Arrays.fill(outputs[output], typicalOutputs[output]);
                }
            }
            clearances = runningMargin()
                    .filter(wanted::contains)
                    .flatMap(margin -> failingRegion)
                    .map(region -> region.clearances(inputs, berth));
        }

        @Override
        public Columns responses() {
            return responsesOf(outputs, clearances);
        }

        @Override
        public List<ErrorSource> errorSources() {
            List<ErrorSource> sources = new ArrayList<>();
            read.stream().forEach(output -> sources.add(new OutputError(output)));
            clearances.flatMap(wanted -> failingRegion).ifPresent(region -> sources.add(new BoundaryError(region)));
            return sources;
        }

        private Columns responsesOf(double[][] values, Optional<double[]> runningMargins) {
            Columns responses = realization.responses(Columns.of(inputs.size(), values));
            if (runningMargins.isEmpty()) {
                return responses;
            }
            double[][] columns = new double[responses.width() + 1][];
            Arrays.setAll(
                    columns, column -> column < responses.width() ? responses.column(column) : runningMargins.get());
            return Columns.of(inputs.size(), columns);
        }

        private final class OutputError implements ErrorSource {
            private final int output;
            private final double[] deviations;

            OutputError(int output) {
                this.output = output;
                deviations = fitOf(output).deviations(inputs);
            }

            @Override
            public double[] deviations() {
                return deviations;
            }

            @Override
            public Columns covariance() {
                return fitOf(output).covariance(inputs);
            }

            @Override
            public double noise() {
                return Math.sqrt(fitOf(output).fit().noiseVariance());
            }

            @Override
            public Columns responsesShiftedBy(double[] amounts) {
                double[][] shifted = outputs.clone();
                shifted[output] = fitOf(output).recipe().output().outputsOf(MathArrays.ebeAdd(scaled[output], amounts));
                return responsesOf(shifted, clearances);
            }
        }

        private final class BoundaryError implements ErrorSource {
            private final FailingRegion region;
            private final double[] deviations;

            BoundaryError(FailingRegion region) {
                this.region = region;
                deviations = region.deviations(inputs);
            }

            @Override
            public double[] deviations() {
                return deviations;
            }

            @Override
            public Columns covariance() {
                return region.covariance(inputs);
            }

            @Override
            public double noise() {
                return region.noise();
            }

            @Override
            public Columns responsesShiftedBy(double[] amounts) {
                return responsesOf(outputs, clearances.map(known -> MathArrays.ebeAdd(known, amounts)));
            }
        }
    }
}

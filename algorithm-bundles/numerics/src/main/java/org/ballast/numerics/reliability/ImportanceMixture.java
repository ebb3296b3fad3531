package org.ballast.numerics.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;

/**
 * A mixture of normal densities to sample in place of the standard normal one. The mean of {@code weight * f} over its
 * draws estimates the expectation of f without bias. A part {@code Gaussian.about(origin)} with share s bounds every
 * weight by 1/s (Hesterberg, Technometrics 37, 1995). Immutable.
 */
public final class ImportanceMixture implements SamplingDensity {
    private final List<Part> parts;

    /** One density of a mixture, with its positive share of the draws. */
    public record Part(Gaussian density, double share) {}

    private ImportanceMixture(List<Part> parts) {
        this.parts = parts;
    }

    /** Mixes one or more parts, whose shares are scaled to add up to 1. */
    public static ImportanceMixture of(List<Part> parts) {
        if (parts.isEmpty() || !parts.stream().allMatch(part -> part.share() > 0 && Double.isFinite(part.share()))) {
            throw new IllegalArgumentException("a mixture needs parts with positive shares");
        }
        double total = parts.stream().mapToDouble(Part::share).sum();
        return new ImportanceMixture(parts.stream()
                .map(part -> new Part(part.density(), part.share() / total))
                .toList());
    }

    /** Mixes standard normal densities about one or more centres, in equal shares. */
    public static ImportanceMixture about(List<double[]> centres) {
        return of(centres.stream()
                .map(centre -> new Part(Gaussian.about(centre), 1))
                .toList());
    }

    /** Returns the mixture that draws a share of its points from another, and the rest from this one. */
    public ImportanceMixture blend(double share, ImportanceMixture other) {
        List<Part> all = new ArrayList<>();
        parts.forEach(part -> all.add(new Part(part.density(), (1 - share) * part.share())));
        other.parts.forEach(part -> all.add(new Part(part.density(), share * part.share())));
        return of(all);
    }

    public List<Part> parts() {
        return parts;
    }

    @Override
    public Columns draw(int size, RandomStream random) {
        int[] counts = drawCounts(size, random);
        double[][] columns = new double[parts.get(0).density().mean().length][size];
        for (double[] column : columns) {
            for (int row = 0; row < size; row++) {
                column[row] = random.nextNormal();
            }
        }
        int from = 0;
        for (int index = 0; index < counts.length; index++) {
            parts.get(index).density().shape(columns, from, from + counts[index]);
            from += counts[index];
        }
        return Columns.of(size, columns);
    }

    @Override
    public double[] weights(Columns points) {
        double[] ratios = new double[points.size()];
        for (Part part : parts) {
            double[] logRatios = part.density().logRatios(points);
            for (int row = 0; row < ratios.length; row++) {
                ratios[row] += part.share() * Math.exp(logRatios[row]);
            }
        }
        Arrays.setAll(ratios, row -> 1 / ratios[row]);
        return ratios;
    }

    private int[] drawCounts(int size, RandomStream random) {
        int[] counts = new int[parts.size()];
        for (int row = 0; row < size; row++) {
            double rest = random.nextDouble();
            int index = 0;
            while (index < counts.length - 1 && rest > parts.get(index).share()) {
                rest -= parts.get(index).share();
                index++;
            }
            counts[index]++;
        }
        return counts;
    }
}

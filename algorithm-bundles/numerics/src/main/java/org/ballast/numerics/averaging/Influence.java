package org.ballast.numerics.averaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Mapping;
import org.ballast.api.problem.RandomVariable;
import org.ballast.api.search.Finding;

/**
 * How the random inputs are distributed in the samples that make up the objective. An input that matters is moved from
 * its own law there, and a normal density fitted to such inputs serves for importance sampling: Taflanidis and Beck
 * (2008), section 4.2.
 *
 * <p>The paper picks those inputs by eye. Here an input counts if its shift is too large for chance, and the elements of
 * a long vector, such as white noise, never count.
 */
public final class Influence {
    /** The groups between which a sampling error is taken. */
    static final int FAMILIES = 32;

    private static final int LONGEST_LISTED_VECTOR = 32;
    private static final double LEAST_ERRORS = 3;
    private static final double LEAST_DIVERGENCE = 0.01;
    /** Importance weights have no variance below 1/√2. */
    private static final double LEAST_SPREAD = 0.8;

    /** A weighted point of normal space. Points that depend on each other share a family. */
    public record Sample(Supplier<double[]> normals, double weight, int family) {}

    /** The weighted sums of each coordinate and of its square. */
    private static final class Sums {
        private final double[] values;
        private final double[] squares;
        private double weight;

        Sums(int dimension) {
            values = new double[dimension];
            squares = new double[dimension];
        }

        void add(double[] normals, double sampleWeight) {
            weight += sampleWeight;
            for (int axis = 0; axis < values.length; axis++) {
                values[axis] += sampleWeight * normals[axis];
                squares[axis] += sampleWeight * normals[axis] * normals[axis];
            }
        }
    }

    private final Mapping mapping;
    private final Sums total;
    private final List<Sums> groups;

    private Influence(Mapping mapping) {
        this.mapping = mapping;
        total = new Sums(mapping.dimension());
        groups = Stream.generate(() -> new Sums(mapping.dimension()))
                .limit(FAMILIES)
                .toList();
    }

    public static Influence of(Mapping mapping, List<Sample> samples) {
        Influence influence = new Influence(mapping);
        for (Sample sample : samples) {
            double[] normals = sample.normals().get();
            influence.total.add(normals, sample.weight());
            influence.groups.get(sample.family() % influence.groups.size()).add(normals, sample.weight());
        }
        return influence;
    }

    /** Returns the coordinates that belong to no long vector. */
    static int[] shiftableAxes(Mapping mapping) {
        IntStream.Builder axes = IntStream.builder();
        int first = 0;
        for (RandomVariable variable : mapping.randomVariables()) {
            int size = variable.variable().size();
            if (size <= LONGEST_LISTED_VECTOR) {
                IntStream.range(first, first + size).forEach(axes);
            }
            first += size;
        }
        return axes.build().toArray();
    }

    /** Returns a density that is the standard normal in every coordinate that does not count. */
    public Hint.ImportanceDensity density() {
        double[] means = new double[mapping.dimension()];
        double[] spreads = new double[mapping.dimension()];
        Arrays.fill(spreads, 1);
        for (int axis : shiftableAxes(mapping)) {
            if (counts(axis)) {
                means[axis] = mean(axis);
                spreads[axis] = Math.max(LEAST_SPREAD, spread(axis));
            }
        }
        return new Hint.ImportanceDensity(means, spreads);
    }

    /** Returns a row for each input, the most influential first; a long vector has one, of its elements' averages. */
    public Finding finding() {
        List<Finding.Row> rows = new ArrayList<>();
        int first = 0;
        for (RandomVariable variable : mapping.randomVariables()) {
            int size = variable.variable().size();
            if (size > LONGEST_LISTED_VECTOR) {
                rows.add(row(
                        variable.variable().name(),
                        IntStream.range(first, first + size).toArray(),
                        false));
            } else {
                List<String> names = variable.variable().columnNames();
                for (int element = 0; element < size; element++) {
                    rows.add(row(names.get(element), new int[] {first + element}, counts(first + element)));
                }
            }
            first += size;
        }
        rows.sort(Comparator.comparingDouble(row -> -row.values().get(0)));
        return new Finding(
                "influence",
                "",
                "Which uncertain inputs matter: how the samples that make up the objective depart from each input's law,"
                        + " in standard normal units",
                List.of("divergence", "mean_shift", "spread_ratio", "influential"),
                rows);
    }

    private Finding.Row row(String name, int[] axes, boolean influential) {
        return new Finding.Row(
                name,
                List.of(
                        Arrays.stream(axes)
                                .mapToDouble(this::divergence)
                                .average()
                                .orElse(0),
                        Arrays.stream(axes).mapToDouble(this::mean).average().orElse(0),
                        Arrays.stream(axes).mapToDouble(this::spread).average().orElse(1),
                        influential ? 1.0 : 0.0));
    }

    private boolean counts(int axis) {
        return divergence(axis) > LEAST_DIVERGENCE
                && (departs(sums -> sums.values[axis], 0) || departs(sums -> sums.squares[axis], 1));
    }

    /** Tests a weighted average against its value under the input's own law, with an error taken between families. */
    private boolean departs(ToDoubleFunction<Sums> sum, double expected) {
        double average = sum.applyAsDouble(total) / total.weight;
        double squares = groups.stream()
                .mapToDouble(group -> Math.pow((sum.applyAsDouble(group) - average * group.weight) / total.weight, 2))
                .sum();
        long filled = groups.stream().filter(group -> group.weight > 0).count();
        return filled > 2 && Math.abs(average - expected) > LEAST_ERRORS * Math.sqrt(squares * filled / (filled - 1));
    }

    private double mean(int axis) {
        return total.weight > 0 ? total.values[axis] / total.weight : 0;
    }

    private double spread(int axis) {
        return total.weight > 0
                ? Math.sqrt(Math.max(0, total.squares[axis] / total.weight - mean(axis) * mean(axis)))
                : 1;
    }

    /** Returns the relative entropy of the fitted normal law from the standard one. */
    private double divergence(int axis) {
        double spread = spread(axis);
        return (mean(axis) * mean(axis) + spread * spread - 1) / 2 - Math.log(spread);
    }
}

package org.ballast.tmcmc.anchored;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ballast.api.Columns;
import org.ballast.api.problem.Design;
import org.ballast.numerics.StandardNormal;
import org.ballast.tmcmc.scoring.CommonSample;
import org.ballast.tmcmc.scoring.TailLine;

/** Follows a probability by counting on a common sample, where the margin says only pass or fail. */
final class CountedTail implements TailModel {
    private final Design surveyed;
    private final Margin margin;
    private final CommonSample sample;
    private final Map<Design, Long> counts = new HashMap<>();

    CountedTail(Design surveyed, Margin margin, CommonSample sample) {
        this.surveyed = surveyed;

        this.margin = margin;
        this.sample = sample;
    }

    @Override
    public List<TailLine> lines(List<Design> designs) {
        List<Design> unknown = designs.stream()
                .filter(design -> !counts.containsKey(design))
                .distinct()
                .toList();
        List<List<Long>> blocks =
                margin.calls().across(unknown, sample, margin.tail().usesModel(), this::failures);
        for (int index = 0; index < unknown.size(); index++) {
            counts.put(
                    unknown.get(index),
                    blocks.get(index).stream().mapToLong(Long::longValue).sum());
        }
        return designs.stream()
                .map(design -> TailLine.ofBeta(reliability(count(design))))
                .toList();
    }

    @Override
    public double standardError() {
        lines(List.of(surveyed));
        return error(Math.max(1, count(surveyed)), count(surveyed));
    }

    @Override
    public double errorOfChange(Design from, Design to) {
        lines(List.of(from, to));
        return error(Math.abs(count(to) - count(from)), count(to));
    }

    @Override
    public int samples() {
        return sample.size();
    }

    @Override
    public boolean isSmooth() {
        return false;
    }

    /** With no failure seen, a rule is taken as just met; the confirmation has the last word. */
    private double reliability(long count) {
        double counted = StandardNormal.beta((count + 0.5) / (sample.size() + 1));
        return count == 0 ? Math.max(counted, margin.tail().level().orElse(0) + 0.25) : counted;
    }

    private double error(long differing, long count) {
        double probability = (count + 0.5) / (sample.size() + 1);
        double density = Math.exp(StandardNormal.logDensity(StandardNormal.beta(probability)));
        return Math.min(0.5, Math.sqrt(differing * (1 - probability)) / sample.size() / density);
    }

    private long failures(Columns responses) {
        return Arrays.stream(margin.ofResponses().apply(responses))
                .filter(value -> value < 0)
                .count();
    }

    private long count(Design design) {
        return Objects.requireNonNull(counts.get(design));
    }
}

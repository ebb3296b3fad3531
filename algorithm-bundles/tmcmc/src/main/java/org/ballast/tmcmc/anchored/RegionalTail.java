package org.ballast.tmcmc.anchored;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.ballast.api.problem.Design;
import org.ballast.numerics.StandardNormal;
import org.ballast.tmcmc.scoring.TailLine;

/**
 * Follows an event as the sum of its failure regions, each by its own points and on its own scale.
 *
 * @param scale the line of the whole margin, whose units the result keeps
 */
record RegionalTail(Design surveyed, TailLine scale, List<TailPoints> regions) implements TailModel {
    @Override
    public List<TailLine> lines(List<Design> designs) {
        regions.forEach(region -> region.lines(designs));
        return designs.stream().map(this::line).toList();
    }

    @Override
    public double standardError() {
        return pooled(surveyed, surveyed, TailPoints::standardError);
    }

    @Override
    public double errorOfChange(Design from, Design to) {
        return pooled(from, to, region -> region.errorOfChange(from, to));
    }

    @Override
    public int samples() {
        return regions.stream().mapToInt(TailPoints::samples).sum();
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    public boolean knowsRegions() {
        return true;
    }

    @Override
    public double spreadOfChange(Design from, Design to) {
        return pooled(from, to, region -> region.spreadOfChange(from, to));
    }

    private TailLine line(Design design) {
        double[] betas = betas(design);
        double total =
                Arrays.stream(betas).map(beta -> StandardNormal.cdf(-beta)).sum();
        // Far into failure the regions overlap and their sum means nothing, but the worst of them still leads the way
        // out.
        double beta = total < 0.5
                ? StandardNormal.beta(total)
                : Math.min(0, Arrays.stream(betas).min().orElseThrow());
        return new TailLine(scale.beta(), scale.slope() * (beta - scale.beta()), scale.slope());
    }

    /** Weighs each region's error by the larger of its shares at two designs. */
    private double pooled(Design from, Design to, ToDoubleFunction<TailPoints> error) {
        double[] before = shares(from);
        double[] after = shares(to);
        double[] errors = new double[regions.size()];
        Arrays.setAll(
                errors, region -> Math.max(before[region], after[region]) * error.applyAsDouble(regions.get(region)));
        return MathArrays.safeNorm(errors);
    }

    private double[] shares(Design design) {
        double[] probabilities = Arrays.stream(betas(design))
                .map(beta -> StandardNormal.cdf(-beta))
                .toArray();
        double total = Arrays.stream(probabilities).sum();
        return Arrays.stream(probabilities)
                .map(probability -> probability / total)
                .toArray();
    }

    private double[] betas(Design design) {
        return regions.stream()
                .mapToDouble(region -> region.lines(List.of(design)).get(0).reliability())
                .toArray();
    }
}

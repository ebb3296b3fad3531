package org.ballast.tmcmc.anchored;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.scoring.Readings;
import org.ballast.tmcmc.scoring.Sampling;
import org.ballast.tmcmc.scoring.Scorer;
import org.ballast.tmcmc.scoring.TailLine;

/**
 * The sampled statistics around one design, at which they were measured.
 *
 * @param accuracies for each constraint; exact ones until the anchor is confirmed
 */
record Anchor(Design design, List<LocalTail> tails, LocalMoments moments, List<Accuracy> accuracies)
        implements Sampling {
    /** A rule that is met by more than so many betas does not bear on a step. */
    static final double NEAR = 0.5;

    /** The error of prediction, in beta, that ends the rough rounds. */
    static final double ROUGH_ERROR = 0.12;

    private static final double LARGEST_LEANING = 0.2;

    @Override
    public List<Readings> read(List<Design> designs) {
        tails.forEach(local -> local.model().lines(designs));
        List<double[]> values = moments.at(designs);
        return IntStream.range(0, designs.size())
                .mapToObj(index -> new Readings(
                        values.get(index),
                        tails.stream()
                                .map(local -> local.at(designs.get(index)))
                                .toList()))
                .toList();
    }

    @Override
    public int callsPerDesign() {
        return moments.callsPerDesign()
                + tails.stream()
                        .filter(local -> local.tail().usesModel())
                        .mapToInt(local -> local.model().samples())
                        .sum();
    }

    @Override
    public boolean isSmooth() {
        return tails.stream().allMatch(local -> local.model().isSmooth() || local.slackAt(design) > NEAR);
    }

    Readings readingsAt(Design other) {
        return read(List.of(other)).get(0);
    }

    Scorer scorer(Scorer base) {
        return base.with(this, cautions());
    }

    /**
     * Gives the rules the benefit, or the burden, of so many errors of prediction. An error beyond a small one always
     * counts against a design, or a walk would be drawn to wherever the anchor knows least.
     */
    Scorer scorer(Scorer base, double errors) {
        return leaning(base, (local, error) -> {
            double benefit = local.tail().rule().isPresent() ? errors * Math.min(LARGEST_LEANING, error) : 0;
            return benefit - Math.max(0, error - LARGEST_LEANING);
        });
    }

    /** Holds each design further inside its limits by what the way there adds to their errors. */
    Scorer waryScorer(Scorer base) {
        return leaning(base, (local, error) -> Accuracy.ERRORS_OF_CAUTION * (local.standardError() - error));
    }

    Anchor movedTo(Design other) {
        return new Anchor(other, tails, moments, accuracies);
    }

    /** Says whether a survey at another design would tell little more than this one does. */
    boolean foreseesRoughly(Design other) {
        return bearingOn(other).allMatch(local -> local.model().errorOfChange(design, other) <= ROUGH_ERROR);
    }

    /** Says whether the change of each rule on the way to a design is known to its tolerance, or does not matter. */
    boolean foreseesClosely(Design other) {
        return bearingOn(other)
                .allMatch(local -> local.model().errorOfChange(design, other)
                        <= Math.max(local.tail().tolerance(), Math.abs(local.slackAt(other)) / 3));
    }

    /**
     * Says whether each rule was measured as precisely as a design that may lie nearer to its limit asks for.
     *
     * @param excusedWithin a rule that was measured this near to its own limit, in beta, passes whatever its error
     */
    boolean hasLevelsFor(Design other, double excusedWithin) {
        return bearingOn(other)
                .allMatch(local -> Math.abs(local.slackAt(design)) < excusedWithin
                        || local.standardError()
                                <= Math.max(local.tail().tolerance() / 2, Math.abs(local.slackAt(other)) / 3));
    }

    /** Returns the tails that bear on a step to a design. */
    Stream<LocalTail> bearingOn(Design other) {
        return tails.stream().filter(local -> Math.min(local.slackAt(design), local.slackAt(other)) < NEAR);
    }

    boolean wasSurprised() {
        return tails.stream().anyMatch(LocalTail::wasSurprised);
    }

    /** Returns by how many betas the worst rule is met here, or zero if there is no rule. */
    double leastSlack() {
        return tails.stream()
                .filter(local -> local.tail().rule().isPresent())
                .mapToDouble(local -> local.slackAt(design))
                .min()
                .orElse(0);
    }

    /** Returns by how many betas the worst rule is missed here, as a negative number, or else zero. */
    double shortfall() {
        return Math.min(0, leastSlack());
    }

    /** The benefit is in beta, given the whole error of a tail at the design. */
    private Scorer leaning(Scorer base, ToDoubleBiFunction<LocalTail, Double> benefit) {
        Sampling leaning = designs -> {
            List<Readings> readings = read(designs);
            return IntStream.range(0, designs.size())
                    .mapToObj(index -> new Readings(readings.get(index).moments(), lines(designs.get(index), benefit)))
                    .toList();
        };
        return isSmooth() ? base.with(leaning, cautions()) : scorer(base);
    }

    private List<TailLine> lines(Design other, ToDoubleBiFunction<LocalTail, Double> benefit) {
        List<TailLine> lines = new ArrayList<>();
        for (LocalTail local : tails) {
            double error = Math.hypot(local.standardError(), local.model().errorOfChange(design, other));
            lines.add(local.at(other).saferBy(benefit.applyAsDouble(local, error)));
        }
        return lines;
    }

    private double[] cautions() {
        return accuracies.stream().mapToDouble(Accuracy::caution).toArray();
    }
}

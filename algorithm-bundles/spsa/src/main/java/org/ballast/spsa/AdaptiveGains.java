package org.ballast.spsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Gains that follow the search. A step is the gradient over the recent gradients' size, times a length. The length
 * doubles after a spell of steps that add up to more than a random walk would, and halves after one that adds up to less
 * (after Kesten 1958). So a slope that flattens by orders of magnitude does not stop the search short.
 *
 * <p>Where rare samples make the cost noisy, the length stops halving once a step changes the cost by less than its
 * error. The steps then keep exploring, and their average is the answer (Polyak and Juditsky 1992).
 *
 * <p>A remembered gradient is subtracted from each difference and added back whole (Hanzely, Mishchenko and Richtárik
 * 2018). That leaves the estimate unbiased, and removes the scatter that a steep slope across a constraint would cause.
 */
final class AdaptiveGains implements Gains {
    private static final double MEMORY = 0.8;
    private static final double DRIFTING = 2;
    private static final double CIRCLING = 0.8;
    private static final double MOST_LENGTH = 4;
    private static final double SHARE_OF_NOISE = 0.5;
    private static final double MOST_WIDENING = 4;

    private final double firstPerturbation;
    private final double longestStep;
    private final int spell;
    private final List<RealVector> steps = new ArrayList<>();
    private RealVector remembered;
    private double length;
    private double meanSquare;
    private boolean resting;
    private double noise;
    private int spellsWithinNoise;

    AdaptiveGains(int variables, double firstPerturbation, double firstStep, double longestStep) {
        this.firstPerturbation = firstPerturbation;
        this.longestStep = longestStep;
        this.spell = 4 + 2 * variables;
        this.remembered = new ArrayRealVector(variables);
        this.length = firstStep;
    }

    @Override
    public double perturbation() {
        // A wide span lets more of the rare samples tell its two ends apart.
        double wanted = noise > 0
                ? Math.min(MOST_WIDENING * firstPerturbation, length)
                : Math.min(firstPerturbation, length / 2);
        return Math.max(firstPerturbation / 10, wanted);
    }

    @Override
    public Optional<RealVector> step(RealVector span, double rise) {
        RealVector surprise = Gains.gradient(span, rise - remembered.dotProduct(span));
        RealVector gradient = remembered.add(surprise);
        remembered = remembered.add(surprise.mapDivide(2.0 * span.getDimension()));
        double square = gradient.dotProduct(gradient);
        meanSquare = meanSquare == 0 ? square : MEMORY * meanSquare + (1 - MEMORY) * square;
        return Optional.of(gradient.mapMultiply(meanSquare > 0 ? -length / Math.sqrt(meanSquare) : 0));
    }

    @Override
    public void took(RealVector step) {
        steps.add(step);
        if (steps.size() < spell) {
            return;
        }
        double squares =
                steps.stream().mapToDouble(taken -> taken.dotProduct(taken)).sum();
        double progress =
                Math.pow(steps.stream().reduce(RealVector::add).orElseThrow().getNorm(), 2);
        resting = progress <= CIRCLING * squares;
        boolean drifting = progress > DRIFTING * squares;
        double changeOfCost = length * Math.sqrt(meanSquare);
        if (resting && changeOfCost >= SHARE_OF_NOISE * noise) {
            length /= 2;
        } else if (drifting && spellsWithinNoise == 0 && Math.sqrt(squares / spell) < longestStep / 2) {
            length = Math.min(MOST_LENGTH, 2 * length);
        }
        if (!drifting && changeOfCost < (spellsWithinNoise > 0 ? 4 : 1) * SHARE_OF_NOISE * noise) {
            spellsWithinNoise++;
        }
        steps.clear();
    }

    @Override
    public void allowFor(double standardError) {
        noise = noise == 0 ? standardError : MEMORY * noise + (1 - MEMORY) * standardError;
    }

    @Override
    public int spellsWithinNoise() {
        return spellsWithinNoise;
    }

    @Override
    public boolean isResting() {
        return resting;
    }
}

package org.ballast.estimators.assisted;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Estimates;
import org.ballast.api.estimation.Precision;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Points;
import org.ballast.api.problem.Statistic;
import org.ballast.estimators.core.Contributions;
import org.ballast.estimators.core.Labels;
import org.ballast.estimators.core.QuantileWindow;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.reliability.ImportanceMixture;
import org.ballast.numerics.standin.Prediction;
import org.ballast.numerics.tail.Site;
import org.ballast.numerics.tail.Tail;

/** A probability or a quantile as the surrogates have it, from a sample that costs no call. */
final class SurrogateTail {
    private static final int BLOCK = 4096;
    private static final int MOST_BLOCKS = 32;
    private static final double WIDE_SHARE = 0.2;

    /** The sample's own error may take this share of the wanted width. */
    private static final double SHARE_OF_WIDTH = 0.4;

    /** Surrogates that may be off by more than this factor cannot say how far a quantile moves, so its end stays open. */
    private static final double TRUSTED_RATIO = 2;

    private final Statistic statistic;
    private final Site site;
    private final Precision precision;
    private final Tail tail;
    private final QuantileWindow window = new QuantileWindow();
    private Contributions inside = Contributions.NONE;
    private final double secant;
    private double level;

    SurrogateTail(Statistic statistic, Site site, Precision precision, RandomStream random) {
        this.statistic = statistic;
        this.site = site;
        this.precision = precision;
        tail = statistic instanceof Statistic.Quantile quantile
                ? Tail.of(quantile, site)
                : Tail.of(((Statistic.Probability) statistic).event(), site);
        level = isQuantile() ? tail.quantile() : 0;
        double atMedians = tail.margin()
                .of(predict(Columns.of(1, new double[site.dimension()][1])).responses())[0];
        secant = Math.max(0, atMedians - level) / Math.max(1, tail.beta());
        ImportanceMixture density = tail.density()
                .blend(
                        WIDE_SHARE,
                        Lookout.forBeta(site.dimension(), tail.beta()).density());
        int blocks = 0;
        do {
            addBlock(density, random.split(blocks++));
        } while (blocks < MOST_BLOCKS && inside.sum() > 0 && widthRatio(0) > SHARE_OF_WIDTH);
        if (isQuantile()) {
            level = window.valueAt(probability() * inside.units());
        }
    }

    Statistic statistic() {
        return statistic;
    }

    /** Returns the probability that the predicted margin is below its level. */
    double probability() {
        return statistic instanceof Statistic.Quantile quantile
                ? Math.min(quantile.level(), 1 - quantile.level())
                : Math.min(1, inside.mean());
    }

    /** Returns the variance that the free sample leaves in {@link #probability}. */
    double variance() {
        return inside.squares() > 0 ? inside.relativeVariance() * probability() * probability() : 0;
    }

    double beta() {
        return tail.beta();
    }

    /** Returns a density about the regions of the tail. */
    ImportanceMixture density() {
        return tail.density();
    }

    /** Returns how far on the safe side each row is, in units of beta near the boundary. */
    double[] clearances(Columns responses) {
        return Arrays.stream(tail.margin().of(responses))
                .map(margin -> (margin - level) / tail.slope())
                .toArray();
    }

    Forecast forecast(Columns normals) {
        Prediction prediction = predict(normals);
        double[] deviations = tail.margin().deviationsTowards(level, prediction);
        return new Forecast(clearances(prediction.responses()), Vectors.times(1 / tail.slope(), deviations));
    }

    Prediction predict(Columns normals) {
        return site.standIn().predict(Points.at(site.design(), normals), statistic.responses());
    }

    /** Says whether a call that did not fail lies in the tail. */
    boolean holds(Columns responses, int row) {
        return statistic instanceof Statistic.Probability probability
                ? probability.event().happens(responses, row)
                : clearances(responses.select(row))[0] < 0;
    }

    /** A failed call makes an event happen, and ranks above every value of a quantile. */
    boolean holdsFailedCalls() {
        return !isQuantile() || tail.margin().divisor() < 0;
    }

    /** Returns the width over the wanted one, if the probability had this standard error beside its own. */
    double widthRatio(double error) {
        double reach = Estimate.HALF_WIDTH_IN_ERRORS * Math.sqrt(error * error + variance());
        Estimate supposed = new Estimate(
                probability(),
                Math.max(0, probability() - reach),
                Math.min(1, probability() + reach),
                Labels.ASSISTED,
                "");
        double ratio = precision.widthRatio(statistic, Estimates.of(Map.of(statistic, figureOf(supposed))));
        return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
    }

    /**
     * Turns an estimate of the true probability of this tail into the statistic's. A quantile moves as far as the
     * surrogates' own must to undo the ratio of the two probabilities.
     */
    Estimate figureOf(Estimate truth) {
        if (!isQuantile()) {
            return truth;
        }
        double outward = -tail.margin().divisor() * Double.POSITIVE_INFINITY;
        double first = truth.low() < probability() / TRUSTED_RATIO ? -outward : quantileGiven(truth.low());
        double second = truth.high() > probability() * TRUSTED_RATIO ? outward : quantileGiven(truth.high());
        return QuantileWindow.estimate(
                quantileGiven(truth.value()), Math.min(first, second), Math.max(first, second), Labels.ASSISTED);
    }

    List<Hint> hints() {
        if (!(statistic instanceof Statistic.Probability probability)) {
            return List.of();
        }
        return tail.failurePoints(site).stream()
                .<Hint>map(point -> new Hint.FailurePoint(probability.event(), point))
                .toList();
    }

    boolean isQuantile() {
        return statistic instanceof Statistic.Quantile;
    }

    private double quantileGiven(double trueProbability) {
        double mass = probability() * probability() / trueProbability * inside.units();
        double bySample = window.valueAt(mass) - level;
        // A surrogate flattens at the edge of its calls, so it moves at least as it does on average from the medians.
        double betaGained =
                StandardNormal.beta(probability()) - StandardNormal.beta(Math.min(1, mass / inside.units()));
        double bySecant = secant * betaGained;
        return tail.margin().divisor() * (level + (Math.abs(bySecant) > Math.abs(bySample) ? bySecant : bySample));
    }

    private void addBlock(ImportanceMixture density, RandomStream random) {
        Columns normals = density.draw(BLOCK, random);
        double[] weights = density.weights(normals);
        double[] margins = tail.margin().of(predict(normals).responses());
        double[] contributions = new double[BLOCK];
        Arrays.setAll(contributions, row -> margins[row] < level ? weights[row] : 0);
        inside = inside.and(Contributions.of(contributions));
        if (isQuantile()) {
            window.add(window.excerpt(margins, weights));
        }
    }
}

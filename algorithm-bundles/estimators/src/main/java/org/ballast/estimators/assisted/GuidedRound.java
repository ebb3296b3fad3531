package org.ballast.estimators.assisted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.estimation.Estimation;
import org.ballast.api.problem.Statistic;
import org.ballast.estimators.core.Figure;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.reliability.ImportanceMixture;
import org.ballast.numerics.standin.Surrogates;
import org.ballast.numerics.tail.Fidelity;
import org.ballast.numerics.tail.NormalPoints;
import org.ballast.numerics.tail.Site;

/** One batch of calls for all the tails of a task: most go where the surrogates may be on the wrong side of a limit. */
final class GuidedRound {
    private static final int POOL_SIZE = 16_384;
    private static final double LOOKOUT_IN_POOL = 0.2;

    /** A tail matters fully if an error of this share of its probability would be too much. */
    private static final double ROUGH_ERROR = 0.15;

    private static final double LEAST_STAKE = 0.01;

    /** Some calls allow for an error of so much beta, however sure the surrogates are. */
    private static final double GROSS_ERROR = 0.15;

    private static final double GROSS_SHARE = 0.25;
    private static final double TYPICAL_CALLS = 25;
    private static final double MOST_URGENCY = 3;

    private final List<SurrogateTail> tails = new ArrayList<>();
    private final List<Forecast> forecasts;
    private final Lookout lookout;
    private final Pool pool;

    GuidedRound(Estimation task, List<Statistic> statistics, Surrogates surrogates, int size, RandomStream random) {
        int dimension = task.problem().mapping().dimension();
        NormalPoints free = NormalPoints.independent(dimension, random.split("regions"));
        Site site = new Site(surrogates, task.design(), Fidelity.THOROUGH, free);
        for (Statistic statistic : statistics) {
            tails.add(new SurrogateTail(
                    statistic, site, task.precision(), random.split("free").split(tails.size())));
        }
        lookout = Lookout.forBeta(
                dimension, tails.stream().mapToDouble(SurrogateTail::beta).min().orElseThrow());

        ImportanceMixture density = aboutTails().blend(LOOKOUT_IN_POOL, lookout.density());
        Columns normals = density.draw(POOL_SIZE, random.split("pool"));
        double[] masses = Vectors.times(1.0 / POOL_SIZE, density.weights(normals));
        forecasts = tails.stream().map(tail -> tail.forecast(normals)).toList();
        pool = Pool.choosing(size, normals, masses, claims(normals, masses), random.split("choice"));
    }

    Lookout lookout() {
        return lookout;
    }

    Columns points() {
        return pool.normals().select(pool.chosen());
    }

    /** Takes the calls at {@link #points}, and every call of the task so far. */
    Map<Statistic, Figure> figures(Sample called, List<Sample> all) {
        Map<Statistic, Figure> figures = new LinkedHashMap<>();
        for (int index = 0; index < tails.size(); index++) {
            SurrogateTail tail = tails.get(index);
            Correction correction = new Correction(tail, forecasts.get(index), pool, called, lookout);
            figures.put(
                    tail.statistic(),
                    correction.figure(new FailedCalls(tail, all)).withHints(tail.hints()));
        }
        return figures;
    }

    private ImportanceMixture aboutTails() {
        List<ImportanceMixture.Part> parts = new ArrayList<>();
        for (SurrogateTail tail : tails) {
            double stake = stake(tail);
            tail.density()
                    .parts()
                    .forEach(part -> parts.add(new ImportanceMixture.Part(part.density(), stake * part.share())));
        }
        return ImportanceMixture.of(parts);
    }

    /** Returns 1 for a tail near its limit, and less the farther it is on the safe side. */
    private static double stake(SurrogateTail tail) {
        return Math.max(LEAST_STAKE, Math.min(1, tail.widthRatio(ROUGH_ERROR * tail.probability())));
    }

    /** Shares the calls among the tails by the width that each is likely to be left with, and keeps some to look out. */
    private double[] claims(Columns normals, double[] masses) {
        double[] guided = new double[masses.length];
        for (int index = 0; index < tails.size(); index++) {
            SurrogateTail tail = tails.get(index);
            Forecast forecast = forecasts.get(index);
            double[] bySurrogate = doubts(masses, forecast::certainty);
            double[] gross = doubts(masses, row -> Math.abs(forecast.clearances()[row]) / GROSS_ERROR);
            double likelyError = Arrays.stream(bySurrogate).sum() / 2 / Math.sqrt(TYPICAL_CALLS);
            double need = Math.pow(stake(tail), 2) + Math.pow(Math.min(MOST_URGENCY, tail.widthRatio(likelyError)), 2);
            addShare(guided, need * (1 - GROSS_SHARE), bySurrogate);
            addShare(guided, need * GROSS_SHARE, gross);
        }
        double[] overLookout = lookout.density().weights(normals);
        double[] looking = new double[masses.length];
        Arrays.setAll(looking, row -> masses[row] / overLookout[row]);

        double[] claims = new double[masses.length];
        addShare(claims, 1 - Lookout.SHARE, guided);
        addShare(claims, Lookout.SHARE, looking);
        return claims;
    }

    /** The best chance follows the root of the chance of being wrong; this one falls more slowly, to be safe. */
    private static double[] doubts(double[] masses, IntToDoubleFunction certainty) {
        double[] doubts = new double[masses.length];
        Arrays.setAll(doubts, row -> masses[row] * Math.exp(-certainty.applyAsDouble(row)));
        return doubts;
    }

    private static void addShare(double[] target, double share, double[] claims) {
        double total = Arrays.stream(claims).sum();
        if (total > Double.MIN_NORMAL) {
            Vectors.add(target, share / total, claims);
        }
    }
}

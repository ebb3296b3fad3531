package org.ballast.kriging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.RandomStream;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.regression.LeastSquares;
import org.ballast.numerics.regression.OrthonormalPolynomials;
import org.ballast.numerics.regression.PolynomialBasis;
import org.ballast.numerics.regression.Term;
import org.ballast.numerics.regression.TrainingPoints;

/**
 * Chooses kernel, trend and hyperparameters by likelihood. The many climbs that this takes run on a small part of the
 * points; the best of each kernel then climbs on through larger parts, for as long as it stays a contender.
 *
 * @param degrees the degrees of the trends to try: 0, 1 or both
 */
record LikelihoodTraining(
        List<Kernel> kernels, List<Integer> degrees, int starts, boolean allowsNoise, RandomStream random)
        implements Training {
    private static final int PILOT_POINTS = 100;
    private static final int POINTS_PER_HYPERPARAMETER = 10;
    private static final int MOST_POINTS_FOR_RESTARTS = 600;
    private static final double GROWTH = 2.5;
    private static final double UNRESOLVED_ERROR = 0.1;
    private static final double CONTENDING_GAP_PER_POINT = 0.15;
    /** A Gaussian kernel that is wrong is very sure of itself, so it must win by this much log-likelihood. */
    private static final double GAUSSIAN_HANDICAP = 2;

    @Override
    public GaussianProcess train(TrainingPoints points) {
        List<GaussianProcess> contenders = List.of();
        for (int size : stageSizes(points)) {
            TrainingPoints part = points.atMost(size, random.split("stages"));
            List<GaussianProcess> found = new ArrayList<>();
            for (GaussianProcess contender : contenders) {
                found.add(retrain(part, contender));
            }
            if (found.isEmpty() || (size <= MOST_POINTS_FOR_RESTARTS && isUnresolved(best(found)))) {
                kernels.forEach(kernel -> found.add(search(part, kernel)));
            }
            contenders = contenders(found);
        }
        return best(contenders);
    }

    private static List<Integer> stageSizes(TrainingPoints points) {
        int pilot = Math.min(
                MOST_POINTS_FOR_RESTARTS / 2, Math.max(PILOT_POINTS, POINTS_PER_HYPERPARAMETER * points.width()));
        List<Integer> sizes = new ArrayList<>(List.of(points.size()));
        while (sizes.get(0) > 1.5 * pilot) {
            sizes.add(0, Math.max(pilot, (int) (sizes.get(0) / GROWTH)));
        }
        return sizes;
    }

    /** Climbs from every start with the first trend, and from the best peak and the first start with the other. */
    private GaussianProcess search(TrainingPoints points, Kernel kernel) {
        LikelihoodClimb climb = new LikelihoodClimb(points, allowsNoise);
        List<GaussianProcess> peaks = new ArrayList<>();
        PolynomialBasis first = trend(points, degrees.get(0));
        for (int start = 0; start < starts; start++) {
            peaks.add(climb.from(climb.space().start(kernel, start, random.split(start)), first));
        }
        PolynomialBasis last = trend(points, degrees.get(degrees.size() - 1));
        if (last.size() > first.size()) {
            peaks.add(climb.from(best(peaks).correlation(), last));
        }
        return best(peaks);
    }

    private static boolean isUnresolved(GaussianProcess process) {
        return Vectors.meanSquare(process.leaveOneOutResiduals()) > UNRESOLVED_ERROR;
    }

    private List<GaussianProcess> contenders(List<GaussianProcess> found) {
        GaussianProcess leader = best(found);
        double least =
                merit(leader) - CONTENDING_GAP_PER_POINT * leader.points().size();
        List<GaussianProcess> contenders = new ArrayList<>();
        for (Kernel kernel : kernels) {
            found.stream()
                    .filter(process -> process.correlation().kernel() == kernel && merit(process) >= least)
                    .max(Comparator.comparingDouble(this::merit))
                    .ifPresent(contenders::add);
        }
        return contenders;
    }

    private GaussianProcess best(List<GaussianProcess> processes) {
        return Collections.max(processes, Comparator.comparingDouble(this::merit));
    }

    private double merit(GaussianProcess process) {
        double prior = new HyperparameterSpace(process.points(), allowsNoise).logPrior(process.correlation());
        return process.evidence() + prior - (process.correlation().kernel() == Kernel.GAUSSIAN ? GAUSSIAN_HANDICAP : 0);
    }

    @Override
    public GaussianProcess retrain(TrainingPoints points, GaussianProcess earlier) {
        int degree = Math.max(degrees.get(0), earlier.trend().degree());
        return new LikelihoodClimb(points, allowsNoise).from(earlier.correlation(), trend(points, degree));
    }

    @Override
    public GaussianProcess trainPart(TrainingPoints part, GaussianProcess whole) {
        if (hasPointsToSpare(part)) {
            return new LikelihoodClimb(part, allowsNoise)
                    .condition(whole.correlation(), trend(part, whole.trend().degree()));
        }
        boolean hasOnePeak = part.size() > Math.max(PILOT_POINTS, POINTS_PER_HYPERPARAMETER * (part.width() + 2));
        return hasOnePeak ? retrain(part, whole) : train(part);
    }

    /** Says whether the points so outnumber the hyperparameters that those cannot be fitted to chance. */
    static boolean hasPointsToSpare(TrainingPoints points) {
        return points.size() > Math.max(PILOT_POINTS, 2 * POINTS_PER_HYPERPARAMETER * (points.width() + 2));
    }

    @Override
    public boolean selectsTerms() {
        return false;
    }

    /** Returns the trend of degree 0 or 1, without slopes that the points cannot determine with two to spare. */
    static PolynomialBasis trend(TrainingPoints points, int degree) {
        List<OrthonormalPolynomials> families = points.axes().stream()
                .map(axis -> OrthonormalPolynomials.uniform(axis.centre(), axis.halfRange()))
                .toList();
        List<Term> terms = new ArrayList<>(List.of(Term.CONSTANT));
        if (degree > 0 && points.size() >= points.width() + 3) {
            IntStream.range(0, points.width()).forEach(axis -> terms.add(Term.CONSTANT.with(axis, 1)));
        }
        double[][] columns = new PolynomialBasis(families, terms).values(points.inputs());
        LeastSquares span = new LeastSquares(points.outputs());
        List<Term> determined = new ArrayList<>();
        for (int term = 0; term < columns.length; term++) {
            if (span.add(columns[term], 1e-4)) {
                determined.add(terms.get(term));
            }
        }
        // A slope that rests on one point could not be checked by leaving that point out.
        boolean checkable = Vectors.meanSquare(span.leaveOneOutResiduals()) < 1e12;
        return new PolynomialBasis(families, checkable ? determined : List.of(Term.CONSTANT));
    }
}

package org.ballast.numerics.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.numerics.Vectors;

/**
 * Chooses the few orthonormal polynomials that best explain some points: the adaptive sparse expansion of Blatman and
 * Sudret (2011). For each degree and q-norm, least-angle regression ranks the candidates, and the leading set with the least
 * corrected leave-one-out error wins.
 *
 * <p>It departs from them in three ways. The winner is improved among its own neighbours, after Jakeman, Eldred and
 * Sargsyan (2015), which reaches degrees whose full sets would be too large. The ranking prefers low degrees at first, and
 * then the offspring of large terms, which keeps out terms that fit by chance. And each term pays a small penalty, and
 * is dropped if later ones make it needless.
 */
public final class SparseExpansion {
    private static final double[] NORMS = {0.5, 0.75, 1};
    private static final int MOST_POINTS = 3000;
    private static final int MOST_TERMS = 400;
    private static final int MOST_IN_FULL_SET = 200;
    private static final int FEWEST_NEW_CANDIDATES = 150;
    private static final int MOST_NEW_CANDIDATES = 600;
    private static final int MOST_IDLE_DEGREES = 4;
    private static final int MOST_IDLE_ROUNDS = 2;
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_IDLE_TERMS = 50;
    private static final double EXACT = 1e-24;
    private static final double WORTHWHILE = 0.8;

    private final TrainingPoints points;
    private final List<OrthonormalPolynomials> families;
    private final int highestDegree;
    private final CandidateTerms candidates;

    /** Terms led by the constant, their penalized error, and the factorized least-squares fit of them. */
    private record Choice(List<Term> terms, double error, Cholesky gramFactor, double[] projections) {
        double[] coefficients() {
            return gramFactor.solveTransposed(projections);
        }

        Choice orBetter(Choice other) {
            return other.error < error ? other : this;
        }

        boolean clearlyBeats(Choice other) {
            return error < WORTHWHILE * other.error;
        }
    }

    private SparseExpansion(TrainingPoints points, List<OrthonormalPolynomials> families, int highestDegree) {
        this.points = points;
        this.families = families;
        this.highestDegree = highestDegree;
        candidates = new CandidateTerms(points, families, highestDegree);
    }

    /**
     * Returns the chosen terms: the constant, then the others by falling importance. They are independent on the points.
     * The stream picks the points to look at when there are more than 3,000.
     */
    public static PolynomialBasis select(
            TrainingPoints points, List<OrthonormalPolynomials> families, int highestDegree, RandomStream random) {
        SparseExpansion search = new SparseExpansion(points.atMost(MOST_POINTS, random), families, highestDegree);
        return new PolynomialBasis(
                families, search.improveAmongNeighbours(search.raiseDegree()).terms());
    }

    private Choice raiseDegree() {

        Choice best = rankLowDegreesFirst(List.of());
        Set<List<Term>> tried = new HashSet<>();
        int idle = 0;
        for (int degree = 1; degree <= highestDegree && idle < MOST_IDLE_DEGREES && best.error() > EXACT; degree++) {
            Choice before = best;
            for (double norm : NORMS) {
                Optional<List<Term>> terms = candidates.hyperbolic(degree, norm, MOST_IN_FULL_SET + 2 * points.width());
                if (terms.isPresent() && tried.add(terms.get())) {
                    best = best.orBetter(rankLowDegreesFirst(terms.get()));
                }
            }
            idle = best.clearlyBeats(before) ? 0 : idle + 1;
        }
        return best;
    }

    private Choice improveAmongNeighbours(Choice start) {
        Choice best = prune(start);
        Choice current = best;
        int idle = 0;
        for (int round = 0; round < MOST_ROUNDS && idle < MOST_IDLE_ROUNDS && best.error() > EXACT; round++) {
            current = prune(rankNeighbours(current));
            idle = current.clearlyBeats(best) ? 0 : idle + 1;
            best = best.orBetter(current);
        }
        return best;
    }

    private Choice rankLowDegreesFirst(List<Term> terms) {
        return rank(
                terms,
                terms.stream().mapToDouble(term -> 1.0 / term.totalDegree()).toArray());
    }

    private Choice rankNeighbours(Choice choice) {
        double[] coefficients = choice.coefficients();
        Heredity heredity = new Heredity(choice.terms(), coefficients, Math.sqrt(choice.error() / points.size()));
        List<Term> neighbours = candidates.around(choice.terms());
        double[] preferences =
                neighbours.stream().mapToDouble(heredity::preference).toArray();
        int room = Math.min(MOST_NEW_CANDIDATES, FEWEST_NEW_CANDIDATES + points.size() / 4) + 2 * points.width();
        int[] promising = Arrays.copyOf(
                Ordering.descending(preferences), Math.min(neighbours.size(), coefficients.length + room));
        return rank(
                Arrays.stream(promising).mapToObj(neighbours::get).toList(), Vectors.select(preferences, promising));
    }

    /** Follows the least-angle path until it has long stopped paying, and returns its best leading set. */
    private Choice rank(List<Term> terms, double[] preferences) {
        Columns values = Columns.of(points.size(), values(terms));
        LeastAngleRegression path = new LeastAngleRegression(values, preferences, points.outputs());
        Leader leader = new Leader(path.fit());
        int most = Math.min(MOST_TERMS + points.width(), points.size() - 1);
        int patience = Math.min(MOST_IDLE_TERMS, 10 + points.size() / 10) + points.width() / 2;
        while (path.fit().size() < Math.min(most, leader.size + patience) && leader.error > EXACT) {
            OptionalInt entered = path.next();
            if (entered.isEmpty()) {
                break;
            }
            leader.entered(terms.get(entered.getAsInt()));
        }
        return leader.choice();
    }

    /** Orders the terms by what the fit would lose without each, and returns the best leading set. */
    private Choice prune(Choice choice) {
        double[][] columns = values(choice.terms());

        double[] coefficients = choice.coefficients();
        double[] spread = choice.gramFactor().inverseDiagonal();
        double[] losses = new double[coefficients.length];
        Arrays.setAll(losses, term -> coefficients[term] * coefficients[term] / spread[term]);
        LeastSquares fit = new LeastSquares(points.outputs());
        fit.add(columns[0]);
        Leader leader = new Leader(fit);
        for (int term : Ordering.descending(losses)) {
            if (term > 0 && leader.error > EXACT && fit.add(columns[term])) {
                leader.entered(choice.terms().get(term));
            }
        }
        return leader.choice();
    }

    private double[][] values(List<Term> terms) {
        return new PolynomialBasis(families, terms).values(points.inputs());
    }

    /** Remembers the best leading set of a growing fit. */
    private final class Leader {
        private final LeastSquares fit;
        private final List<Term> terms = new ArrayList<>(List.of(Term.CONSTANT));
        private int size = 1;
        private double error;

        Leader(LeastSquares fit) {
            this.fit = fit;
            error = fit.correctedError();
        }

        void entered(Term term) {
            terms.add(term);
            double penalized = fit.correctedError() * Math.exp((fit.size() - 1.0) / points.size());
            if (penalized < error) {
                error = penalized;
                size = terms.size();
            }
        }

        Choice choice() {
            return new Choice(
                    List.copyOf(terms.subList(0, size)), error, fit.gramFactor().leading(size), fit.projections());
        }
    }
}

package org.ballast.tmcmc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Solution;
import org.ballast.tmcmc.annealing.Annealing;
import org.ballast.tmcmc.local.Layout;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/**
 * What a search found, and why it ended.
 *
 * @param ranked distinct designs, best first; empty if not one could be evaluated
 * @param tie the share of the costs' scale within which designs are equally good
 */
record Conclusion(List<Score> ranked, double tie, Solution.Status status, String reason, List<Hint> hints) {
    private static final int MOST_ALTERNATIVES = 10;

    /** Among many random variables, the final check cannot afford more. */
    private static final int MOST_DEAR_ALTERNATIVES = 5;

    /** Concludes from the designs and the exploration; the clause says what the search did, if all went well. */
    static Conclusion of(List<Score> ranked, double tie, Exploration exploration, String success) {
        Optional<Annealing.Ending> ending = exploration.ending();
        if (ending.equals(Optional.of(Annealing.Ending.NOTHING_DEFINED))
                && (ranked.isEmpty() || !ranked.get(0).isDefined())) {
            return new Conclusion(
                    ranked,
                    tie,
                    Solution.Status.INFEASIBLE,
                    "the goals were not finite at any design that was tried",
                    List.of());
        }
        if (ranked.isEmpty()) {
            return new Conclusion(
                    ranked, tie, Solution.Status.BUDGET, "the budget does not pay for a single design", List.of());
        }
        if (!ranked.get(0).isFeasible()) {
            String reason = exploration.wasCutShort()
                    ? "the budget ended before a feasible design was found"
                    : "the search settled on the least violation without finding a feasible design";
            return new Conclusion(ranked, tie, Solution.Status.INFEASIBLE, reason, List.of());
        }
        if (exploration.wasCutShort()) {
            return new Conclusion(
                    ranked,
                    tie,
                    Solution.Status.BUDGET,
                    "the budget ended before the search of the design space did",
                    List.of());
        }
        boolean flat = ending.equals(Optional.of(Annealing.Ending.FLAT));
        return new Conclusion(
                ranked,
                tie,
                Solution.Status.CONVERGED,
                flat ? "all the feasible designs of the population were equally good" : success,
                List.of());
    }

    /** Takes back the claim of convergence, or of having settled on the least violation. */
    Conclusion limitedBy(String limit) {
        return new Conclusion(
                ranked, tie, status == Solution.Status.CONVERGED ? Solution.Status.BUDGET : status, limit, hints);
    }

    /** An unconfirmed design is not known to be infeasible, any more than to be the best. */
    Conclusion unconfirmed(String why) {
        return new Conclusion(ranked, tie, Solution.Status.BUDGET, why, hints);
    }

    Conclusion withHints(List<Hint> learned) {
        return new Conclusion(ranked, tie, status, reason, learned);
    }

    Solution toSolution(Scorer scorer, Chronicle chronicle) {
        if (ranked.isEmpty()) {
            return Solution.of(Candidate.of(scorer.goals().space().start(), Double.NaN, false), status, reason);
        }
        List<Score> equals = equallyGood(scorer);
        List<Score> population =
                chronicle.population().stream().sorted(scorer.ranking().order()).toList();
        return Solution.of(equals.get(0).toCandidate(), status, reason)
                .withAlternatives(
                        equals.stream().skip(1).map(Score::toCandidate).toList())
                .withPopulation(population.stream().map(Score::toCandidate).toList())
                .withHints(hints)
                .withPictures(chronicle.pictures(equals));
    }

    private List<Score> equallyGood(Scorer scorer) {
        Layout layout = new Layout(scorer.goals().space());
        int most = scorer.goals().hasManyRandomVariables() ? MOST_DEAR_ALTERNATIVES : MOST_ALTERNATIVES;
        List<Score> equals = new ArrayList<>(List.of(ranked.get(0)));
        for (Score score : ranked) {
            boolean distinct = equals.stream().allMatch(other -> layout.areDistinct(score.design(), other.design()));
            if (distinct && equals.size() <= most && scorer.ranking().ties(ranked.get(0), score, tie)) {
                equals.add(score);
            }
        }
        return equals;
    }
}

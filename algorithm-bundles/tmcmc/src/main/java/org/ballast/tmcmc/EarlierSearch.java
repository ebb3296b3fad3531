package org.ballast.tmcmc;

import java.util.List;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Problem;
import org.ballast.tmcmc.anchored.RefinedDesign;
import org.ballast.tmcmc.annealing.Stage;
import org.ballast.tmcmc.scoring.Ranking;
import org.ballast.tmcmc.scoring.Scorer;

/**
 * What a finished search hands to its next run, so that one which only has to mend the design can skip the annealing.
 *
 * @param ranking which has learned the scales of the goals
 * @param stages of the annealing, for the pictures
 */
record EarlierSearch(Problem problem, RefinedDesign refined, Ranking ranking, List<Stage> stages) implements Hint {
    /** Says whether a problem starts at this search's design, and differs at most by slightly tighter limits. */
    boolean isContinuedBy(Scorer scorer) {
        Problem next = scorer.goals().problem();
        return next.design().start().equals(refined.score().design())
                && next.objectives().equals(problem.objectives())
                && next.statistics().equals(problem.statistics())
                && names(next).equals(names(problem))
                && refined.hasNearlyTheLimitsOf(scorer);
    }

    private static List<String> names(Problem problem) {
        return problem.constraints().stream().map(Constraint::name).toList();
    }
}

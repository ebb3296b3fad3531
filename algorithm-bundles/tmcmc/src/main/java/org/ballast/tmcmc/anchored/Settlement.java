package org.ballast.tmcmc.anchored;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.tmcmc.scoring.Ranking;
import org.ballast.tmcmc.scoring.Readings;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/**
 * Where the rounds at one grid point ended.
 *
 * @param confirmed whether the score rests on a precise estimate at this design or next to it
 */
record Settlement(Score score, Anchor anchor, boolean confirmed, List<Hint> hints) {
    /** Puts first the designs that are confirmed to be feasible. */
    static Comparator<Settlement> order(Ranking ranking) {
        return Comparator.comparing((Settlement settlement) ->
                        !(settlement.confirmed() && settlement.score().isFeasible()))
                .thenComparing(Settlement::score, ranking.order());
    }

    Readings readings() {
        return anchor.readingsAt(score.design());
    }

    RefinedDesign refined(Scorer base) {
        double[] tolerances =
                anchor.accuracies().stream().mapToDouble(Accuracy::tolerance).toArray();
        return new RefinedDesign(base.scoreWith(score.design(), readings()), readings(), tolerances);
    }

    /** Says whether each constraint is either known to its tolerance or clearly away from its limit. */
    boolean isPrecise() {
        List<Accuracy> accuracies = anchor.accuracies();
        return IntStream.range(0, accuracies.size())
                .allMatch(index -> accuracies.get(index).isSufficient()
                        || Math.abs(score.excesses()[index])
                                > accuracies.get(index).standardError());
    }
}

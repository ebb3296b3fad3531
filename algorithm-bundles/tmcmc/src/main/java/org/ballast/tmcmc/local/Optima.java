package org.ballast.tmcmc.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ballast.tmcmc.scoring.Ranking;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/** The distinct local optima that are known. Two designs are one optimum if no hill lies between them. */
public final class Optima {

    private static final double LEAST_HILL = 1e-4;

    /** A small sample wrinkles a smooth function. */
    private static final double LEAST_SAMPLED_HILL = 0.02;

    /** Rounding to a grid wrinkles it further, and so does a sample that has too many variables to be even. */
    private static final double LEAST_HILL_ON_GRID = 0.05;

    private static final double LEAST_HILL_OF_UNEVEN_SAMPLE = 0.35;

    /** Not the middle, where a periodic function has another minimum. */
    private static final double[] SOUNDINGS = {0.382, 0.764};

    private final Scorer scorer;
    private final Ranking ranking;
    private final Layout layout;

    /** Whether an optimum stands for its whole basin of the grid: a sloping limit makes many, and each would be refined. */
    private final boolean spansGrid;

    private final List<Score> found = new ArrayList<>();

    public Optima(Scorer scorer) {
        this.scorer = scorer;
        ranking = scorer.ranking();
        layout = new Layout(scorer.goals().space());
        spansGrid = layout.hasDiscrete() && scorer.goals().samplesUseModel();
    }

    /** Returns the optima, best first. */
    public List<Score> all() {
        return found.stream().sorted(ranking.order()).toList();
    }

    /** Adds a local optimum, and says whether it is a new one. */
    public boolean add(Score optimum) {
        Optional<Score> same = optimumOfBasin(optimum);
        same.ifPresent(found::remove);
        found.add(ranking.better(same.orElse(optimum), optimum));
        return same.isEmpty();
    }

    /** Says whether a walk from a design, which would cost many samples, is likely to end at a known optimum. */
    public boolean explain(Score start) {
        return spansGrid && optimumOfBasin(start).isPresent();
    }

    private Optional<Score> optimumOfBasin(Score score) {
        return found.stream()
                .filter(known -> spansGrid || layout.gridPoint(known.design()).equals(layout.gridPoint(score.design())))
                .min(Comparator.comparingDouble(known -> layout.distance(known.design(), score.design())))
                .filter(nearest -> isSame(nearest, score));
    }

    private double leastHill() {
        if (spansGrid) {
            return scorer.goals().hasManyRandomVariables() ? LEAST_HILL_OF_UNEVEN_SAMPLE : LEAST_HILL_ON_GRID;
        }
        return scorer.goals().isSampled() ? LEAST_SAMPLED_HILL : LEAST_HILL;
    }

    private boolean isSame(Score first, Score second) {
        if (!layout.areDistinct(first.design(), second.design())) {
            return true;
        }
        Score worse = Collections.max(List.of(first, second), ranking.order());
        double leastHill = leastHill();
        double highest = worse.cost() + leastHill * ranking.costScale(worse.cost());
        for (double share : SOUNDINGS) {
            Score inner = scorer.screen(
                            List.of(layout.between(first.design(), second.design(), share)), Double.POSITIVE_INFINITY)
                    .get(0);
            boolean hill = worse.isFeasible()
                    ? inner.cost() > highest || ranking.violation(inner) > leastHill
                    : ranking.violation(inner) > ranking.violation(worse) + leastHill;
            if (hill) {
                return false;
            }
        }
        return true;
    }
}

package org.ballast.tmcmc.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ballast.api.problem.Design;
import org.ballast.tmcmc.scoring.Ranking;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/**
 * Walks over neighbouring values of the discrete variables, refining the continuous ones at each, until no change of
 * one or two variables is better. It crosses ties, and so finds them.
 */
public final class GridWalk {
    /** Costs that differ by less than this share of their scale differ by rounding. */
    public static final double EXACT_TIE = 1e-9;

    private static final int MOST_MOVES = 200;

    /** Where a {@link Leap} pays, one comes first. Further moves along a limit would gain less than a sample can tell. */
    private static final int MOST_GAINS_AFTER_A_LEAP = 2;

    private static final int MOST_MOVES_AMONG_TIES = 12;
    private static final int LONGEST_EXCHANGE = 3;
    private static final double SAME_BASIN = 0.25;

    private final Scorer scorer;
    private final Ranking ranking;
    private final Layout layout;
    private final Descent descent;
    private final double radius;
    private final int mostMovesAmongTies;
    private final Map<List<Integer>, Score> refined = new HashMap<>();

    /**
     * Later walks reuse what earlier ones refined.
     *
     * @param radius bounds each refinement of the continuous variables
     * @param listsTies whether the ties are wanted for their own sake
     */
    public GridWalk(Scorer scorer, double radius, boolean listsTies) {
        mostMovesAmongTies = listsTies ? MOST_MOVES_AMONG_TIES / (scorer.goals().samplesUseModel() ? 2 : 1) : 1;
        this.scorer = scorer;
        this.radius = radius;
        ranking = scorer.ranking();
        layout = new Layout(scorer.goals().space());
        descent = new Descent(scorer, Descent.Finish.usualFor(scorer));
    }

    /** Returns the designs that it met, best first. */
    public List<Score> from(Design start) {
        return from(start, List.of());
    }

    /** Leaves out grid points that are known to be worse than this scorer makes them. */
    public List<Score> from(Design start, List<List<Integer>> barred) {
        return walk(start, barred, Leap.pays(scorer.goals()) ? MOST_GAINS_AFTER_A_LEAP : MOST_MOVES);
    }

    private List<Score> walk(Design start, List<List<Integer>> barred, int mostGains) {
        int gains = 0;
        Map<Design, Score> met = new LinkedHashMap<>();
        Set<List<Integer>> expanded = new HashSet<>();
        Score best = descent.from(start, radius).score();
        met.put(best.design(), best);
        refined.put(layout.gridPoint(start), best);
        int movesAmongTies = 0;
        Optional<Score> current = Optional.of(best).filter(score -> layout.hasDiscrete());
        while (current.isPresent()
                && expanded.size() < MOST_MOVES
                && gains < mostGains
                && movesAmongTies <= mostMovesAmongTies) {
            expanded.add(layout.gridPoint(current.get().design()));
            neighbours(current.get(), barred).forEach(score -> met.put(score.design(), score));
            Score leader = met.values().stream()
                    .filter(score -> !isBarred(score, barred))
                    .min(ranking.order())
                    .orElse(best);
            movesAmongTies = ranking.improves(leader, best, EXACT_TIE) ? 0 : movesAmongTies + 1;
            gains += movesAmongTies == 0 && best.isFeasible() ? 1 : 0;
            best = leader;
            current = met.values().stream()
                    .filter(score -> score.design().equals(leader.design()) || ranking.ties(score, leader, EXACT_TIE))
                    .filter(score -> !expanded.contains(layout.gridPoint(score.design())))
                    .findFirst();
        }
        return met.values().stream().sorted(ranking.order()).toList();
    }

    /** A step over the grid, and the score at its end: known, or foreseen. */
    private record Step(int[] offsets, Score score) {}

    private List<Score> neighbours(Score centre, List<List<Integer>> barred) {
        List<Step> singles = take(centre, singleOffsets(), Double.POSITIVE_INFINITY);
        List<Step> steps = new ArrayList<>(singles);
        double ceiling = centre.isFeasible()
                ? centre.cost() + EXACT_TIE * ranking.costScale(centre.cost())
                : Double.POSITIVE_INFINITY;
        steps.removeIf(step -> isBarred(step.score(), barred));
        if (bestImprovement(steps, centre).isEmpty()) {
            steps.addAll(take(centre, promisingExchanges(centre, singles, ceiling), ceiling));
        }
        if (!centre.isFeasible()
                && scorer.goals().samplesUseModel()
                && bestImprovement(steps, centre).isEmpty()) {
            steps.addAll(take(centre, List.of(awayFromHarm(centre, singles)), ceiling));
        }
        // On a fine grid, doubling a step that paid saves a long walk.
        for (Optional<Step> stride = bestImprovement(steps, centre); stride.isPresent(); ) {
            int[] doubled = Arrays.stream(stride.get().offsets())
                    .map(offset -> 2 * offset)
                    .toArray();
            List<Step> further = take(centre, List.of(doubled), ceiling);
            steps.addAll(further);
            stride = bestImprovement(further, stride.get().score());
        }
        return steps.stream()
                .map(Step::score)
                .filter(score -> score.complete() || !score.mayBeFeasible())
                .toList();
    }

    private boolean isBarred(Score score, List<List<Integer>> barred) {
        return !barred.isEmpty() && barred.contains(layout.gridPoint(score.design()));
    }

    private Optional<Step> bestImprovement(List<Step> steps, Score over) {
        return steps.stream()
                .filter(step -> step.score().complete() && ranking.improves(step.score(), over, EXACT_TIE))
                .min(Comparator.comparing(Step::score, ranking.order()));
    }

    private List<int[]> singleOffsets() {
        List<int[]> singles = new ArrayList<>();
        for (int place = 0; place < layout.discreteCount(); place++) {
            for (int direction : new int[] {-1, 1}) {
                int[] offsets = new int[layout.discreteCount()];
                offsets[place] = direction;
                singles.add(offsets);
            }
        }
        return singles;
    }

    /** Where the weakest of several parts decides, no single step helps; but the steps that harm show the way for all. */
    private int[] awayFromHarm(Score centre, List<Step> singles) {
        int[] offsets = new int[layout.discreteCount()];
        for (int place = 0; place < offsets.length; place++) {
            int variable = place;
            offsets[place] = singles.stream()
                    .filter(step -> step.offsets()[variable] != 0
                            && ranking.violation(step.score()) > ranking.violation(centre))
                    .max(Comparator.comparing(Step::score, ranking.order()))
                    .map(worst -> -worst.offsets()[variable])
                    .orElse(0);
            int[] alone = new int[offsets.length];
            alone[place] = offsets[place];
            offsets[place] = layout.shifted(centre.design(), alone).isPresent() ? offsets[place] : 0;
        }
        return offsets;
    }

    /** Ranks changes of two variables by adding up what each did alone, and returns the most promising. */
    private List<int[]> promisingExchanges(Score centre, List<Step> singles, double ceiling) {
        int longest = layout.hasContinuous() ? 1 : LONGEST_EXCHANGE;
        List<Step> legs = new ArrayList<>();
        for (Step single : singles) {
            Step leg = single;
            for (int length = 1; length <= longest && single.score().isDefined(); length++) {
                legs.add(leg);
                leg = sum(centre, leg, single);
            }
        }
        List<Step> exchanges = new ArrayList<>();
        for (int first = 0; first < legs.size(); first++) {
            for (Step second : legs.subList(first + 1, legs.size())) {
                Step both = sum(centre, legs.get(first), second);
                boolean movesTwo = Arrays.stream(both.offsets())
                                .filter(offset -> offset != 0)
                                .count()
                        == 2;
                if (movesTwo && layout.shifted(centre.design(), both.offsets()).isPresent()) {
                    exchanges.add(both);
                }
            }
        }
        // Where a design takes a sample, few of those that are foreseen to fail are worth one.
        long promising = exchanges.stream()
                .filter(step -> step.score().mayBeFeasible() && step.score().cost() <= ceiling)
                .count();
        long most = 8 + 3L * layout.discreteCount();
        boolean frugal = scorer.goals().samplesUseModel();
        return exchanges.stream()
                .sorted(Comparator.comparing((Step step) -> step.score().cost() > ceiling)
                        .thenComparing(Step::score, ranking.order()))
                .limit(frugal ? Math.min(most, promising + 2 + layout.discreteCount()) : most)
                .map(Step::offsets)
                .toList();
    }

    private static Step sum(Score centre, Step first, Step second) {
        int[] offsets = new int[first.offsets().length];
        Arrays.setAll(offsets, place -> first.offsets()[place] + second.offsets()[place]);
        double[] excesses = new double[centre.excesses().length];
        Arrays.setAll(
                excesses,
                index -> first.score().excesses()[index] + second.score().excesses()[index] - centre.excesses()[index]);
        double cost = first.score().cost() + second.score().cost() - centre.cost();
        return new Step(offsets, new Score(centre.design(), Double.NaN, cost, excesses, true));
    }

    private List<Step> take(Score centre, List<int[]> offsets, double ceiling) {
        List<int[]> onGrid = offsets.stream()
                .filter(step -> layout.shifted(centre.design(), step).isPresent())
                .toList();
        List<Design> designs = onGrid.stream()
                .map(step -> layout.shifted(centre.design(), step).orElseThrow())
                .toList();
        List<Score> scores;
        if (layout.hasContinuous()) {
            scores = designs.stream().map(this::refine).toList();
        } else {
            scores = Double.isFinite(ceiling) ? scorer.screen(designs, ceiling) : scorer.score(designs);
        }
        return IntStream.range(0, onGrid.size())
                .mapToObj(index -> new Step(onGrid.get(index), scores.get(index)))
                .toList();
    }

    private Score refine(Design design) {
        Score known = refined.get(layout.gridPoint(design));
        if (known != null && layout.continuousDistance(known.design(), design) <= SAME_BASIN) {
            return known;
        }
        Score fresh = descent.from(design, radius).score();
        refined.put(layout.gridPoint(design), fresh);
        return fresh;
    }
}

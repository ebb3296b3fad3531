package org.ballast.tmcmc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Columns;
import org.ballast.api.RandomStream;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.search.Search;
import org.ballast.tmcmc.annealing.Annealing;
import org.ballast.tmcmc.annealing.MixedProposal;
import org.ballast.tmcmc.annealing.PaperProposal;
import org.ballast.tmcmc.annealing.Proposal;
import org.ballast.tmcmc.local.Descent;
import org.ballast.tmcmc.local.GridWalk;
import org.ballast.tmcmc.local.Layout;
import org.ballast.tmcmc.local.Leap;
import org.ballast.tmcmc.local.Optima;
import org.ballast.tmcmc.local.Starts;
import org.ballast.tmcmc.scoring.Calls;
import org.ballast.tmcmc.scoring.Draws;
import org.ballast.tmcmc.scoring.Ranking;
import org.ballast.tmcmc.scoring.Score;
import org.ballast.tmcmc.scoring.Scorer;

/**
 * Finds the optima of one scorer: it anneals, descends from the designs that lead basins, and does both again with a
 * larger population for as long as there are several optima and the last run found something new.
 */
final class Exploration {
    static final double SHARE_FOR_ANNEALING = 0.5;

    /** Costs that differ by less than this share of their scale are not told apart before polishing. */
    private static final double ROUGH_TIE = 1e-3;

    /** With so many optima, one run that finds nothing better is too little evidence. */
    private static final int RUGGED_OPTIMA = 12;

    private static final int SCARCE_DESIGNS_PER_VARIABLE = 50;
    private static final int LEAST_STARTS = 4;
    private static final int STARTS_PER_OPTIMUM = 3;
    private static final int MOST_POLISHED = 16;
    private static final List<Double> FILTERING_RADII = List.of(0.1, 0.02, 4e-3, 8e-4);

    private final Search search;
    private final Calls calls;
    private final Scorer scorer;
    private final Ranking ranking;
    private final Plan plan;
    private final Draws draws;
    private final Chronicle chronicle;
    private final RandomStream random;
    private final Optima optima;
    private final GridWalk walk;
    private final Set<Design> started = new HashSet<>();
    private Optional<Annealing.Ending> ending = Optional.empty();
    private List<Score> visited = List.of();
    private boolean cutShort;
    private int runs;

    Exploration(
            Search search,
            Calls calls,
            Scorer scorer,
            Plan plan,
            Draws draws,
            Chronicle chronicle,
            RandomStream random) {
        this.search = search;
        this.calls = calls;
        this.scorer = scorer;
        this.plan = plan;
        this.draws = draws;
        this.chronicle = chronicle;
        this.random = random;
        ranking = scorer.ranking();
        optima = new Optima(scorer);
        walk = new GridWalk(scorer, 1, !scorer.goals().samplesUseModel());
    }

    /** Anneals once and no more, as the paper does. */
    void anneal() {
        anneal(1);
        cutShort = ending.isEmpty();
    }

    void explore() {
        boolean wantsMore = true;
        int fruitless = 0;
        while (wantsMore && runs < plan.mostRuns()) {
            List<Score> before = contenders();
            visited = anneal(shareForAnnealing());
            boolean descended = calls.within(scorer.goals().isSampled() ? 1 : 0.85, () -> descend())
                    .isPresent();
            List<Score> after = contenders();
            boolean learned = before.isEmpty()
                    || after.size() > before.size()
                    || ranking.improves(after.get(0), before.get(0), ROUGH_TIE);
            boolean undefined = ending.equals(Optional.of(Annealing.Ending.NOTHING_DEFINED));
            fruitless = learned ? 0 : fruitless + 1;
            wantsMore = !undefined
                    && fruitless < (isRugged() ? 2 : 1)
                    && (mayHideMore() || after.isEmpty() || !after.get(0).isFeasible());
            if (ending.isEmpty() || !descended) {
                cutShort = learned;
                return;
            }
        }
    }

    /** Takes the best optima to full precision, and returns them, best first. */
    List<Score> polish() {

        Optima polished = new Optima(scorer);
        for (Score contender : contenders().stream().limit(MOST_POLISHED).toList()) {
            boolean done = calls.within(
                            1,
                            () -> polished.add(polish(contender, polished.all().isEmpty())))
                    .isPresent();
            cutShort |= !done && polished.all().isEmpty();
        }
        return Stream.concat(
                        polished.all().stream(), scorer.best().stream().filter(best -> leads(best, polished.all())))
                .sorted(ranking.order())
                .toList();
    }

    /** Returns the local optima, best first, led by the best design seen if no descent got as far. */
    List<Score> optima() {
        return Stream.concat(scorer.best().stream().filter(best -> leads(best, optima.all())), optima.all().stream())
                .toList();
    }

    boolean hasSeveralOptima() {
        return optima.all().size() > 1;
    }

    /** Returns why the last annealing ended, or nothing if its calls ran out. */
    Optional<Annealing.Ending> ending() {
        return ending;
    }

    /** Says whether the budget ended a search that was still finding better designs. */
    boolean wasCutShort() {
        return cutShort;
    }

    /** Where each design takes a whole sample, it takes more than two optima to justify another run. */
    private boolean mayHideMore() {
        return optima.all().size() > (scorer.goals().samplesUseModel() ? 2 : 1);
    }

    /** Optima on a grid are no sign of it: a sloping limit makes many. */
    private boolean isRugged() {
        return optima.all().size() >= RUGGED_OPTIMA && scorer.goals().space().isContinuous();
    }

    /** Where short differences see only noise, a kink or a flat step, ever shorter long ones still find the way. */
    private Score polish(Score rough, boolean leading) {
        Descent exact = new Descent(scorer, Descent.Finish.EXACT);
        Descent.End end = exact.from(rough.design(), 1);
        Score best = end.score();
        if (leading && end.stalled()) {
            for (double radius : FILTERING_RADII) {
                Design from = best.design();
                Score filtered = calls.within(
                                1,
                                () -> new Descent(scorer, Descent.Finish.STEPWISE)
                                        .from(from, radius)
                                        .score())
                        .orElse(best);
                best = ranking.improves(filtered, best, GridWalk.EXACT_TIE) ? filtered : best;
            }
        }
        return best;
    }

    /** With calls for only a few descents, they gain more than stages do. */
    private double shareForAnnealing() {
        boolean scarce = scorer.affordableDesigns()
                < SCARCE_DESIGNS_PER_VARIABLE * (scorer.goals().space().size() + 1L);
        return scarce && new Layout(scorer.goals().space()).hasContinuous()
                ? SHARE_FOR_ANNEALING / 2
                : SHARE_FOR_ANNEALING;
    }

    private boolean leads(Score best, List<Score> others) {
        return others.isEmpty()
                || ranking.improves(best, others.get(0), scorer.goals().isSampled() ? ROUGH_TIE : 1e-6);
    }

    private List<Score> contenders() {
        List<Score> all = optima();
        return all.stream()
                .filter(score ->
                        score.design().equals(all.get(0).design()) || ranking.ties(all.get(0), score, ROUGH_TIE))
                .toList();
    }

    private List<Score> anneal(double share) {
        Annealing.Schedule first = plan.schedule();
        Annealing.Schedule schedule = new Annealing.Schedule(
                first.population() << runs, first.steps(), first.mostStages(), first.tolerance());
        RandomStream stream = random.split(runs++);
        Map<Design, Score> met = new LinkedHashMap<>();
        chronicle.beginRun();
        Annealing annealing = new Annealing(scorer, proposal(), schedule, stream.split("chains"), stage -> {
            stage.population().stream().filter(Score::isDefined).forEach(score -> met.put(score.design(), score));
            chronicle.record(stage, scorer);
        });
        ending =
                calls.within(share, () -> annealing.run(firstPopulation(schedule.population(), stream.split("first"))));
        return met.values().stream().sorted(ranking.order()).toList();
    }

    private List<double[]> firstPopulation(int population, RandomStream stream) {
        DesignSpace space = scorer.goals().space();

        int size = (int) Math.max(1, Math.min(population, scorer.affordableDesigns()));
        Columns shares = draws.shares(size, space.size(), stream);
        List<double[]> rows =
                new ArrayList<>(IntStream.range(0, size).mapToObj(shares::row).toList());
        if (runs == 1 && search.settings().get(Tmcmc.INCLUDE_START)) {
            rows.set(size - 1, space.toUnit(space.start()));
        }
        return rows;
    }

    private Proposal proposal() {
        Settings settings = search.settings();
        return switch (settings.get(Tmcmc.MOVES)) {
            case MIXED -> new MixedProposal(scorer.goals().space().size());
            case PAPER ->
                new PaperProposal(scorer.goals().space(), settings.get(Tmcmc.REACH), settings.get(Tmcmc.FAR_SHARE));
        };
    }

    /** Goes on for as long as a fair share of the descents ends somewhere new. */
    private int descend() {
        return descend(LEAST_STARTS);
    }

    /** Descends from further designs of the last annealing, away from the known optima, and returns how many. */
    int descendFurther() {
        return descend(plan.mostStarts());
    }

    private int descend(int leastStarts) {
        int descents = 0;
        int novel = 0;
        for (Score start : Starts.among(
                visited.stream()
                        .filter(score -> !started.contains(score.design()))
                        .toList(),
                optima.all(),
                scorer.goals().space(),
                plan.mostStarts())) {
            started.add(start.design());
            if (optima.explain(start)) {
                continue;
            }
            List<Score> met = walk.from(
                    Leap.pays(scorer.goals())
                            ? new Leap(scorer).from(start.design(), 1).design()
                            : start.design());
            novel += optima.add(met.get(0)) ? 1 : 0;
            met.stream()
                    .skip(1)
                    .filter(other -> ranking.ties(met.get(0), other, GridWalk.EXACT_TIE))
                    .forEach(optima::add);
            chronicle.recordDescent(scorer, optima.all().size());
            if (++descents >= Math.max(leastStarts, STARTS_PER_OPTIMUM * novel + 1)) {
                break;
            }
        }
        return descents;
    }
}

package org.ballast.tmcmc;

import org.ballast.api.plugin.Settings;
import org.ballast.tmcmc.annealing.Annealing;
import org.ballast.tmcmc.scoring.Goals;

/**
 * The sizes of a search: the user's where given, else fitted to the problem and the budget.
 *
 * @param samples the calls for one design's sampled statistics
 * @param explorationShare the share of the budget for annealing and local searches, before any precise estimate
 */
record Plan(Annealing.Schedule schedule, int samples, int mostRuns, int mostStarts, double explorationShare) {
    private static final int LEAST_POPULATION = 6;
    private static final int LEAST_SAMPLES = 8;

    /** The paper's subset simulation takes about so many calls, at 1,000 a level. */
    private static final int ESTIMATOR_SAMPLES = 3700;

    /** About how many times the population an annealing of single steps evaluates. */
    private static final int POPULATIONS_PER_RUN = 8;

    private static final int CALLS_TO_CONFIRM_A_TAIL = 15_000;
    private static final int CALLS_FOR_A_TAIL_OF_MANY_VARIABLES = 80_000;

    /** With fewer calls than this for each variable and tail, a second sample could not better the first. */
    private static final long LEAST_CALLS_PER_TERM = 80;

    static Plan of(Goals goals, Settings settings, long budget) {
        boolean refines = settings.get(Tmcmc.REFINE);
        long leastToConfirm =
                LEAST_CALLS_PER_TERM * (goals.space().size() + 2 * goals.tails().size() + 2);
        double explorationShare = refines && goals.samplesUseModel() && budget >= leastToConfirm ? 0.4 : 1;
        double forAnnealing = (double) budget * explorationShare * (refines ? Exploration.SHARE_FOR_ANNEALING : 1);
        int samples = settings.get(Tmcmc.SAMPLES).orElseGet(() -> samples(goals, settings, forAnnealing));
        double designs = goals.samplesUseModel() ? forAnnealing / samples : forAnnealing;
        int affordable = (int)
                Math.min(Integer.MAX_VALUE, goals.usesModel() ? designs / POPULATIONS_PER_RUN : Integer.MAX_VALUE);
        int population = settings.get(Tmcmc.POPULATION)
                .orElse(Math.max(LEAST_POPULATION, Math.min(affordable, usualPopulation(goals))));
        int steps =
                settings.get(Tmcmc.STEPS).orElse(Math.max(1, Math.min(usualSteps(goals), affordable / population / 2)));
        return new Plan(
                new Annealing.Schedule(
                        population,
                        steps,
                        settings.get(Tmcmc.MAX_STAGES),
                        settings.get(Tmcmc.TOLERANCE).orElse(usualTolerance(goals, refines))),
                samples,
                settings.get(Tmcmc.MAX_RUNS).orElse(goals.samplesUseModel() ? 2 : 4),
                goals.samplesUseModel() ? 8 : 30,
                explorationShare);
    }

    boolean paysForConfirmation(Goals goals) {
        return explorationShare < 1 || !goals.samplesUseModel();
    }

    static long expectedCalls(Goals goals) {
        long callsToConfirm =
                goals.hasManyRandomVariables() ? CALLS_FOR_A_TAIL_OF_MANY_VARIABLES : CALLS_TO_CONFIRM_A_TAIL;
        long designs = 2L * POPULATIONS_PER_RUN * usualPopulation(goals) * usualSteps(goals);
        return goals.samplesUseModel()
                ? designs * usualSamples(goals) + callsToConfirm * goals.tails().size()
                : designs;
    }

    private static int samples(Goals goals, Settings settings, double forAnnealing) {
        boolean shared = settings.get(Tmcmc.ESTIMATOR).equals(Tmcmc.SHARED);
        int samples = shared ? usualSamples(goals) : ESTIMATOR_SAMPLES;
        double leastDesigns = 0.5 * POPULATIONS_PER_RUN * usualPopulation(goals);
        while (shared && goals.samplesUseModel() && samples > LEAST_SAMPLES && forAnnealing / samples < leastDesigns) {
            samples /= 2;
        }
        return samples;
    }

    private static int usualSamples(Goals goals) {
        return goals.problem().mapping().dimension() <= 8 ? 32 : 64;
    }

    private static int usualPopulation(Goals goals) {
        int variables = goals.space().size();
        return goals.samplesUseModel() ? Math.min(150, 50 + 5 * variables) : Math.min(300, 60 + 10 * variables);
    }

    /** A descent finishes far more cheaply than annealing does, which counts most where a design takes a whole sample. */
    private static double usualTolerance(Goals goals, boolean refines) {
        if (!refines) {
            return 0.01;
        }
        return goals.samplesUseModel() && goals.space().isContinuous() ? 0.1 : 0.03;
    }

    private static int usualSteps(Goals goals) {
        return goals.samplesUseModel() ? 1 : Math.min(4, 1 + goals.space().size() / 3);
    }
}

package org.ballast.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ballast.api.Columns;
import org.ballast.api.Entry;
import org.ballast.api.RandomStream;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.api.search.Search;
import org.ballast.api.search.Solution;
import org.ballast.api.search.Suitability;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.numerics.SeededStream;
import org.ballast.numerics.Vectors;
import org.ballast.numerics.averaging.UnitCube;
import org.ballast.study.Study;
import org.ballast.testkit.Workbench;

/**
 * The two claims of Taflanidis and Beck (2008), section 5, under {@code preset: paper}: the samples that SSO's importance
 * density saves, and the steps of SPSA that SSO saves.
 *
 * <p>Arguments, all optional: the seeds for the density, those for the steps, and then names of studies.
 */
public final class TwoStageBenchmark {
    private static final int DENSITY_SEEDS = 1;
    private static final int STEP_SEEDS = 0;
    private static final int BLOCKS = 16;
    private static final int BLOCK_ROWS = 375;

    private final Study study;
    private final TailJudge judge;

    /** What one seed showed. The steps are NaN if they were not measured. */
    private record Figures(double saving, double stepsAfterSso, double stepsAlone) {}

    private TwoStageBenchmark(String study) {
        this.study = Workbench.create().study(study);
        this.judge = new TailJudge(this.study);
    }

    public static void main(String[] arguments) {
        int densitySeeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : DENSITY_SEEDS;
        int stepSeeds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : STEP_SEEDS;
        List<String> studies = arguments.length > 2
                ? List.of(arguments).subList(2, arguments.length)
                : List.of("isolated-three-storey-2", "isolated-three-storey-4");
        MarkdownTable table =
                new MarkdownTable("study", "seed", "samples saved, times", "steps after SSO", "steps alone");
        for (String study : studies) {
            TwoStageBenchmark benchmark = new TwoStageBenchmark(study);
            for (int seed = 1; seed <= densitySeeds; seed++) {
                Figures figures = benchmark.measure(seed, seed <= stepSeeds);
                table.row(
                        study,
                        Integer.toString(seed),
                        MarkdownTable.number(figures.saving(), 2),
                        MarkdownTable.count(figures.stepsAfterSso()),
                        MarkdownTable.count(figures.stepsAlone()));
            }
        }
    }

    private Figures measure(long seed, boolean withSteps) {
        Stage first = new Stage("sso", List.of());
        first.run(study, seed);
        Solution subset = first.solution.orElseThrow();
        List<Hint.ImportanceDensity> density = Hint.ofKind(Hint.ImportanceDensity.class, subset.hints());
        double saving = saving(subset.best().design(), density.get(0), SeededStream.of(seed));
        if (!withSteps) {
            return new Figures(saving, Double.NaN, Double.NaN);
        }
        // The paper matches the noise of the two with a tenfold plain sample; the same density does so for less.
        List<Hint> anywhere = List.of(wholeBox(SeededStream.of(seed).split("start")), density.get(0));
        return new Figures(saving, steps(subset.hints(), seed), steps(anywhere, seed));
    }

    private Hint.Region wholeBox(RandomStream random) {
        int variables = study.problem().design().size();
        double[][] axes = new double[variables][];
        Arrays.setAll(axes, axis -> Vectors.axis(variables, axis, 0.5));
        return new Hint.Region(UnitCube.draw(variables, random), Columns.of(variables, axes));
    }

    private int steps(List<Hint> hints, long seed) {
        Outcome outcome = new Stage("spsa", hints).run(study, seed);
        System.err.println(
                outcome.history().size() + " steps: " + outcome.chosen().design());
        return outcome.history().size();
    }

    /** Returns the variance of a plain sample's term over that of a weighted one, both taken from the weighted sample. */
    private double saving(Design design, Hint.ImportanceDensity density, RandomStream random) {
        double mean = 0;
        double plainSquare = 0;
        double weightedSquare = 0;
        for (int block = 0; block < BLOCKS; block++) {
            Columns normals = random.split(block).normals(BLOCK_ROWS, density.mean().length);
            double[] weights = new double[BLOCK_ROWS];
            double[] terms = judge.terms(judge.respond(design, shifted(normals, density, weights)));
            for (int row = 0; row < BLOCK_ROWS; row++) {
                double share = weights[row] * terms[row] / (BLOCKS * BLOCK_ROWS);
                mean += share;
                plainSquare += share * terms[row];
                weightedSquare += share * terms[row] * weights[row];
            }
        }
        return (plainSquare - mean * mean) / (weightedSquare - mean * mean);
    }

    private static Columns shifted(Columns normals, Hint.ImportanceDensity density, double[] weights) {
        Arrays.fill(weights, 1);
        double[][] columns = new double[normals.width()][];
        for (int axis = 0; axis < columns.length; axis++) {
            double mean = density.mean()[axis];
            double spread = density.standardDeviation()[axis];
            double[] drawn = normals.column(axis);
            columns[axis] = drawn.clone();
            for (int row = 0; row < drawn.length && (mean != 0 || spread != 1); row++) {
                double moved = mean + spread * drawn[row];
                columns[axis][row] = moved;
                weights[row] *= spread * Math.exp((drawn[row] * drawn[row] - moved * moved) / 2);
            }
        }
        return Columns.of(normals.size(), columns);
    }

    /** Runs one stage under the paper's preset with given hints, and keeps its solution. */
    private static final class Stage implements Algorithm {
        private final String algorithm;
        private final List<Hint> hints;
        private Optional<Solution> solution = Optional.empty();

        Stage(String algorithm, List<Hint> hints) {
            this.algorithm = algorithm;
            this.hints = hints;
        }

        Outcome run(Study study, long seed) {
            return Workbench.create()
                    .with(this)
                    .run(study, new Request().algorithm("stage").seed(seed).verifyBudget(0));
        }

        @Override
        public Descriptor descriptor() {
            return Descriptor.of("stage", "One stage of sso-spsa.");
        }

        @Override
        public Suitability suitability(Problem problem) {
            return new Suitability(Suitability.Rating.POSSIBLE, 0, "it is asked for");
        }

        @Override
        public Solution solve(Search search) {
            Algorithm stage = search.plugins().named(Algorithm.class, algorithm);
            Settings settings = search.plugins().settings(stage, Entry.ofText("preset", "", "paper"));
            solution = Optional.of(search.run(
                    stage, settings, search.problem(), hints, search.evaluator().remaining()));
            return solution.get();
        }
    }
}

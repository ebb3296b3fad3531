package org.ballast.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.plugin.Settings;
import org.ballast.api.problem.Design;
import org.ballast.numerics.SampleStatistics;
import org.ballast.study.Study;

/**
 * The runs of several algorithms on one study, over the same seeds.
 *
 * @param labels each {@code NAME} or {@code NAME:PRESET}
 * @param runs those that ended, by seed and then by label
 * @param interruption why not all were made, if so
 */
public record Comparison(
        Study study,
        List<String> labels,
        List<Long> seeds,
        List<Run> runs,
        Optional<String> interruption,
        double seconds) {

    /**
     * One run, as its final check saw it.
     *
     * @param verdict the worst among its constraints; {@code met} if there are none
     */
    public record Run(
            String label,
            long seed,
            Outcome.Ending ending,
            Optional<Design> design,
            double objective,
            Verdict verdict,
            Outcome.Calls calls,
            Map<String, Settings> settings,
            double seconds) {

        public static Run of(String label, Outcome outcome) {
            Optional<Assessment> chosen = outcome.answer().map(Answer::chosen);
            Verdict worst = chosen.stream()
                    .flatMap(assessment -> assessment.constraints().stream())
                    .map(Assessment.Check::verdict)
                    .max(Comparator.naturalOrder())
                    .orElse(chosen.isPresent() ? Verdict.MET : Verdict.UNVERIFIED);
            return new Run(
                    label,
                    outcome.method().seed(),
                    outcome.ending(),
                    chosen.map(Assessment::design),
                    chosen.map(assessment -> assessment.objectives().get(0).value())
                            .orElse(Double.NaN),
                    worst,
                    outcome.calls(),
                    outcome.method().settings(),
                    outcome.seconds());
        }

        /** A design that the check could not judge does not count. With the check off, the search's word is taken. */
        public boolean feasible() {
            boolean found = ending.status() == Outcome.Status.CONVERGED || ending.status() == Outcome.Status.BUDGET;
            return found
                    && verdict != Verdict.VIOLATED
                    && verdict != Verdict.INCONCLUSIVE
                    && Double.isFinite(objective);
        }
    }

    /**
     * The figures of one label. Those of the objective are over its feasible runs, and NaN if there are too few.
     *
     * @param calls the mean of the search's calls, over all its runs
     */
    public record Row(
            String label,
            int runs,
            double best,
            double mean,
            double worst,
            double cov,
            double feasibleShare,
            double calls,
            double medianCalls,
            double seconds) {}

    public List<Row> rows() {
        return labels.stream().map(this::row).toList();
    }

    private Row row(String label) {
        List<Run> own = runs.stream().filter(run -> run.label().equals(label)).toList();
        double[] objectives =
                own.stream().filter(Run::feasible).mapToDouble(Run::objective).toArray();
        double[] calls =
                own.stream().mapToDouble(run -> run.calls().search()).sorted().toArray();
        double least = Arrays.stream(objectives).min().orElse(Double.NaN);
        double most = Arrays.stream(objectives).max().orElse(Double.NaN);
        double mean = Arrays.stream(objectives).average().orElse(Double.NaN);
        boolean maximize = study.problem().objectives().get(0).maximize();
        return new Row(
                label,
                own.size(),
                maximize ? most : least,
                mean,
                maximize ? least : most,
                objectives.length < 2 ? Double.NaN : Math.sqrt(SampleStatistics.variance(objectives)) / Math.abs(mean),
                (double) objectives.length / own.size(),
                Arrays.stream(calls).average().orElse(Double.NaN),
                own.isEmpty() ? Double.NaN : (calls[(calls.length - 1) / 2] + calls[calls.length / 2]) / 2,
                own.stream().mapToDouble(Run::seconds).average().orElse(Double.NaN));
    }

    /** Returns what a reader of the table must know. */
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>(study.warnings());
        interruption.ifPresent(
                reason -> warnings.add("Only " + runs.size() + " runs were made, because " + reason + "."));
        for (Run run : runs) {
            if (run.ending().status() == Outcome.Status.FAILED) {
                warnings.add("A run of " + run.label() + " failed because "
                        + run.ending().reason() + ".");
            } else if (run.verdict() == Verdict.UNVERIFIED) {
                warnings.add("The check was turned off, so objectives and feasibility are each search's own word.");
            } else if (run.verdict() == Verdict.INCONCLUSIVE) {
                warnings.add("A check of " + run.label() + " was inconclusive; such a run does not count as feasible.");
            }
        }
        return List.copyOf(warnings);
    }
}

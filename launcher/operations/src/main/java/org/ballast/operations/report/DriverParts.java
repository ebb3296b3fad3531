package org.ballast.operations.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.evaluation.Hint;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Statistic;
import org.ballast.api.report.Part;
import org.ballast.api.search.Finding;
import org.ballast.kernel.Answer;
import org.ballast.numerics.RandomInputs;
import org.ballast.numerics.StandardNormal;
import org.ballast.numerics.Vectors;
import org.ballast.study.Study;

/** Which uncertainties matter: as a method found, or else as the check's own failure points show. */
final class DriverParts {
    private static final String FAILURE_POINTS = "failure_points";
    private static final String SOBOL_INDICES = "sensitivity";
    static final Set<String> KEYS = Set.of(FAILURE_POINTS, SOBOL_INDICES, "influence");

    private static final double LEAST_SHARE = 0.01;

    /** Among more inputs than this, such as white noise, no single one drives anything. */
    private static final int MOST_INPUTS = 100;

    /** A point this much farther from the origin than beta is a stray sample, whose direction is mostly chance. */
    private static final double MOST_BEYOND_BETA = 0.5;

    /** Nearer to the origin a point has no direction to speak of. */
    private static final double LEAST_BETA = 0.1;

    private final Study study;
    private final Assessment chosen;
    private final List<Finding> findings;

    DriverParts(Study study, Answer answer) {
        this.study = study;
        this.chosen = answer.chosen();
        this.findings = new ArrayList<>(answer.findings());
        findings.removeIf(finding -> !KEYS.contains(finding.key()));
    }

    List<Part> parts() {
        List<String> unexplained = new ArrayList<>();
        for (Assessment.Check check : chosen.constraints()) {
            Constraint rule = check.constraint();
            List<Statistic> statistics = rule.reliability()
                    .map(form -> List.<Statistic>of(form.failure()))
                    .orElse(rule.statistics());
            if (!explain(rule.name(), statistics) && !rule.isDeterministic()) {
                unexplained.add(rule.name());
            }
        }
        study.problem()
                .objectives()
                .forEach(objective ->
                        explain(objective.goal().text(), objective.goal().statistics()));
        study.estimates().forEach((name, goal) -> explain(name, goal.statistics()));
        List<Part> parts = new ArrayList<>();
        if (findings.stream().anyMatch(finding -> finding.key().equals(FAILURE_POINTS))) {
            parts.add(Parts.text("A failure point holds the likeliest values of the inputs at which a limit is passed."
                    + " An input's share is its part in the risk, to first order; its partial factor is its value there"
                    + " over its mean, where a design code's is over a characteristic value."));
        }
        findings.forEach(finding -> parts.addAll(tableOfWhatMatters(finding)));
        if (!unexplained.isEmpty()
                && findings.stream().noneMatch(finding -> finding.key().equals(SOBOL_INDICES))) {
            parts.add(Parts.text("This job did not learn what drives " + Parts.listed(unexplained)
                    + ". For Sobol indices, run ballast analyze with --sensitivity at this design."));
        }
        return parts;
    }

    /** The inputs that have no part in a failure are only named. */
    private static List<Part> tableOfWhatMatters(Finding finding) {
        int share = finding.columns().indexOf("share");
        Predicate<Finding.Row> slight = row -> share >= 0 && row.values().get(share) < LEAST_SHARE;
        List<String> others =
                finding.rows().stream().filter(slight).map(Finding.Row::name).toList();
        List<Finding.Row> rows = finding.rows().stream().filter(slight.negate()).toList();
        Part table = FindingTable.of(
                new Finding(finding.key(), finding.subject(), finding.title(), finding.columns(), rows));
        return others.isEmpty()
                ? List.of(table)
                : List.of(table, Parts.text("Shares below 0.01:  " + Parts.listed(others) + "."));
    }

    /** Says whether a finding is about the subject, after adding one from the check if there was none. */
    private boolean explain(String subject, List<Statistic> statistics) {
        if (findings.stream().anyMatch(finding -> finding.subject().equals(subject))) {
            return true;
        }
        if (statistics.size() != 1 || !(statistics.get(0) instanceof Statistic.Probability probability)) {
            return false;
        }
        List<double[]> points = failurePoints(probability);
        if (points.isEmpty()) {
            return false;
        }
        RandomInputs inputs = new RandomInputs(study.problem().mapping(), chosen.design());
        String title = "Approximate failure point of " + subject + ", from its estimate"
                + (points.size() > 1 ? ": the likeliest of " + points.size() + " that were found" : "");
        List<String> columns = List.of("value", "standard_normal", "share", "partial_factor");
        findings.add(new Finding(FAILURE_POINTS, subject, title, columns, inputs.describe(points.get(0))));
        return true;
    }

    /** Returns the points that can stand for the event, the likeliest first. */
    private List<double[]> failurePoints(Statistic.Probability probability) {
        double beta = StandardNormal.beta(chosen.statistics().get(probability).value());
        int dimension = study.problem().mapping().dimension();
        if (dimension > MOST_INPUTS || !(beta > LEAST_BETA && Double.isFinite(beta))) {
            return List.of();
        }
        return Hint.ofKind(Hint.FailurePoint.class, chosen.statistics().hints()).stream()
                .filter(hint -> hint.event().equals(probability.event()))
                .map(Hint.FailurePoint::normal)
                .filter(point -> point.length == dimension && Vectors.length(point) <= beta + MOST_BEYOND_BETA)
                .sorted(Comparator.comparingDouble(Vectors::length))
                .toList();
    }
}

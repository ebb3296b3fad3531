package org.ballast.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.ModelSignature;
import org.ballast.api.problem.Objective;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Finding;
import org.ballast.kernel.Answer;
import org.ballast.kernel.Outcome;
import org.ballast.operations.text.Headline;
import org.ballast.operations.text.Numbers;
import org.ballast.store.Names;

/** What {@code run} and {@code analyze} print: the answer first, then how far it can be trusted. */
final class Summary {
    private static final int MOST_ROWS = 24;
    private static final int MOST_FAILED_CALLS = 5;
    private static final int MOST_INPUTS_SHOWN = 12;
    private static final int DIGITS_OF_FINDINGS = 4;

    private final Outcome outcome;
    private final Problem problem;
    private final Page page = new Page();

    private Summary(Outcome outcome) {
        this.outcome = outcome;
        this.problem = outcome.study().problem();
    }

    static String of(Outcome outcome) {
        return new Summary(outcome).write();
    }

    static String verb(Objective objective) {
        return objective.maximize() ? "maximize" : "minimize";
    }

    static String relation(Constraint constraint) {
        return constraint.upperLimit() ? "<=" : ">=";
    }

    private String write() {
        page.line(problem.name() + ": " + Headline.of(outcome));
        outcome.answer().ifPresent(this::answer);
        page.section("The first failed calls", failedCalls());
        page.warnings(outcome.warnings());
        effort();
        return page.toString();
    }

    private void answer(Answer answer) {
        Assessment chosen = answer.chosen();
        page.section(answer.front().isEmpty() ? "Design" : "Design at the knee of the front", design(chosen.design()));
        page.section("Objective", objectives(chosen));
        page.section("Constraints", constraints(chosen));
        TextTable estimates = new TextTable();
        answer.estimates()
                .forEach((name, estimate) ->
                        estimates.row(name, Numbers.value(estimate), Numbers.interval(estimate), remark(estimate)));
        page.section("Estimates", estimates);
        page.section("Equally good designs", designs(answer.alternatives()));
        page.section("Pareto front", designs(answer.front()));
        answer.findings().forEach(finding -> page.section(finding.title(), finding(finding)));
    }

    private TextTable design(Design design) {
        TextTable table = new TextTable();
        for (int index = 0; index < design.size(); index++) {
            DesignVariable variable = problem.design().get(index);
            table.row(
                    variable.name(),
                    Numbers.designValue(variable, design.get(index)),
                    Numbers.bound(variable, design.get(index)));
        }
        return table;
    }

    private TextTable objectives(Assessment assessment) {
        TextTable table = new TextTable();
        for (int index = 0; index < problem.objectives().size(); index++) {
            Objective objective = problem.objectives().get(index);
            Estimate estimate = assessment.objectives().get(index);
            table.row(
                    Numbers.value(estimate),
                    Numbers.interval(estimate),
                    verb(objective) + " " + objective.goal().text(),
                    remark(estimate));
        }
        return table;
    }

    private static TextTable constraints(Assessment assessment) {
        TextTable table = new TextTable();
        for (Assessment.Check check : assessment.constraints()) {
            Constraint rule = check.constraint();
            Estimate quantity = check.quantity();
            String limit = relation(rule) + " " + Numbers.of(check.limit());
            table.row(
                    rule.name(),
                    Names.of(check.verdict()),
                    Numbers.value(quantity),
                    Numbers.interval(quantity),
                    limit,
                    remark(quantity));
            check.ifFailedCallsSafe()
                    .ifPresent(safe -> table.row(
                            "", "", Numbers.value(safe), Numbers.interval(safe), "", "if the failed calls were safe"));
        }
        return table;
    }

    private static String remark(Estimate estimate) {
        if (estimate.low() == estimate.high() || Double.isNaN(estimate.value())) {
            return estimate.note();
        }
        return "by " + estimate.method() + (estimate.note().isEmpty() ? "" : "; " + estimate.note());
    }

    private TextTable designs(List<Assessment> assessments) {
        List<List<String>> rows = new ArrayList<>();
        for (Assessment assessment : assessments) {
            List<String> cells = new ArrayList<>();
            assessment.objectives().forEach(objective -> cells.add(Numbers.value(objective)));
            for (int index = 0; index < problem.design().size(); index++) {
                cells.add(Numbers.designValue(
                        problem.design().get(index), assessment.design().get(index)));
            }
            assessment.constraints().stream()
                    .map(Assessment.Check::verdict)
                    .max(Comparator.naturalOrder())
                    .ifPresent(worst -> cells.add(Names.of(worst)));
            rows.add(cells);
        }
        List<String> heading = new ArrayList<>();
        problem.objectives()
                .forEach(objective -> heading.add(
                        problem.objectives().size() == 1
                                ? "objective"
                                : objective.goal().text()));
        problem.design().variables().forEach(variable -> heading.add(variable.name()));
        heading.add(problem.constraints().isEmpty() ? "" : "worst verdict");
        return shortened(heading, rows);
    }

    static TextTable finding(Finding finding) {
        List<String> heading = Stream.concat(
                        Stream.of(""), finding.columns().stream().map(column -> column.replace('_', ' ')))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (Finding.Row row : finding.rows()) {
            Stream<String> values =
                    row.values().stream().map(value -> value.isNaN() ? "" : Numbers.of(value, DIGITS_OF_FINDINGS));
            rows.add(Stream.concat(Stream.of(row.name()), values).toList());
        }
        return shortened(heading, rows);
    }

    private static TextTable shortened(List<String> heading, List<List<String>> rows) {
        TextTable table = new TextTable();
        if (!rows.isEmpty()) {
            table.row(heading);
        }
        rows.stream().limit(MOST_ROWS).forEach(table::row);
        if (rows.size() > MOST_ROWS) {
            table.row("... " + (rows.size() - MOST_ROWS) + " more");
        }
        return table;
    }

    private TextTable failedCalls() {
        List<ModelSignature.Input> inputs = problem.model().inputs();
        TextTable table = new TextTable();
        for (Outcome.FailedCall call :
                outcome.calls().firstFailed().stream().limit(MOST_FAILED_CALLS).toList()) {
            String values = IntStream.range(0, Math.min(inputs.size(), MOST_INPUTS_SHOWN))
                    .mapToObj(index -> inputs.get(index).name() + "=" + Numbers.of(call.inputs()[index]))
                    .collect(Collectors.joining(" "));
            table.row(call.cause(), values + (inputs.size() > MOST_INPUTS_SHOWN ? " ..." : ""));
        }
        return table;
    }

    private void effort() {
        Outcome.Method method = outcome.method();
        Outcome.Calls calls = outcome.calls();
        String timeAndSeed = Numbers.of(outcome.seconds(), 2) + " s, seed " + method.seed() + ". Intervals are 95%.";
        String reused = calls.reused() == 0 ? "" : ", and " + Numbers.count(calls.reused()) + " reused";
        page.blankLine();
        if (method.algorithm().isEmpty()) {
            page.line("Model calls: " + Numbers.count(calls.search()) + reused + ". " + timeAndSeed);
            return;
        }
        String algorithm = method.algorithm().get();
        if (!method.choice().isEmpty()) {
            page.line("auto chose " + algorithm + " because " + method.choice() + ".");
        }
        page.line(algorithm + " ended (" + Names.of(outcome.ending().status()) + ") because "
                + outcome.ending().reason() + ".");
        page.line("Model calls: " + Numbers.count(calls.search()) + " to search, " + Numbers.count(calls.verification())
                + " to check" + reused + ". " + timeAndSeed);
    }
}

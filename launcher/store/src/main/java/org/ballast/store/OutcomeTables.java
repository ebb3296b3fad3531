package org.ballast.store;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Iteration;
import org.ballast.kernel.Answer;
import org.ballast.kernel.Outcome;

/** The contents of {@code history.csv} and {@code designs.csv}. */
final class OutcomeTables {
    private final Problem problem;
    private final CsvText csv = new CsvText();

    private OutcomeTables(Outcome outcome) {
        this.problem = outcome.study().problem();
    }

    static String history(Outcome outcome) {
        return new OutcomeTables(outcome).history(outcome.history());
    }

    static String designs(Outcome outcome) {
        return new OutcomeTables(outcome)
                .designs(outcome.answer(), outcome.ending().status());
    }

    private String history(List<Outcome.HistoryRow> rows) {
        Set<String> figures = new LinkedHashSet<>();
        rows.forEach(row -> figures.addAll(row.iteration().figures().keySet()));
        csv.text("iteration").text("stage").text("calls").text("objective").text("feasible");
        problem.design().variables().forEach(variable -> csv.text(variable.name()));
        // A design variable keeps its name, so a method's figure of the same name gives way.
        figures.forEach(figure -> csv.text(isDesignVariable(figure) ? "method_" + figure : figure));
        csv.endRow();
        for (int index = 0; index < rows.size(); index++) {
            Iteration iteration = rows.get(index).iteration();
            Candidate best = iteration.best();
            csv.count(index + 1L).text(iteration.stage()).count(rows.get(index).calls());
            csv.number(
                            best.objectives().isEmpty()
                                    ? Double.NaN
                                    : best.objectives().get(0))
                    .text(Boolean.toString(best.feasible()));
            csv.design(problem.design(), best.design());
            figures.forEach(figure -> csv.number(iteration.figures().getOrDefault(figure, Double.NaN)));
            csv.endRow();
        }
        return csv.toString();
    }

    private String designs(Optional<Answer> answer, Outcome.Status status) {
        problem.design().variables().forEach(variable -> csv.text(variable.name()));
        int objectives = problem.objectives().size();
        IntStream.rangeClosed(1, objectives)
                .forEach(number -> csv.text(objectives == 1 ? "objective" : "objective_" + number));
        csv.text("feasible").endRow();
        for (Candidate candidate :
                answer.map(found -> finalDesigns(found, status)).orElse(List.of())) {
            csv.design(problem.design(), candidate.design());
            for (int index = 0; index < objectives; index++) {
                csv.number(
                        candidate.objectives().size() == objectives
                                ? candidate.objectives().get(index)
                                : Double.NaN);
            }
            csv.text(Boolean.toString(candidate.feasible())).endRow();
        }
        return csv.toString();
    }

    /** Returns the checked front; else the method's last population; else the chosen design and its alternatives. */
    private static List<Candidate> finalDesigns(Answer answer, Outcome.Status status) {
        if (answer.front().isEmpty() && !answer.population().isEmpty()) {
            return answer.population();
        }
        Stream<Assessment> checked = answer.front().isEmpty()
                ? Stream.concat(Stream.of(answer.chosen()), answer.alternatives().stream())
                : answer.front().stream();
        return checked.map(assessment -> candidate(assessment, status)).toList();
    }

    /** With the check off the search's word is taken, if it ended with a design that it believed feasible. */
    private static Candidate candidate(Assessment assessment, Outcome.Status status) {
        List<Double> objectives =
                assessment.objectives().stream().map(Estimate::value).toList();
        boolean believed = status == Outcome.Status.CONVERGED || status == Outcome.Status.BUDGET;
        boolean doubted = assessment.has(Verdict.VIOLATED) || assessment.has(Verdict.INCONCLUSIVE);
        return new Candidate(
                assessment.design(), objectives, !doubted && (believed || !assessment.has(Verdict.UNVERIFIED)));
    }

    private boolean isDesignVariable(String name) {
        return problem.design().variables().stream()
                .anyMatch(variable -> variable.name().equals(name));
    }
}

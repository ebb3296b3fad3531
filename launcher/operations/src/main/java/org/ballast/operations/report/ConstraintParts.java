package org.ballast.operations.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ballast.api.estimation.Assessment;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.problem.Constraint;
import org.ballast.api.report.Cell;
import org.ballast.api.report.Gauge;
import org.ballast.api.report.Part;
import org.ballast.api.report.Tone;
import org.ballast.operations.text.Numbers;
import org.ballast.store.Names;

/** Each constraint's interval against its limit, with the verdict and what that means. */
final class ConstraintParts {
    /** A scale reaches at least this share of the limit either way, so that a narrow miss looks narrow. */
    private static final double LEAST_REACH = 0.1;

    private static final double ROOM_AT_THE_ENDS = 1.2;
    private static final int DIGITS_OF_SCALE = 3;

    private ConstraintParts() {}

    static List<Part> of(Assessment assessment) {
        if (assessment.constraints().isEmpty()) {
            return List.of();
        }
        List<List<Cell>> rows = assessment.constraints().stream()
                .map(check -> row(check, assessment))
                .toList();
        String meanings = assessment.constraints().stream()
                .map(Assessment.Check::verdict)
                .distinct()
                .sorted()
                .map(verdict -> Parts.capitalized(Names.of(verdict)) + ": " + meaning(verdict))
                .collect(Collectors.joining(" "));
        List<String> headings =
                List.of("Constraint", "Verdict", "Value, 95% interval", "Limit", "Hatched: beyond the limit");
        return List.of(new Part.Table("", headings, rows), Parts.text(meanings));
    }

    static Cell verdict(Verdict verdict) {
        return Cell.of(Names.of(verdict)).withTone(tone(verdict));
    }

    private static List<Cell> row(Assessment.Check check, Assessment assessment) {
        Constraint rule = check.constraint();
        String relation = rule.upperLimit() ? "≤ " : "≥ ";
        String formula = rule.quantity().text() + " " + relation + rule.limit().text();
        return List.of(
                Cell.of(rule.name()).withRemark(formula),
                verdict(check.verdict()),
                value(check),
                Cell.of(relation + Numbers.of(check.limit())).withRemark(tolerance(check, assessment)),
                gauge(check));
    }

    private static Cell value(Assessment.Check check) {
        Estimate quantity = check.quantity();
        String ifSafe = check.ifFailedCallsSafe()
                .map(safe -> Numbers.value(safe) + " if the failed calls were safe")
                .orElse("");
        String remarks = Stream.of(Numbers.interval(quantity), quantity.note(), ifSafe)
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining("\n"));
        return Cell.of(Numbers.value(quantity)).withRemark(remarks);
    }

    /** A marginal verdict rests on the tolerance, so the reader is shown it. */
    private static String tolerance(Assessment.Check check, Assessment assessment) {
        if (check.verdict() != Verdict.MARGINAL) {
            return "";
        }
        Constraint rule = check.constraint();
        double tolerance = rule.toleranceAt(
                assessment.design(),
                statistic -> assessment.statistics().get(statistic).value());
        return "tolerance " + Numbers.of(tolerance, 2) + (rule.reliability().isPresent() ? " in beta" : "");
    }

    private static Cell gauge(Assessment.Check check) {
        Estimate quantity = check.quantity();
        double limit = check.limit();
        OptionalDouble farthest = DoubleStream.of(quantity.low(), quantity.value(), quantity.high())
                .map(figure -> Math.abs(figure - limit))
                .filter(Double::isFinite)
                .max();
        if (farthest.isEmpty()) {
            return Cell.of("");
        }
        double reach = Math.max(ROOM_AT_THE_ENDS * farthest.getAsDouble(), LEAST_REACH * Math.abs(limit));
        reach = reach > 0 ? reach : 1;
        Gauge.Span scale = new Gauge.Span(limit - reach, limit + reach);
        Gauge.Span forbidden = check.constraint().upperLimit()
                ? new Gauge.Span(limit, scale.to())
                : new Gauge.Span(scale.from(), limit);
        return Cell.of("")
                .withTone(tone(check.verdict()))
                .withGauge(
                        new Gauge(scale, quantity.value(), new Gauge.Span(quantity.low(), quantity.high()), forbidden))
                .withRemark("scale: the limit ± " + Numbers.of(reach, DIGITS_OF_SCALE));
    }

    private static Tone tone(Verdict verdict) {
        return switch (verdict) {
            case MET -> Tone.GOOD;
            case MARGINAL, INCONCLUSIVE, UNVERIFIED -> Tone.CAUTION;
            case VIOLATED -> Tone.BAD;
        };
    }

    private static String meaning(Verdict verdict) {
        return switch (verdict) {
            case MET -> "the whole interval is on the safe side.";
            case MARGINAL ->
                "the interval reaches beyond the limit, by at most two tolerances; usual for a constraint that decides the design.";
            case INCONCLUSIVE -> "there were too few model calls, or too many failed ones, to tell.";
            case VIOLATED -> "the whole interval is beyond the limit, and the value by more than the tolerance.";
            case UNVERIFIED -> "no check was made.";
        };
    }
}

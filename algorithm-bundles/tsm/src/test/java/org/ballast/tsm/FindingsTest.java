package org.ballast.tsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ballast.tsm.Bars.BOTH_AT_THREE;
import static org.ballast.tsm.Bars.PAIR;
import static org.ballast.tsm.Bars.run;

import java.util.Arrays;
import java.util.List;
import org.ballast.api.search.Finding;
import org.ballast.kernel.Answer;
import org.ballast.kernel.Outcome;
import org.junit.jupiter.api.Test;

class FindingsTest {
    @Test
    void givesTheDesignPointOfEachActiveRuleAlone() {
        Outcome outcome = run(PAIR.replace("b: {min: 1", "b: {min: 5") + BOTH_AT_THREE);
        double area = outcome.chosen().design().get(0);
        double loadCosine = 15 / Math.hypot(15, 4 * area);
        double strengthCosine = -4 * area / Math.hypot(15, 4 * area);
        List<Finding> tables = failurePoints(outcome);
        assertThat(tables).extracting(Finding::subject).containsExactly("first");
        assertThat(tables.get(0).columns()).containsExactly("value", "standard_normal", "share", "partial_factor");
        assertThat(tables.get(0).rows()).extracting(Finding.Row::name).containsExactly("F1", "S1", "F2", "S2");
        assertRow(tables.get(0).rows().get(0), 100, 15, 3 * loadCosine, loadCosine * loadCosine);
        assertRow(tables.get(0).rows().get(1), 50, 4, 3 * strengthCosine, strengthCosine * strengthCosine);
        assertRow(tables.get(0).rows().get(2), 100, 15, 0, 0);
    }

    @Test
    void givesCorrelatedInputsTheirOwnNormalValuesAndShares() {
        Outcome outcome = run(PAIR + "correlation:\n  - [F1, S1, 0.5]\n" + BOTH_AT_THREE);
        double strength = 4 * outcome.chosen().design().get(0);
        double deviation = Math.sqrt(15 * 15 + strength * strength - 15 * strength);
        double strengthShare = strength * strength / (15 * 15 + strength * strength);
        List<Finding.Row> rows = failurePoints(outcome).get(0).rows();
        assertRow(rows.get(0), 100, 15, 3 * (15 - 0.5 * strength) / deviation, 1 - strengthShare);
        assertRow(rows.get(1), 50, 4, 3 * (0.5 * 15 - strength) / deviation, strengthShare);
    }

    @Test
    void pricesEachBindingRuleAndDrawsItsLimit() {
        Answer answer = run(PAIR + BOTH_AT_THREE).answer().orElseThrow();
        double areaPerBeta = (Bars.areaFor(3.01) - Bars.areaFor(2.99)) / 0.02;

        List<Finding.Row> costs = answer.findings().stream()
                .filter(finding -> finding.key().equals("target_costs"))
                .flatMap(finding -> finding.rows().stream())
                .toList();
        assertThat(costs).extracting(Finding.Row::name).containsExactly("first", "second");
        assertThat(costs.get(0).values().get(0)).isCloseTo(areaPerBeta, withinPercentage(5));
        assertThat(costs.get(1).values().get(0)).isCloseTo(2 * areaPerBeta, withinPercentage(5));

        assertThat(areasOn(answer, "first at the medians")).isNotEmpty().allMatch(area -> Math.abs(area - 2) < 0.05);
        assertThat(areasOn(answer, "first, shifted"))
                .isNotEmpty()
                .allMatch(area -> Math.abs(area - Bars.areaFor(3)) < 0.05);
    }

    private static List<Double> areasOn(Answer answer, String curve) {
        return answer.pictures().get(0).layers().stream()
                .filter(layer -> layer.name().equals(curve))
                .flatMap(layer -> Arrays.stream(layer.rows().column(0)).boxed())
                .toList();
    }

    private static List<Finding> failurePoints(Outcome outcome) {
        return outcome.answer().orElseThrow().findings().stream()
                .filter(finding -> finding.key().equals("failure_points"))
                .toList();
    }

    private static void assertRow(Finding.Row row, double mean, double deviation, double normal, double share) {
        assertThat(row.values().get(0)).isCloseTo(mean + deviation * normal, within(0.1 * deviation));
        assertThat(row.values().get(1)).isCloseTo(normal, within(0.1));
        assertThat(row.values().get(2)).isCloseTo(share, within(0.03));
        assertThat(row.values().get(3)).isCloseTo(1 + deviation * normal / mean, within(0.1 * deviation / mean));
    }
}

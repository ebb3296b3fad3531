package org.ballast.benchmark;

import static org.ballast.benchmark.LimitState.join;
import static org.ballast.benchmark.LimitState.squares;
import static org.ballast.benchmark.LimitState.sum;
import static org.ballast.benchmark.LimitState.unitSum;
import static org.ballast.benchmark.Quadrature.beyond;
import static org.ballast.benchmark.Quadrature.expected;
import static org.ballast.benchmark.Quadrature.expectedOfPair;
import static org.ballast.benchmark.Quadrature.overSquares;
import static org.ballast.benchmark.Quadrature.sumBeyond;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ballast.numerics.StandardNormal;

/** Limit states of less usual shapes than {@link LimitStates}, and statistics other than probabilities. */
final class FurtherLimitStates {
    private FurtherLimitStates() {}

    static List<LimitState> events() {
        return Stream.of(systems(), rough(), sums(), bent())
                .flatMap(List::stream)
                .toList();
    }

    static List<LimitState> otherStatistics() {
        double logVariance = 0.25;
        String hiddenMaximum = "10 + max(" + LimitState.unitSum(1, 13) + ", " + LimitState.unitSum(14, 26) + ")";
        String exponentials = "z: {distribution: exponential, mean: 1, size: 10}";
        return List.of(
                LimitState.of("mean-lognormal", 1, "exp(0.5*z[1])", Math.exp(logVariance / 2))
                        .asking("mean(g1)"),
                LimitState.of("variance-lognormal", 1, "exp(0.5*z[1])", Math.exp(logVariance) * Math.expm1(logVariance))
                        .asking("var(g1)"),
                LimitState.of("quantile-0.95", 1, "exp(z[1])", Math.exp(StandardNormal.quantile(0.95)))
                        .asking("quantile(g1, 0.95)"),
                LimitState.of(
                                "quantile-1e-4",
                                10,
                                sum("z[%d]", 1, 10),
                                GammaDistribution.of(10, 1).inverseCumulativeProbability(1e-4))
                        .withVariables(exponentials)
                        .asking("quantile(g1, 1e-4)"),
                LimitState.of("quantile-two-sided", 2, "abs(z[1])", StandardNormal.beta(5e-7))
                        .asking("quantile(g1, 0.999999)"),
                LimitState.of("mean-hidden-maximum", 26, hiddenMaximum, 10 + 1 / Math.sqrt(Math.PI))
                        .asking("mean(g1)"),
                LimitState.of("variance-hidden-maximum", 26, hiddenMaximum, 1 - 1 / Math.PI)
                        .asking("var(g1)"));
    }

    private static List<LimitState> systems() {
        List<String> blocks =
                List.of("2.2 - " + unitSum(1, 30), "2.2 - " + unitSum(31, 60), "2.2 - " + unitSum(61, 100));
        String members = join(", ", 1, 10, part -> unitSum(3 * part - 1, 3 * part + 1));
        String pairs = join(", ", 1, 3, pair -> "min(z[" + (2 * pair - 1) + "], z[" + 2 * pair + "])");
        return List.of(
                LimitState.system("parallel-3-of-100", 100, "and", blocks, Math.pow(beyond(2.2), 3)),
                LimitState.of(
                        "common-load-10",
                        31,
                        "5 - 0.6*z[1] - 0.8*max(" + members + ")",
                        expected(load -> -Math.expm1(10 * StandardNormal.logCdf((5 - 0.6 * load) / 0.8)))),
                LimitState.of(
                        "series-of-pairs", 6, "3 - max(" + pairs + ")", 1 - Math.pow(1 - Math.pow(beyond(3), 2), 3)));
    }

    private static List<LimitState> rough() {
        return List.of(
                LimitState.of(
                        "waves",
                        2,
                        "4.5 - z[1] + 0.8*sin(3*z[2])",
                        expected(second -> beyond(4.5 + 0.8 * Math.sin(3 * second)))),
                LimitState.of(
                        "noisy-20",
                        20,
                        "4.2 - " + unitSum(2, 20) + " + 0.05*sin(500*z[1])",
                        expected(first -> beyond(4.2 + 0.05 * Math.sin(500 * first)))),
                LimitState.of(
                        "jump",
                        3,
                        "if(z[3] < 1, 5 - z[1], 4.4 - z[2])",
                        beyond(-1) * beyond(5) + beyond(1) * beyond(4.4)));
    }

    private static List<LimitState> sums() {
        return List.of(
                LimitState.of(
                        "absolute-values-10",
                        10,
                        "18 - " + sum("abs(z[%d])", 1, 10),
                        sumBeyond(18, 10, value -> 2 * beyond(value))),
                LimitState.of(
                        "lognormals-10",
                        10,
                        "120 - " + sum("exp(z[%d])", 1, 10),
                        sumBeyond(120, 10, value -> beyond(Math.log(value)))),
                LimitState.of(
                        "lognormals-50",
                        50,
                        "80 - " + sum("exp(0.5*z[%d])", 1, 50),
                        sumBeyond(80, 50, value -> beyond(2 * Math.log(value)))),
                LimitState.of("uniform-corner", 5, "4.8 - " + sum("z[%d]", 1, 5), Math.pow(0.2, 5) / 120)
                        .withVariables("z: {distribution: uniform, min: 0, max: 1, size: 5}"));
    }

    private static List<LimitState> bent() {
        String rotated = join(" + ", 0, 2, part -> "(" + unitSum(20 * part + 1, 20 * part + 20) + ")^2");
        return List.of(
                LimitState.of(
                        "saddle",
                        3,
                        "4.5 - z[1] + 0.1*z[2]^2 - 0.1*z[3]^2",
                        expectedOfPair((second, third) -> beyond(4.5 + 0.1 * second * second - 0.1 * third * third))),
                LimitState.of(
                        "triple-product",
                        3,
                        "20 - z[1]*z[2]*z[3]",
                        expectedOfPair((first, second) -> beyond(20 / Math.abs(first * second)))),
                LimitState.of(
                        "cone",
                        6,
                        "12*sqrt(" + squares(2, 6) + "/5) - z[1]",
                        TDistribution.of(5).survivalProbability(12)),
                LimitState.of(
                        "small-ball",
                        10,
                        squares(1, 10) + " - 0.5",
                        ChiSquaredDistribution.of(10).cumulativeProbability(0.5)),
                LimitState.of(
                        "concave-100",
                        100,
                        "7 - z[1] - 0.025*" + squares(2, 100),
                        overSquares(99, total -> beyond(7 - 0.025 * total))),
                LimitState.of(
                        "oblique-cylinder",
                        60,
                        "26 - (" + rotated + ")",
                        ChiSquaredDistribution.of(3).survivalProbability(26)));
    }
}

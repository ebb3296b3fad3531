package org.ballast.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.ballast.api.InputException;
import org.ballast.api.estimation.Verdict;
import org.ballast.api.search.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BallastTest {
    /** The margin is normal with the mean r - 10 and the deviation 2, so beta is 3 at r = 16. */
    private static final String STUDY = """
            design: {r: {min: 10, max: 30}}
            random: {load: {distribution: normal, mean: 10, std: 2}}
            model: bar
            minimize: r
            subject_to: {holds: beta(margin < 0) >= 3}
            estimate: {reserve: mean(margin)}
            """;

    private final Ballast ballast = Ballast.create();

    private Ballast with(UnaryOperator<double[]> function) {
        return ballast.withModel("bar", List.of("r", "load"), List.of("margin"), function);
    }

    private static double[] margin(double[] point) {
        return new double[] {point[0] - point[1]};
    }

    @Test
    void findsAndChecksTheOptimumAndCountsEveryCall() {
        AtomicLong calls = new AtomicLong();

        Result result = with(point -> {
                    calls.incrementAndGet();
                    return margin(point);
                })
                .run(STUDY);

        assertThat(result.status()).isEqualTo(Solution.Status.CONVERGED);
        assertThat(result.design().get("r")).isCloseTo(16, within(0.06));
        assertThat(result.chosen().constraints().get(0).verdict()).isIn(Verdict.MET, Verdict.MARGINAL);
        assertThat(result.estimates().get("reserve").value()).isCloseTo(6, within(0.2));
        assertThat(result.searchCalls() + result.checkCalls()).isEqualTo(calls.get());
    }

    @Test
    void aFileOnThreeThreadsGivesTheSameBitsAsItsText(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bar.yaml"), STUDY);
        Ballast bar = with(BallastTest::margin);

        Result threaded = bar.withThreads(3).run(file);
        Result alone = bar.run(STUDY);

        assertThat(threaded.design()).isEqualTo(alone.design());
        assertThat(threaded.estimates()).isEqualTo(alone.estimates());
    }

    @Test
    void aFunctionMayReuseItsArray() {
        double[] reused = new double[1];

        Result result = with(point -> {
                    reused[0] = point[0] - point[1];
                    return reused;
                })
                .run(STUDY);

        assertThat(result.design().get("r")).isCloseTo(16, within(0.06));
    }

    @Test
    void aStudyWithNoDesignIsAnalyzed() {
        Result result = with(BallastTest::margin).run("""
                constants: {r: 14}
                random: {load: {distribution: normal, mean: 10, std: 2}}
                model: bar
                estimate: {safety: beta(margin < 0)}
                """);

        assertThat(result.design()).isEmpty();
        assertThat(result.estimates().get("safety").value()).isCloseTo(2, within(0.1));
    }

    @Test
    void aMistakeInTheStudyNamesItsLine() {
        assertThatThrownBy(() -> with(BallastTest::margin).run(STUDY.replace("model: bar", "model: bat")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("study:3", "Did you mean 'bar'");
    }

    @Test
    void whatTheFunctionThrowsIsTheCause() {
        RuntimeException broken = new UnsupportedOperationException("no licence");
        Ballast failing = with(point -> {
            throw broken;
        });

        assertThatThrownBy(() -> failing.run(STUDY))
                .isInstanceOf(IllegalStateException.class)
                .hasRootCause(broken);
    }

    @Test
    void aWrongNumberOfOutputsIsNamed() {
        assertThatThrownBy(() -> with(point -> point).run(STUDY))
                .hasMessageContaining("returned 2 values for the outputs [margin]");
    }
}

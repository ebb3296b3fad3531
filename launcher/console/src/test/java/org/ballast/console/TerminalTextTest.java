package org.ballast.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.ballast.api.estimation.Estimate;
import org.ballast.api.problem.Design;
import org.ballast.api.search.Candidate;
import org.ballast.api.search.Iteration;
import org.ballast.operations.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTextTest {
    @ParameterizedTest
    @CsvSource({
        "1390.734, 1390.73",
        "300, 300",
        "0, 0",
        "6.220960574e-16, 6.22096e-16",
        "2e11, 2e11",
        "-0.00125, -0.00125"
    })
    void numbersHaveSixDigitsAndNoClutter(double value, String text) {
        assertThat(Numbers.of(value)).isEqualTo(text);
    }

    @Test
    void aNarrowIntervalGetsTheDigitsThatTellItsEndsApart() {
        assertThat(Numbers.interval(new Estimate(1000.005, 1000.001, 1000.009, "test", "")))
                .isEqualTo("[1000.001, 1000.009]");
    }

    @Test
    void theProgressLineStaysOneLineAndIsCleared() {
        StringWriter screen = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressLine line =
                new ProgressLine(new PrintWriter(screen), true, "calls", () -> clock.addAndGet(1_000_000_000))) {
            line.phase("tmcmc", OptionalLong.of(5000));
            line.calls(1200);
            line.iteration(new Iteration("optimum", Candidate.of(Design.of(1), 2.5, true), Map.of()));
        }

        assertThat(screen.toString())
                .contains("\rtmcmc (optimum): 1,200/5,000 calls, best 2.5")
                .doesNotContain("\n")
                .endsWith("   \r");
    }

    @Test
    void pipedProgressIsPlainAndSeldomAndBoundsTheTimeLeft() {
        StringWriter log = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        try (ProgressLine line =
                new ProgressLine(new PrintWriter(log), false, "calls", () -> seconds.get() * 1_000_000_000)) {
            line.phase("tsm", OptionalLong.of(100));
            for (int call = 1; call <= 10; call++) {
                seconds.addAndGet(10);
                line.calls(call);
            }
        }

        // 94 calls of 10 s are 15.7 minutes.
        assertThat(log.toString().lines()).containsExactly("tsm: 6/100 calls, up to 16 min left");
    }
}

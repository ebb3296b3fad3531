package org.ballast.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import org.ballast.kernel.Kernel;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.store.OutcomeJson;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Promises that hold for every installed algorithm, each on a shipped problem of its own shape. */
class ReproducibilityTest {
    private final Workbench bench = Workbench.create();

    @ParameterizedTest
    @CsvSource({
        "tmcmc, sine-limit-state",
        "tsm, sine-limit-state",
        "isso, tuned-mass-damper",
        "sso-spsa, tuned-mass-damper",
        "saa, tuned-mass-damper",
        "robust-direct, robust-smooth",
        "robust-mpss, robust-smooth"
    })
    void anyNumberOfThreadsGivesTheSameBits(String algorithm, String problem) {
        assertThat(resultWith(5, algorithm, problem)).isEqualTo(resultWith(1, algorithm, problem));
    }

    @ParameterizedTest
    @CsvSource({
        "bracket, tsm",
        "side-impact, tsm",
        "holder-table, isso",
        "dome-truss, isso",
        "eccentric-column, robust-mpss",
        "ten-bar-truss-max, robust-mpss"
    })
    void autoPicksByTheShape(String problem, String algorithm) {
        assertThat(new Kernel(bench.catalogue())
                        .check(bench.study(problem), new Request())
                        .execute()
                        .chosen())
                .contains(algorithm);
    }

    private String resultWith(int jobs, String algorithm, String problem) {
        Outcome outcome = bench.run(
                bench.study(problem),
                new Request().algorithm(algorithm).verifyBudget(50_000).jobs(jobs));
        return OutcomeJson.of("run", outcome).replaceAll("\"seconds\".*", "");
    }
}

package org.ballast.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.plugin.Plugin;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.DesignVariable;
import org.ballast.api.problem.Problem;
import org.ballast.api.search.Algorithm;
import org.ballast.kernel.Outcome;
import org.ballast.kernel.Request;
import org.ballast.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every {@link Algorithm} must do, on small studies of each shape that it takes: deterministic, partly discrete,
 * expected-value, robust and reliability-based. An algorithm's test class extends this.
 */
public abstract class AlgorithmContract extends PluginContract {
    private static final long SHORT_RUN = 3000;

    /** Returns the algorithm under test. */
    protected abstract Algorithm algorithm();

    /** Returns how far from an optimum the default settings may end, as a share of each variable's range. */
    protected double tolerance() {
        return 0.05;
    }

    @Override
    final Plugin plugin() {
        return algorithm();
    }

    @Test
    public void findsTheOptimum() {
        assertSolved(SmallStudy.Form.PLAIN);
    }

    @Test
    public void findsAMaximumInAnyUnits() {
        assertSolved(SmallStudy.Form.MAXIMUM_IN_OTHER_UNITS);
    }

    @Test
    public void takesTheSamePathOnAnyNumberOfThreads() {
        for (SmallStudy study : taken()) {
            Outcome alone = search(study, SmallStudy.Form.PLAIN, new Request().budget(SHORT_RUN));
            Outcome threaded = search(
                    study,
                    SmallStudy.Form.PLAIN,
                    new Request().budget(SHORT_RUN).jobs(3));

            assertThat(threaded.history()).as("%s: the iterations", study).isEqualTo(alone.history());
            assertThat(threaded.chosen().design())
                    .as("%s", study)
                    .isEqualTo(alone.chosen().design());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 7, 60})
    public void answersWithAnAllowedDesignOnAnyBudget(long budget) {
        for (SmallStudy study : taken()) {
            assertAllowed(study, search(study, SmallStudy.Form.PLAIN, new Request().budget(budget)));
        }
    }

    @Test
    public void goesOnAfterFailedCalls() {
        for (SmallStudy study : taken()) {
            assertAllowed(study, search(study, SmallStudy.Form.FAILING, new Request().budget(SHORT_RUN)));
        }
    }

    private void assertSolved(SmallStudy.Form form) {
        for (SmallStudy study : taken()) {
            Outcome outcome = search(study, form, new Request());
            Design found = outcome.chosen().design();

            assertAllowed(study, outcome);
            assertThat(study.miss(found, form))
                    .as("the miss of %s, as a share of the range, in%n%s%n", found, study.text(form))
                    .isLessThanOrEqualTo(tolerance());
            assertThat(outcome.history())
                    .as("%s: the reported iterations", study)
                    .isNotEmpty();
        }
    }

    private static void assertAllowed(SmallStudy study, Outcome outcome) {
        assertThat(outcome.answer())
                .as("%s ended because %s", study, outcome.ending().reason())
                .isPresent();
        DesignSpace space = outcome.study().problem().design();
        for (int index = 0; index < space.size(); index++) {
            double value = outcome.chosen().design().get(index);
            assertThat(value)
                    .as("%s", study)
                    .isBetween(space.get(index).min(), space.get(index).max());
            if (space.get(index) instanceof DesignVariable.Discrete discrete) {
                assertThat(value).as("%s", study).isIn(discrete.values());
            }
        }
    }

    private List<SmallStudy> taken() {
        Workbench bench = bench();
        List<SmallStudy> taken = new ArrayList<>();
        for (SmallStudy study : SmallStudy.values()) {
            Problem problem = bench.study(study.text(SmallStudy.Form.PLAIN)).problem();
            if (algorithm().suitability(problem).takes()) {
                taken.add(study);
            }
        }
        assertThat(taken).as("the shapes of study that the algorithm takes").isNotEmpty();
        return taken;
    }

    /** The final check is off, so that what is judged is the search alone. */
    private Outcome search(SmallStudy study, SmallStudy.Form form, Request request) {
        Workbench bench = bench();
        request.algorithm(algorithm().descriptor().name()).verifyBudget(0);
        return bench.run(bench.study(study.text(form)), request);
    }
}

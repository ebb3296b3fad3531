package org.ballast.numerics.standin;

import static org.assertj.core.api.Assertions.assertThat;

import org.ballast.api.Columns;
import org.junit.jupiter.api.Test;

class CallsTest {
    @Test
    void thinningDropsRepeatsAndThenTheCrowded() {
        double[] inputs = {0, 0, 0.01, 5, 10};
        Calls calls = new Calls(Columns.of(5, inputs), Columns.of(5, new double[] {1, 1, 2, Double.NaN, 4}));
        assertThat(calls.spreadOut(10).inputs().column(0)).containsExactly(0, 0.01, 5, 10);
        assertThat(calls.spreadOut(3).inputs().column(0)).containsExactly(0, 5, 10);
        assertThat(calls.failures().inputs().column(0)).containsExactly(5);
    }
}

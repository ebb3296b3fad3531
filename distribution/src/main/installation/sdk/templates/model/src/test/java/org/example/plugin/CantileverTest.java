package org.example.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ballast.api.model.ModelProvider;
import org.ballast.testkit.contract.ModelContract;
import org.junit.jupiter.api.Test;

/** Inherits the tests that every model must pass. Add your own here. */
class CantileverTest extends ModelContract {
    @Override
    protected ModelProvider provider() {
        return new CantileverProvider();
    }

    @Override
    protected String study() {
        return "study.yaml";
    }

    /** The section modulus is 30 × 100² / 6 = 50,000 mm³, and the moment 5,000,000 N mm. */
    @Test
    void givesTheStressOfBeamTheory() {
        double[] outputs = new Cantilever(1000).evaluatePoint(new double[] {30, 100, 5000});

        assertThat(outputs[0]).isCloseTo(100, within(1e-9));
    }
}

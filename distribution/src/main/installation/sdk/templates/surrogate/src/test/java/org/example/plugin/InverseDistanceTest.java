package org.example.plugin;

import org.ballast.api.surrogate.Surrogate;
import org.ballast.testkit.contract.SurrogateContract;

/** Inherits the tests that every surrogate must pass. Add your own here. */
class InverseDistanceTest extends SurrogateContract {
    @Override
    protected Surrogate surrogate() {
        return new InverseDistance();
    }
}

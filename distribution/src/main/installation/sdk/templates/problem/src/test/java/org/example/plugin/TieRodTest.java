package org.example.plugin;

import org.ballast.api.problem.InstalledStudy;
import org.ballast.testkit.contract.ProblemContract;

/** Inherits the tests that every problem must pass. Add your own here. */
class TieRodTest extends ProblemContract {
    @Override
    protected InstalledStudy problem() {
        return new TieRod();
    }
}

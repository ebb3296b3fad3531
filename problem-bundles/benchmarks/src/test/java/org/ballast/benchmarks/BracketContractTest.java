package org.ballast.benchmarks;

import org.ballast.api.problem.InstalledStudy;
import org.ballast.testkit.contract.ProblemContract;

class BracketContractTest extends ProblemContract {
    @Override
    protected InstalledStudy problem() {
        return new Bracket();
    }
}
